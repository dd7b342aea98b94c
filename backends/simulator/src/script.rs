use std::str::FromStr;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::Key;

use crate::error::Error;

const NAMES: [(&str, Key); 8] = [
    ("up", Key::Up),
    ("down", Key::Down),
    ("left", Key::Left),
    ("right", Key::Right),
    ("enter", Key::Enter),
    ("back", Key::Back),
    ("cw", Key::Clockwise),
    ("ccw", Key::Anticlockwise),
];
const LONGEST_WAIT_MS: u32 = 600_000;

/// Keys and waits, as words between spaces: `"down down enter wait:500"`.
///
/// The words are `up`, `down`, `left`, `right`, `enter`, `back`, `cw` and `ccw` for the encoder,
/// `soft:N`, `tap:X,Y`, `wait:MILLISECONDS` up to ten minutes, and any single character.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script(pub(crate) Vec<Step>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Press(Key),
    Wait(u32),
}

fn step(word: &str) -> Option<Step> {
    match word.strip_prefix("wait:") {
        Some(time) => time.parse().ok().filter(|&time| time <= LONGEST_WAIT_MS).map(Step::Wait),
        None => key(word).map(Step::Press),
    }
}

fn key(word: &str) -> Option<Key> {
    if let Some(index) = word.strip_prefix("soft:") {
        return index.parse().ok().map(Key::Soft);
    }
    if let Some(place) = word.strip_prefix("tap:") {
        let (x, y) = place.split_once(',')?;
        return Some(Key::Tap(Point::new(x.parse().ok()?, y.parse().ok()?)));
    }
    match NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)) {
        Some(&(_, key)) => Some(key),
        None => word.parse().ok().map(Key::Char),
    }
}

impl FromStr for Script {
    type Err = Error;

    fn from_str(words: &str) -> Result<Self, Error> {
        let wait = format!("wait:MS (up to {LONGEST_WAIT_MS})");
        let others = ["soft:N", "tap:X,Y", &wait, "or a single character"];
        let unknown = |word| {
            Error::unknown("key", word, NAMES.map(|(name, _)| name).into_iter().chain(others))
        };
        let steps = words.split_whitespace().map(|word| step(word).ok_or_else(|| unknown(word)));
        steps.collect::<Result<_, _>>().map(Self)
    }
}
