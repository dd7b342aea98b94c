use core::ops::RangeInclusive;

use super::logarithm::log2;
use super::span::{Span, saturate};
use super::ticks::{powers, round_steps};
use crate::values::Format;

/// An automatic range is rounded to a step of which it holds at most this many.
const MOST_STEPS: i64 = 6;

/// One axis of a [`Chart`](crate::Chart): its range, and how its values are written.
///
/// ```
/// # use t6963c_ui::prelude::*;
/// const FREQUENCY: Scale = Scale::new(10..=100_000, Format::si(3).unit("Hz")).logarithmic();
/// const VOLTS: Scale = Scale::auto(Format::new(2, 2).unit("V")).least_span(50);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// An automatic one has none.
    pub(crate) fixed: Option<Span>,
    pub(crate) format: Format,
    pub(crate) labelled: bool,
    least_span: u32,
    /// A pointer, so that only firmware with a logarithmic scale links the table of logarithms.
    logarithm: Option<fn(i32) -> i32>,
}

impl Scale {
    /// A linear scale over this range, which may run backwards.
    pub const fn new(range: RangeInclusive<i32>, format: Format) -> Self {
        Self { fixed: Some(Span::new(&range)), ..Self::auto(format) }
    }

    /// A linear scale whose range has round ends and follows the samples. It grows at once, and
    /// shrinks when half of it would have done for a second.
    pub const fn auto(format: Format) -> Self {
        Self { fixed: None, format, labelled: true, least_span: 0, logarithm: None }
    }

    /// Gives each decade the same length. Such a scale holds only values from 1 up.
    #[must_use]
    pub const fn logarithmic(mut self) -> Self {
        self.logarithm = Some(log2);
        self
    }

    /// Keeps an automatic linear range at least this wide, so that noise does not fill the chart.
    #[must_use]
    pub const fn least_span(mut self, span: u32) -> Self {
        self.least_span = span;
        self
    }

    /// Leaves out the axis and its labels, which gives their room to the samples.
    #[must_use]
    pub const fn unlabelled(mut self) -> Self {
        self.labelled = false;
        self
    }

    pub(crate) fn is_logarithmic(&self) -> bool {
        self.logarithm.is_some()
    }

    /// Whether `value` has a place on a scale of this kind.
    pub(crate) fn holds(&self, value: i32) -> bool {
        value > 0 || !self.is_logarithmic()
    }

    /// The part of `span` that it [`holds`](Self::holds).
    pub(crate) fn held(&self, span: Span) -> Span {
        let held = |value| if self.holds(value) { value } else { 1 };
        Span { start: held(span.start), end: held(span.end) }
    }

    /// A number that grows evenly along the axis.
    pub(crate) fn evened(&self, value: i32) -> i32 {
        self.logarithm.map_or(value, |logarithm| logarithm(value))
    }

    pub(crate) fn evened_span(&self, span: Span) -> Span {
        Span { start: self.evened(span.start), end: self.evened(span.end) }
    }

    /// The value that lies `part / whole` of the way along `span`.
    pub(crate) fn value_along(&self, span: Span, part: usize, whole: usize) -> i32 {
        let Span { start, end } = self.evened_span(span);
        let way = (i64::from(end) - i64::from(start)).saturating_mul(part as i64);
        let evened = saturate(i64::from(start) + rounded_quotient(way, whole as i64));
        match part {
            _ if !self.is_logarithmic() => evened,
            0 => span.start,
            _ if part == whole => span.end,
            _ => five_digits(self.nearest(evened, span)),
        }
    }

    /// Which of `0..=whole` even steps along `span` is nearest to `value`.
    pub(crate) fn step_nearest(&self, span: Span, value: i32, whole: usize) -> usize {
        let Span { start, end } = self.evened_span(span);
        let way = self.evened(value.clamp(span.low(), span.high())).abs_diff(start);
        let way = i64::from(way).saturating_mul(whole as i64);
        rounded_quotient(way, start.abs_diff(end).into()) as usize
    }

    /// Undoes [`evened`](Self::evened), by bisection.
    fn nearest(&self, evened: i32, span: Span) -> i32 {
        let (mut low, mut high) = (span.low(), span.high());
        while low.abs_diff(high) > 1 {
            let middle = low.midpoint(high);
            if self.evened(middle) < evened {
                low = middle;
            } else {
                high = middle;
            }
        }
        let miss = |value| self.evened(value).abs_diff(evened);
        if miss(low) < miss(high) { low } else { high }
    }

    /// The automatic range for these values: the least with round ends.
    pub(crate) fn round(&self, values: Span) -> Span {
        if self.is_logarithmic() {
            let start = powers(10).take_while(|&power| power <= values.start.into()).last();
            let start = start.unwrap_or(1);
            let end = powers(10).find(|&power| power > start && power >= values.end.into());
            return Span { start: saturate(start), end: end.map_or(i32::MAX, saturate) };
        }
        let flat = u32::from(values.size() == 0);
        let wide = values.at_least(self.least_span.max(flat));
        let step = round_steps().find(|step| step * MOST_STEPS >= wide.size().into()).unwrap_or(1);
        let down = |value: i64| value.div_euclid(step) * step;
        Span {
            start: saturate(down(wide.start.into())),
            end: saturate(-down(-i64::from(wide.end))),
        }
    }

    /// Whether `range` is at least twice as long as the range that is `needed`.
    pub(crate) fn is_roomy(&self, range: Span, needed: Span) -> bool {
        self.evened_span(needed).size() <= self.evened_span(range).size() / 2
    }
}

impl PartialEq for Scale {
    fn eq(&self, other: &Self) -> bool {
        let settings = |scale: &Self| {
            (scale.fixed, scale.format, scale.labelled, scale.least_span, scale.is_logarithmic())
        };
        settings(self) == settings(other)
    }
}

impl Eq for Scale {}

/// A divisor of zero gives zero.
fn rounded_quotient(dividend: i64, divisor: i64) -> i64 {
    dividend.saturating_add(dividend.signum() * (divisor / 2)).checked_div(divisor).unwrap_or(0)
}

/// Rounds to the digits that the logarithm is good for, so that a decade reads as one.
fn five_digits(value: i32) -> i32 {
    let value = i64::from(value);
    let unit = powers(10).find(|unit| value < unit * 100_000).unwrap_or(1);
    saturate(rounded_quotient(value, unit) * unit)
}
