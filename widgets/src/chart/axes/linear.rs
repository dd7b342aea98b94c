//! From a value to a distance in dots. A Cortex-M0 cannot divide, so one division in advance
//! leaves a multiplication for each sample.

use super::span::Span;

/// How far beyond its ends an axis is followed, in dots. Lines to such points stay within 32 bits.
const FARTHEST: i64 = 8_000;

/// The bits of a value that count. The others of the 32 are left for the factor.
#[derive(Clone, Copy)]
pub(crate) enum Precision {
    /// The ends of the span fall exactly on the ends of the axis, as labels need.
    Ends = 12,
    /// More of each value counts, and a wide span may end one dot short.
    Values = 16,
}

/// Spreads a span over a length. One of no size has all its values at the start.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Linear {
    /// All ones if the span runs backwards. Flipping a value's bits reverses the order of values.
    flip: i32,
    /// The start, flipped.
    min: i32,
    size: u32,
    shift: u32,
    /// Dots for each step of a shifted value, times 65,536.
    factor: u32,
    length: i32,
}

impl Linear {
    pub(super) const NONE: Self = Self { flip: 0, min: 0, size: 0, shift: 0, factor: 0, length: 0 };

    pub(crate) fn new(span: Span, length: i32, precision: Precision) -> Self {
        let flip = if span.start > span.end { !0 } else { 0 };
        let length = length.max(0);
        let mut shift = 0;
        while span.size() >> shift >= 1 << precision as u32 {
            shift += 1;
        }
        let factor = ((length as u32) << 16).checked_div(span.size() >> shift).unwrap_or(0);
        Self { flip, min: span.start ^ flip, size: span.size(), shift, factor, length }
    }

    /// The distance of the value that is `offset` from the start, and within the span.
    #[inline(always)] // A call for each sample costs as much as the sum.
    pub(crate) fn along(&self, offset: u32) -> i32 {
        (((offset >> self.shift) * self.factor + 0x8000) >> 16) as i32
    }

    /// The distance of `value` from the start. One outside the span is held at the nearer end.
    pub(crate) fn held(&self, value: i32) -> i32 {
        self.along((value ^ self.flip).max(self.min).abs_diff(self.min).min(self.size))
    }

    /// The distance of `value` from the start. One outside the span is at least a dot beyond the end.
    #[inline(always)] // See `along`.
    pub(crate) fn distance(&self, value: i32) -> i32 {
        // What lies before the start wraps round to beyond the end.
        let offset = (value ^ self.flip).wrapping_sub(self.min) as u32;
        if offset <= self.size { self.along(offset) } else { self.beyond(value ^ self.flip) }
    }

    /// A span that has every value which is [`held`](Self::held) between these two distances.
    pub(crate) fn values_near(&self, first: i32, last: i32) -> Span {
        let value = |distance: i32| {
            let is_inside = distance > 0 && distance < self.length - 1;
            let steps = ((distance as u32) << 16).checked_div(self.factor).filter(|_| is_inside)?;
            Some(self.min.wrapping_add_unsigned(steps << self.shift))
        };
        let (low, high) =
            (value(first - 1).unwrap_or(i32::MIN), value(last + 1).unwrap_or(i32::MAX));
        Span { start: low ^ self.flip, end: high ^ self.flip }
    }

    #[cold]
    fn beyond(&self, flipped: i32) -> i32 {
        let dots = |excess: u32| {
            let dots = (i64::from(excess >> self.shift) * i64::from(self.factor)) >> 16;
            dots.clamp(1, FARTHEST) as i32
        };
        let offset = flipped.abs_diff(self.min);
        if flipped < self.min { -dots(offset) } else { self.length + dots(offset - self.size) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ends_of_any_span_fall_on_the_ends_of_the_axis() {
        for range in [0..=1, 0..=60_000, -7..=4_090, i32::MIN..=i32::MAX] {
            let forward = Span::new(&range);
            for span in [forward, Span { start: forward.end, end: forward.start }] {
                for length in [1, 10, 127, 639] {
                    let linear = Linear::new(span, length, Precision::Ends);
                    assert_eq!([span.start, span.end].map(|end| linear.distance(end)), [0, length]);
                }
            }
        }
    }

    #[test]
    fn the_values_near_a_distance_include_all_that_are_held_there() {
        for (start, end) in
            [(0, 3), (0, 99), (500, -500), (-7, 65_000), (i32::MAX, i32::MIN), (5, 5)]
        {
            let linear = Linear::new(Span { start, end }, 55, Precision::Values);
            for value in (-70_000..70_000).chain((i32::MIN..=i32::MAX).step_by(99_991)) {
                let distance = linear.held(value);
                assert!(
                    linear.values_near(distance, distance).contains(value),
                    "{linear:?}: {value}"
                );
            }
        }
    }

    #[test]
    fn a_value_outside_the_span_lies_beyond_the_axis_however_near_or_far() {
        let linear = Linear::new(Span::new(&(0..=1000)), 100, Precision::Ends);
        let distances = [i32::MIN, -1, 1001, 1505, i32::MAX].map(|value| linear.distance(value));
        assert_eq!(distances, [-8000, -1, 101, 150, 8100]);
    }
}
