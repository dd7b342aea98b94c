use core::ops::RangeInclusive;

use crate::Format;

/// A range of more steps than this is edited digit by digit.
const MOST_STEPS: u32 = 100;

/// What a number editor or menu item allows, and how it is edited.
///
/// Enter begins an edit, and Back cancels it. Up, Down and the encoder change the value, which
/// stops at the ends of the range. Digits, `.` and `-` from a keypad replace it.
///
/// - *By steps*, the value moves 10 and then 100 steps at a time while keys come quickly, and
///   Enter accepts.
/// - *By digits*, Left and Right choose the digit. Enter goes to the next, and accepts after the last.
///
/// A range of more than 100 steps is edited by digits, unless you choose.
#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub(super) min: i32,
    pub(super) max: i32,
    pub(super) step: u32,
    unit: &'static str,
    pub(super) decimals: u8,
    by_digits: Option<bool>,
}

impl Number {
    /// A whole number in this range. An empty range allows only its start.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        let (min, max) = (*range.start(), *range.end());
        Self {
            min,
            max: if max < min { min } else { max },
            step: 1,
            unit: "",
            decimals: 0,
            by_digits: None,
        }
    }

    /// Sets how many decimals the values have, up to 9: with 3, the value 1500 shows as 1.500.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = if decimals > 9 { 9 } else { decimals };
        self
    }

    /// Sets the smallest change that a key makes.
    pub const fn step(mut self, step: u32) -> Self {
        self.step = if step == 0 { 1 } else { step };
        self
    }

    /// Sets the unit.
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    /// Is edited by steps.
    pub const fn by_steps(mut self) -> Self {
        self.by_digits = Some(false);
        self
    }

    /// Is edited by digits.
    pub const fn by_digits(mut self) -> Self {
        self.by_digits = Some(true);
        self
    }

    pub(super) const fn hold(&self, value: i32) -> i32 {
        if value < self.min {
            self.min
        } else if value > self.max {
            self.max
        } else {
            value
        }
    }

    /// The powers of ten of the first and last digit that can be edited, if it is edited by digits.
    pub(super) fn digit_places(&self) -> Option<(u8, u8)> {
        let by_digits =
            self.by_digits.unwrap_or(self.max.abs_diff(self.min) / self.step > MOST_STEPS);
        by_digits
            .then(|| (self.leading_place(), (self.step.ilog10() as u8).min(self.leading_place())))
    }

    fn leading_place(&self) -> u8 {
        self.min.unsigned_abs().max(self.max.unsigned_abs()).checked_ilog10().unwrap_or(0) as u8
    }

    pub(super) fn format(&self) -> Format {
        Format::new((self.leading_place() + 1).saturating_sub(self.decimals), self.decimals)
            .unit(self.unit)
    }
}
