//! Round values along an axis.

use core::iter::successors;

use super::span::Span;

/// A rule for where ticks stand.
#[derive(Clone, Copy)]
pub(super) enum Ticks {
    /// At the multiples of a step.
    Every(i64),
    /// At these multiples of each power of ten.
    InDecades(&'static [i64]),
    /// At the powers of a number.
    PowersOf(i64),
}

impl Ticks {
    pub(super) const EACH_DIGIT: Self = Self::InDecades(&[1, 2, 3, 4, 5, 6, 7, 8, 9]);

    /// The rules for a logarithmic axis, the closest ticks first.
    pub(super) const LOGARITHMIC: [Self; 4] = [
        Self::InDecades(&[1, 2, 5]),
        Self::PowersOf(10),
        Self::PowersOf(100),
        Self::PowersOf(1000),
    ];

    /// The ticks within `span`, the lowest first.
    pub(super) fn within(self, span: Span) -> impl Iterator<Item = i32> {
        let first = self.after(i64::from(span.low()) - 1);
        successors(Some(first), move |&tick| Some(self.after(tick)))
            .take_while(move |&tick| tick <= span.high().into())
            .map(|tick| tick as i32)
    }

    fn after(self, value: i64) -> i64 {
        let next = match self {
            Self::Every(step) => Some((value.div_euclid(step) + 1) * step),
            Self::InDecades(digits) => in_decades(digits).find(|&tick| tick > value),
            Self::PowersOf(base) => powers(base).find(|&tick| tick > value),
        };
        next.unwrap_or(i64::MAX)
    }
}

/// 1, 2, 5, 10, 20 and so on, as far as a span can need them.
pub(super) fn round_steps() -> impl Iterator<Item = i64> {
    in_decades(&[1, 2, 5])
}

/// The powers of `base` that have at most ten digits.
pub(super) fn powers(base: i64) -> impl Iterator<Item = i64> {
    successors(Some(1), move |power| Some(power * base)).take_while(|&power| power < 10_000_000_000)
}

fn in_decades(digits: &'static [i64]) -> impl Iterator<Item = i64> {
    powers(10).flat_map(move |power| digits.iter().map(move |digit| digit * power))
}
