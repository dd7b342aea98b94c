use t6963c_ui_core::{Key, Millis};

use super::bounds::{moved, past_multiple};
use super::number::Number;
use super::outcome::Outcome;
use super::pace::Pace;
use super::typed::{Typed, power_of_ten};
use crate::values::Format;

/// An open edit of a number, or of the index of an option.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NumberDraft {
    value: i32,
    method: Method,
    /// Where the value was before a key took it beyond an end of the range.
    before_overshoot: Option<i32>,
    pace: Pace,
}

#[derive(Clone, Copy, Debug)]
enum Method {
    Steps,
    /// Keys change the digit with this power of ten.
    Digit(u8),
    Typing(Typed),
}

impl NumberDraft {
    pub(crate) fn new(value: i32, number: &Number) -> Self {
        let method = if number.is_by_digits() {
            Method::Digit(number.leading_place())
        } else {
            Method::Steps
        };
        Self { value, method, before_overshoot: None, pace: Pace::default() }
    }

    /// Whether typing `character` begins an edit.
    pub(crate) fn begins_with(character: char) -> bool {
        Typed::takes(character)
    }

    /// What shows. While it is typed, it may be a value that is not allowed.
    pub(crate) const fn value(&self) -> i32 {
        self.value
    }

    /// The power of ten of the digit that keys change, unless they change the whole value.
    pub(crate) const fn place(&self) -> Option<u8> {
        match self.method {
            Method::Digit(place) => Some(place),
            Method::Steps | Method::Typing(_) => None,
        }
    }

    /// A format that shows every digit that the operator can change or has typed.
    pub(crate) fn format(&self, number: &Number) -> Format {
        let format = number.format();
        match self.method {
            Method::Steps => format,
            Method::Digit(_) => format.zeros(),
            Method::Typing(_) => {
                let digits = self.value.unsigned_abs().checked_ilog10().unwrap_or(0) as u8 + 1;
                let digits = digits.max(number.leading_place() + 1);
                format.with_places(digits.saturating_sub(format.decimals()), format.decimals())
            }
        }
    }

    /// Follows a change of the number's range.
    pub(crate) fn fit(&mut self, number: &Number) {
        if let Method::Digit(place) = self.method {
            self.go_to(place, number);
        }
        if !matches!(self.method, Method::Typing(_)) {
            self.value = number.hold(self.value);
        }
        self.before_overshoot = None;
    }

    pub(crate) fn handle(&mut self, key: Key, number: &Number, now: Millis) -> Outcome {
        match (key, self.method) {
            (Key::Back, _) => return Outcome::Cancelled,
            (Key::Char(character), _) => self.type_in(character, number),
            (Key::Enter, Method::Digit(place)) if place > number.last_place() => {
                self.go_to(place - 1, number);
            }
            (Key::Enter, _) if number.hold(self.value) != self.value => {
                self.value = number.hold(self.value);
                self.method = Method::Steps;
                return Outcome::Corrected;
            }
            (Key::Enter, _) => return Outcome::Accepted,
            (Key::Left, Method::Digit(place)) => self.go_to(place + 1, number),
            (Key::Right, Method::Digit(place)) => self.go_to(place.saturating_sub(1), number),
            _ => {
                if let Some(direction) = key.adjustment().or(key.sideways()) {
                    self.adjust(direction, number, now);
                }
            }
        }
        Outcome::Editing
    }

    fn go_to(&mut self, place: u8, number: &Number) {
        let place = place.max(number.last_place()).min(number.leading_place());
        if self.place() != Some(place) {
            self.method = Method::Digit(place);
            self.before_overshoot = None;
        }
    }

    fn type_in(&mut self, character: char, number: &Number) {
        if !Typed::takes(character) {
            return;
        }
        let mut typed = match self.method {
            Method::Typing(typed) => typed,
            Method::Steps | Method::Digit(_) => Typed::default(),
        };
        typed.push(character, number.format().decimals());
        self.value = typed.value().unwrap_or(self.value);
        self.method = Method::Typing(typed);
        self.before_overshoot = None;
    }

    fn adjust(&mut self, direction: i32, number: &Number, now: Millis) {
        let distance = if let Method::Digit(place) = self.method {
            let digit = power_of_ten(place).max(number.step);
            if number.multiples_only { digit - digit % number.step } else { digit }
        } else {
            self.method = Method::Steps;
            let steps = self.pace.steps(direction, now, number.steps(), number.wraps);
            number.step.saturating_mul(steps)
        };
        if number.wraps {
            let from = number.hold(self.value);
            let wrapped = number.bounds.wrap(from, direction, distance / number.step, number.step);
            self.value = number.hold(wrapped);
        } else {
            self.travel(direction, distance, number);
        }
    }

    /// Moves the value, which stops at the ends of the range.
    fn travel(&mut self, direction: i32, distance: u32, number: &Number) {
        let from = self.value;
        let goes_back = |before: &mut i32| (*before > from) == (direction > 0);
        let distance = match self.before_overshoot.take_if(goes_back) {
            // To the last value short of the end that keys of this size would have passed.
            Some(before) => (before.abs_diff(from) - 1) % distance + 1,
            None => distance - off_the_grid(from, direction, number),
        };
        self.value = number.hold(moved(from, direction, distance));

        let travelled = self.value.abs_diff(from);
        if travelled > 0 {
            let overshot = travelled < distance && number.hold(from) == from;
            self.before_overshoot = overshot.then_some(from);
        }
    }
}

/// How much shorter a move from `value` must be to land on a multiple of the step. Only a move away
/// from an end is shortened, and only where whole steps do not lead from one end to the other.
fn off_the_grid(value: i32, direction: i32, number: &Number) -> u32 {
    let (bounds, step) = (number.bounds, number.step);
    let end_behind = if direction > 0 { bounds.min() } else { bounds.max() };
    if value != end_behind || bounds.span() % step == 0 {
        return 0;
    }
    let past = past_multiple(value, step);
    if direction > 0 { past } else { (step - past) % step }
}
