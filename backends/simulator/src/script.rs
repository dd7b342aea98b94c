use std::str::FromStr;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::Key;

use crate::Error;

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
    let key = match word.split_once(':').filter(|_| word != ":") {
        Some(("wait", time)) => {
            return time.parse().ok().filter(|&time| time <= LONGEST_WAIT_MS).map(Step::Wait);
        }
        Some(("soft", index)) => Key::Soft(index.parse().ok()?),
        Some(("tap", at)) => at
            .split_once(',')
            .and_then(|(x, y)| Some(Key::Tap(Point::new(x.parse().ok()?, y.parse().ok()?))))?,
        _ => NAMES
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(word))
            .map(|&(_, key)| key)
            .or(word.parse().ok().map(Key::Char))?,
    };
    Some(Step::Press(key))
}

impl FromStr for Script {
    type Err = Error;

    fn from_str(words: &str) -> Result<Self, Error> {
        let unknown = |word: &str| Error::Unknown {
            kind: "key",
            name: word.into(),
            valid: format!(
                "{}, soft:N, tap:X,Y, wait:MS (up to {LONGEST_WAIT_MS}), or a single character",
                NAMES.map(|(name, _)| name).join(", ")
            ),
        };
        words
            .split_whitespace()
            .map(|word| step(word).ok_or_else(|| unknown(word)))
            .collect::<Result<_, _>>()
            .map(Self)
    }
}
