//! From a gauge's values to dots.

use core::ops::RangeInclusive;

use crate::parts::scale::share;

/// A range of values, which runs downwards if its end is below its start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Scale {
    start: i32,
    end: i32,
}

impl Scale {
    pub(super) const fn new(range: &RangeInclusive<i32>) -> Self {
        Self { start: *range.start(), end: *range.end() }
    }

    /// Whether `value` lies further towards the end than `other`, or past it.
    pub(super) fn is_beyond(self, value: i32, other: i32) -> bool {
        if self.end < self.start { value < other } else { value > other }
    }

    /// Where `value` lies, from 0 to `length`. One outside the range lies at the nearer end.
    pub(super) fn position(self, value: i32, length: i32) -> i32 {
        if !self.is_beyond(value, self.start) {
            return 0;
        }
        share(value.abs_diff(self.start) as usize, self.end.abs_diff(self.start) as usize, length)
    }
}
