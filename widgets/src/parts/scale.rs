//! From values to dots, in 32-bit arithmetic for every range.

use core::ops::RangeInclusive;

/// A range of values. One whose minimum is not below its maximum puts every value at the start.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Scale {
    pub(crate) min: i32,
    pub(crate) max: i32,
}

impl Scale {
    pub(crate) const fn new(range: &RangeInclusive<i32>) -> Self {
        Self { min: *range.start(), max: *range.end() }
    }

    pub(crate) fn span(self) -> u32 {
        self.offset(self.max)
    }

    /// How far `value` is above the minimum, held within the range.
    #[inline(always)]
    pub(crate) fn offset(self, value: i32) -> u32 {
        value.min(self.max).max(self.min).wrapping_sub(self.min) as u32
    }

    /// Where `value` lies, from 0 to `length`.
    #[inline(never)]
    pub(crate) fn position(self, value: i32, length: i32) -> i32 {
        share(self.offset(value) as usize, self.span() as usize, length)
    }
}

/// The shift that brings `whole` into 16 bits.
pub(crate) fn shift_for(whole: usize) -> u32 {
    (0..).find(|&shift| whole >> shift <= 0xFFFF).unwrap_or(0)
}

/// `length × part / whole`, rounded down, for a `length` within 16 bits.
#[inline(never)]
pub(crate) fn share(part: usize, whole: usize, length: i32) -> i32 {
    let shift = shift_for(whole);
    ((part.min(whole) >> shift) as u32 * length.max(0) as u32)
        .checked_div((whole >> shift) as u32)
        .unwrap_or(0) as i32
}
