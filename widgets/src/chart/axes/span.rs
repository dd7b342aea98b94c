use core::ops::RangeInclusive;

/// The values from one end of an axis to the other. It may run backwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) start: i32,
    pub(crate) end: i32,
}

impl Span {
    pub(crate) const fn new(range: &RangeInclusive<i32>) -> Self {
        Self { start: *range.start(), end: *range.end() }
    }

    /// From the lowest of `values` to the highest, if there are any.
    pub(crate) fn of(values: impl IntoIterator<Item = i32>) -> Option<Self> {
        let nothing = Self { start: i32::MAX, end: i32::MIN };
        let span = values.into_iter().fold(nothing, |span, value| Self {
            start: span.start.min(value),
            end: span.end.max(value),
        });
        (span.start <= span.end).then_some(span)
    }

    pub(crate) fn range(self) -> RangeInclusive<i32> {
        self.start..=self.end
    }

    pub(crate) fn low(self) -> i32 {
        self.start.min(self.end)
    }

    pub(crate) fn high(self) -> i32 {
        self.start.max(self.end)
    }

    pub(crate) fn size(self) -> u32 {
        self.start.abs_diff(self.end)
    }

    pub(crate) fn contains(self, value: i32) -> bool {
        (self.low()..=self.high()).contains(&value)
    }

    pub(crate) fn covers(self, other: Self) -> bool {
        self.contains(other.start) && self.contains(other.end)
    }

    /// A forward span, widened at both ends to a size of `least` or more.
    pub(crate) fn at_least(self, least: u32) -> Self {
        let more = least.div_ceil(2).saturating_sub(self.size() / 2);
        Self {
            start: self.start.saturating_sub_unsigned(more),
            end: self.end.saturating_add_unsigned(more),
        }
    }
}

/// The nearest value that an `i32` holds.
pub(super) fn saturate(value: i64) -> i32 {
    value.clamp(i32::MIN.into(), i32::MAX.into()) as i32
}
