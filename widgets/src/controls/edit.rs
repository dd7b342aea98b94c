//! An edit under way. It works on a draft, so the value itself may change meanwhile.

use t6963c_ui_core::{Key, Millis};

use super::Number;
use crate::values::decimal::POWERS_OF_TEN;

/// Keys that come closer together than this speed up an edit by steps.
const QUICK_MS: u32 = 120;

pub(super) enum Outcome {
    Editing,
    Accepted(i32),
    Cancelled,
}

#[derive(Clone, Copy)]
pub(super) struct Edit {
    pub(super) draft: i32,
    /// The power of ten of the digit being edited.
    pub(super) place: Option<u8>,
    typed: Option<Typed>,
    /// Quick keys in a row, negative for those that lower the value, and the time of the last.
    streak: i8,
    keyed_at: Millis,
}

#[derive(Clone, Copy, Default)]
struct Typed {
    size: u32,
    negative: bool,
    /// The decimals typed so far, once there is a point.
    decimals: Option<u8>,
}

impl Edit {
    pub(super) fn begin(value: i32, number: &Number) -> Self {
        Self {
            draft: value,
            place: number.digit_places().map(|(first, _)| first),
            typed: None,
            streak: 0,
            keyed_at: Millis(0),
        }
    }

    pub(super) fn is_typed(&self) -> bool {
        self.typed.is_some()
    }

    pub(super) fn handle(&mut self, key: Key, number: &Number, now: Millis) -> Outcome {
        let (first, last) = number.digit_places().unwrap_or_default();
        match (key, self.place) {
            (Key::Back, _) => return Outcome::Cancelled,
            (Key::Char(character), _) => self.type_in(character, number),
            (Key::Enter, Some(place)) if place > last => self.place = Some(place - 1),
            // A typed number outside the range shows its limit first, and needs a second Enter.
            (Key::Enter, _) if number.hold(self.draft) != self.draft => {
                (self.draft, self.typed) = (number.hold(self.draft), None)
            }
            (Key::Enter, _) => return Outcome::Accepted(self.draft),
            (Key::Left, Some(place)) => self.place = Some((place + 1).min(first)),
            (Key::Right, Some(place)) => self.place = Some(place.saturating_sub(1).max(last)),
            _ => {
                if let Some(direction) = key.adjustment().or(key.sideways()) {
                    self.adjust(direction, number, now);
                }
            }
        }
        Outcome::Editing
    }

    fn adjust(&mut self, direction: i32, number: &Number, now: Millis) {
        let quick = now.since(core::mem::replace(&mut self.keyed_at, now)) < QUICK_MS
            && i32::from(self.streak.signum()) == direction;
        self.streak = if quick { self.streak } else { 0 }.saturating_add(direction as i8);
        let steps = number.max.abs_diff(number.min) / number.step;
        let size = match (self.place, self.streak.unsigned_abs()) {
            (Some(place), _) => power_of_ten(place).max(number.step),
            (None, 21..) if steps > 1000 => number.step.saturating_mul(100),
            (None, 11..) if steps > 50 => number.step.saturating_mul(10),
            (None, _) => number.step,
        };
        let moved = if direction > 0 {
            self.draft.saturating_add_unsigned(size)
        } else {
            self.draft.saturating_sub_unsigned(size)
        };
        (self.draft, self.typed) = (number.hold(moved), None);
    }

    fn type_in(&mut self, character: char, number: &Number) {
        let mut typed = self.typed.unwrap_or_default();
        match (character, character.to_digit(10), typed.decimals) {
            ('-', ..) => typed.negative = !typed.negative,
            ('.' | ',', _, None) => typed.decimals = Some(0),
            (_, Some(digit), None) => {
                typed.size = typed
                    .size
                    .saturating_mul(10)
                    .saturating_add(digit.saturating_mul(power_of_ten(number.decimals)))
            }
            (_, Some(digit), Some(decimals)) if decimals < number.decimals => {
                typed.size =
                    typed.size.saturating_add(digit * power_of_ten(number.decimals - decimals - 1));
                typed.decimals = Some(decimals + 1);
            }
            _ => return,
        }
        self.draft = if typed.negative {
            0_i32.saturating_sub_unsigned(typed.size)
        } else {
            0_i32.saturating_add_unsigned(typed.size)
        };
        (self.typed, self.place) = (Some(typed), None);
    }
}

fn power_of_ten(power: u8) -> u32 {
    POWERS_OF_TEN.get(usize::from(power)).map_or(u32::MAX, |power| *power)
}
