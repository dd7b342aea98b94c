use core::ops::RangeInclusive;

use super::bounds::Bounds;
use crate::values::Format;

/// A range of more steps than this is edited digit by digit.
const MOST_STEPS: u32 = 100;
const MOST_DECIMALS: u8 = 9;

/// What a number editor or menu item allows, and how it is edited.
///
/// Enter begins an edit, and Back cancels it. Up, Down and the encoder change the value. It stops
/// at the ends of the range, and going back from there undoes the overshoot. Digits, `.` or `,`
/// and `-` from a keypad replace it.
///
/// - *By steps*, the value moves 10 and then 100 steps at a time while keys come quickly, and
///   Enter accepts.
/// - *By digits*, Left and Right choose the digit. Enter goes to the next, and accepts after the last.
///
/// A range of more than 100 steps is edited by digits, unless you choose.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let quarters = Number::new(0..=59).step(15).multiples_only().wrapping().zeros();
/// let mut simulator = Simulator::widget(NumberEditor::new((), "Minute", quarters).initial(45));
/// simulator.keys("enter cw enter");
/// simulator.assert_text("00");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub(super) bounds: Bounds,
    pub(super) step: u32,
    /// How it shows, but for the count of digits, which follows from the bounds.
    format: Format,
    by_digits: Option<bool>,
    pub(super) wraps: bool,
    pub(super) multiples_only: bool,
}

impl Number {
    /// A whole number in this range. An empty range allows only its start.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self {
            bounds: Bounds::new(range),
            step: 1,
            format: Format::new(1, 0),
            by_digits: None,
            wraps: false,
            multiples_only: false,
        }
    }

    /// Sets how many decimals the values have, up to 9: with 3, the value 1500 shows as 1.500.
    #[must_use]
    pub const fn decimals(mut self, decimals: u8) -> Self {
        let decimals = if decimals > MOST_DECIMALS { MOST_DECIMALS } else { decimals };
        self.format = self.format.with_places(1, decimals);
        self
    }

    /// Sets the smallest change that a key makes.
    #[must_use]
    pub const fn step(mut self, step: u32) -> Self {
        self.step = if step == 0 { 1 } else { step };
        self
    }

    /// Sets the unit.
    #[must_use]
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.format = self.format.unit(unit);
        self
    }

    /// Shows leading zeros, up to as many digits as the range needs.
    #[must_use]
    pub const fn zeros(mut self) -> Self {
        self.format = self.format.zeros();
        self
    }

    /// Goes on from the other end of the range when it passes one, as minutes and angles do.
    #[must_use]
    pub const fn wrapping(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Allows only multiples of the step. Any other value turns into the nearest of them. A range
    /// that holds no multiple allows only its start.
    #[must_use]
    pub const fn multiples_only(mut self) -> Self {
        self.multiples_only = true;
        self
    }

    /// Is edited by steps.
    #[must_use]
    pub const fn by_steps(mut self) -> Self {
        self.by_digits = Some(false);
        self
    }

    /// Is edited by digits.
    #[must_use]
    pub const fn by_digits(mut self) -> Self {
        self.by_digits = Some(true);
        self
    }

    /// Returns whether the range is another than before.
    pub(crate) fn set_range(&mut self, range: RangeInclusive<i32>) -> bool {
        let bounds = Bounds::new(range);
        core::mem::replace(&mut self.bounds, bounds) != bounds
    }

    /// The nearest value that it allows.
    pub(crate) const fn hold(&self, value: i32) -> i32 {
        if !self.multiples_only {
            return self.bounds.hold(value);
        }
        match self.bounds.nearest_multiple(value, self.step) {
            Some(multiple) => multiple,
            None => self.bounds.min(),
        }
    }

    /// How it shows at rest.
    pub(crate) fn format(&self) -> Format {
        let decimals = self.format.decimals();
        self.format.with_places((self.leading_place() + 1).saturating_sub(decimals), decimals)
    }

    /// The steps from one end of the range to the other.
    pub(super) fn steps(&self) -> u32 {
        self.bounds.span() / self.step
    }

    pub(super) fn is_by_digits(&self) -> bool {
        self.by_digits.unwrap_or(self.steps() > MOST_STEPS)
    }

    /// The power of ten of the first digit.
    pub(super) fn leading_place(&self) -> u8 {
        let largest = self.bounds.min().unsigned_abs().max(self.bounds.max().unsigned_abs());
        largest.checked_ilog10().unwrap_or(0) as u8
    }

    /// The power of ten of the last digit that a step changes.
    pub(super) fn last_place(&self) -> u8 {
        (self.step.ilog10() as u8).min(self.leading_place())
    }
}
