use t6963c_ui_core::{Key, Millis};

use super::bounds::Bounds;
use super::notation::{Notation, Numbers, Style};
use super::outcome::Outcome;
use super::pace::Pace;

pub(super) const MASK: char = '*';

/// What an editor of parts allows: the values within some bounds, in some notation.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parts<'a> {
    pub(super) notation: &'a dyn Notation,
    pub(super) bounds: Bounds,
}

impl Parts<'_> {
    pub(super) fn widths(&self) -> &'static [u8] {
        self.notation.widths(self.bounds)
    }

    fn leftmost(&self) -> usize {
        self.widths().len().saturating_sub(1)
    }

    fn is_secret(&self) -> bool {
        self.notation.style() == Style::Secret
    }

    /// What part `index` may be. It meets an end of the bounds only while all parts to its left do.
    fn limits(&self, index: usize, numbers: &Numbers) -> Bounds {
        let (first, last) = self.notation.ends(self.bounds);
        let range = self.notation.range(index, numbers);
        let limit = |end: &Numbers, otherwise: u16| {
            let is_at_end = numbers[index + 1..] == end[index + 1..];
            i32::from(if is_at_end { end[index] } else { otherwise })
        };
        Bounds::new(limit(&first, *range.start())..=limit(&last, *range.end()))
    }

    /// Holds each part within its limits, from the left.
    fn hold(&self, mut numbers: Numbers) -> Numbers {
        for index in (0..=self.leftmost()).rev() {
            numbers[index] = self.limits(index, &numbers).hold(numbers[index].into()) as u16;
        }
        numbers
    }
}

/// An open edit of a value in parts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PartsDraft {
    /// What the operator has set, which may be more than the parts to the left allow: the 31st
    /// shows as the 28th in February, and as the 31st again in March.
    numbers: Numbers,
    cursor: u8,
    /// The digits typed into the part at the cursor.
    typed: u8,
    pace: Pace,
}

impl PartsDraft {
    pub(super) fn new(value: i32, parts: &Parts<'_>) -> Self {
        // An edit must not give a secret away.
        let numbers = parts.notation.split(if parts.is_secret() { 0 } else { value });
        Self { numbers, cursor: parts.leftmost() as u8, typed: 0, pace: Pace::default() }
    }

    /// The nearest value that is allowed.
    pub(super) fn value(&self, parts: &Parts<'_>) -> i32 {
        parts.notation.join(&parts.hold(self.numbers))
    }

    pub(super) fn handle(&mut self, key: Key, parts: &Parts<'_>, now: Millis) -> Outcome {
        let is_beyond_limits = self.shown(parts) != parts.hold(self.numbers);
        let cursor = self.cursor;
        match key {
            Key::Back => return Outcome::Cancelled,
            Key::Enter if self.cursor > 0 => self.go_right(parts),
            Key::Enter if is_beyond_limits => self.end_typing(parts),
            Key::Enter => return Outcome::Accepted,
            Key::Right => self.go_right(parts),
            Key::Left => self.go_left(parts),
            Key::Char(digit @ '0'..='9') => self.type_in(digit as u8 - b'0', parts),
            Key::Char('.' | ',' | ':' | '-' | '/') if self.typed > 0 => self.go_right(parts),
            _ => {
                if let Some(direction) = key.adjustment() {
                    self.adjust(direction, parts, now);
                }
            }
        }
        let typing_ended = self.typed == 0 || self.cursor != cursor;
        if is_beyond_limits && typing_ended { Outcome::Corrected } else { Outcome::Editing }
    }

    pub(super) fn cursor(&self) -> usize {
        self.cursor.into()
    }

    /// The parts within their limits, but for one that is being typed.
    pub(super) fn shown(&self, parts: &Parts<'_>) -> Numbers {
        let mut shown = parts.hold(self.numbers);
        if self.typed > 0 {
            shown[self.cursor()] = self.numbers[self.cursor()];
        }
        shown
    }

    /// What hides digit `index` of a secret.
    pub(super) fn mask(&self, index: usize) -> Option<char> {
        if index < self.cursor() {
            Some('_')
        } else {
            (index > self.cursor() || self.typed > 0).then_some(MASK)
        }
    }

    fn end_typing(&mut self, parts: &Parts<'_>) {
        if self.typed > 0 {
            self.numbers[self.cursor()] = parts.hold(self.numbers)[self.cursor()];
            self.typed = 0;
        }
    }

    fn go_right(&mut self, parts: &Parts<'_>) {
        if self.cursor > 0 {
            self.end_typing(parts);
            self.cursor -= 1;
        }
    }

    /// In a secret it deletes a digit, which would otherwise show again.
    fn go_left(&mut self, parts: &Parts<'_>) {
        let stays = parts.is_secret() && self.typed > 0;
        self.end_typing(parts);
        if !stays && self.cursor() < parts.leftmost() {
            self.cursor += 1;
        }
        if parts.is_secret() {
            self.numbers[..=usize::from(self.cursor)].fill(0);
        }
    }

    /// The cursor stays on a full part until the next digit, so a separator or Enter may come between.
    fn type_in(&mut self, digit: u8, parts: &Parts<'_>) {
        let is_full = parts.widths().get(self.cursor()).is_none_or(|&width| self.typed >= width);
        if is_full && self.cursor == 0 {
            return;
        }
        if is_full {
            self.go_right(parts);
        }
        let so_far = if self.typed > 0 { self.numbers[self.cursor()] } else { 0 };
        self.numbers[self.cursor()] = so_far * 10 + u16::from(digit);
        self.typed += 1;
    }

    fn adjust(&mut self, direction: i32, parts: &Parts<'_>, now: Millis) {
        let numbers = parts.hold(self.numbers);
        let limits = parts.limits(self.cursor(), &numbers);
        let steps = self.pace.steps(direction, now, limits.span(), true);
        let number = limits.wrap(numbers[self.cursor()].into(), direction, steps, 1);
        self.numbers[self.cursor()] = number as u16;
        self.typed = 0;
    }
}
