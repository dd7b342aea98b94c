//! One series' samples, as places in the chart.

use core::ops::Range;

use embedded_graphics::prelude::Point;

use super::samples::Samples;
use super::series::{Series, Spacing};
use crate::chart::axes::{Axes, Linear, Precision, Span};

/// Where the x of a series' samples comes from.
#[derive(Clone, Copy)]
pub(super) enum Placing {
    Pairs,
    Spaced(Spacing),
    Spread,
}

impl Placing {
    pub(super) fn of(series: &Series, samples: &dyn Samples) -> Self {
        if samples.sample_count() > 0 && samples.x_at(0).is_some() {
            return Self::Pairs;
        }
        series.spacing.map_or(Self::Spread, Self::Spaced)
    }

    /// The x of a sample, unless that depends on the axis.
    pub(super) fn x(self, samples: &dyn Samples, index: usize) -> Option<i32> {
        match self {
            Self::Pairs => samples.x_at(index),
            Self::Spaced(spacing) => Some(spacing.x(index)),
            Self::Spread => None,
        }
    }
}

pub(super) struct Trace<'a> {
    pub(super) series: &'a Series,
    pub(super) axes: &'a Axes,
    pub(super) count: usize,
    /// Each sample lies at or right of the one before, so those in a part of the chart can be looked up.
    pub(super) is_ordered: bool,
    samples: &'a dyn Samples,
    placing: Placing,
    /// From the index of a sample that is spread, to its distance along the axis.
    spread: Linear,
    /// Such samples for each dot, times 256. There is none for other samples, or for millions.
    density: Option<u32>,
}

impl<'a> Trace<'a> {
    pub(super) fn new(
        series: &'a Series,
        samples: &'a dyn Samples,
        axes: &'a Axes,
        is_ordered: bool,
    ) -> Self {
        let count = samples.sample_count().min(i32::MAX as usize);
        let indices = Span { start: 0, end: count.saturating_sub(1) as i32 };
        let spread = Linear::new(indices, axes.x.length, Precision::Ends);
        let placing = Placing::of(series, samples);
        let has_density = matches!(placing, Placing::Spread) && count < 1 << 22;
        let density =
            has_density.then(|| ((indices.end as u32) << 8) / axes.x.length.max(1) as u32);
        Self { series, axes, count, is_ordered, samples, placing, spread, density }
    }

    /// Finds out what [`is_ordered`](Self::is_ordered) must be.
    pub(super) fn check_order(&self) -> bool {
        match self.placing {
            Placing::Pairs => (0..self.count).map(|index| self.column(index)).is_sorted(),
            _ => self.count < 2 || self.column(0) <= self.column(self.count - 1),
        }
    }

    pub(super) fn is_spread(&self) -> bool {
        matches!(self.placing, Placing::Spread)
    }

    pub(super) fn x(&self, index: usize) -> i32 {
        let ruler = &self.axes.x;
        let spread = || ruler.scale.value_along(ruler.span, index, self.count.saturating_sub(1));
        self.placing.x(self.samples, index).unwrap_or_else(spread)
    }

    pub(super) fn y(&self, index: usize) -> Option<i32> {
        self.samples.y_at(index)
    }

    /// The column of a sample that exists.
    #[inline(always)] // See `Linear::along`.
    pub(super) fn column(&self, index: usize) -> i32 {
        if self.is_spread() {
            return self.axes.x.origin + self.spread.along(index as u32);
        }
        self.placed_column(index)
    }

    fn placed_column(&self, index: usize) -> i32 {
        self.axes.x.position(self.placing.x(self.samples, index).unwrap_or(0))
    }

    #[inline(always)] // See `Linear::along`.
    pub(super) fn row(&self, index: usize) -> Option<i32> {
        self.y(index).map(|y| self.axes.y.row(y))
    }

    /// The row that bars and shading stand on.
    pub(super) fn base(&self) -> i32 {
        let (top, bottom) = (self.axes.plot.top(), self.axes.plot.bottom() - 1);
        if self.series.from_zero { self.axes.y.position(0).max(top).min(bottom) } else { bottom }
    }

    /// The first sample of an ordered trace that lies in `column` or right of it.
    pub(super) fn first_from(&self, column: i32) -> usize {
        let Range { start: mut low, end: mut high } = self.roughly(column);
        while low < high {
            let middle = low.midpoint(high);
            if self.column(middle) < column {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low
    }

    /// Indices among which [`first_from`](Self::first_from) lies, or just after which.
    fn roughly(&self, column: i32) -> Range<usize> {
        let ruler = &self.axes.x;
        let distance = column - ruler.origin;
        let Some(density) = self.density.filter(|_| distance > 0 && distance < ruler.length) else {
            return 0..self.count;
        };
        // The density is rounded down, and columns are rounded to the nearest.
        let index = |distance: i32, density: u32| ((distance as u32 * density) >> 8) as usize;
        index(distance - 1, density)..self.count.min(index(distance, density + 1) + 1)
    }

    /// The sample whose x is nearest to `x`.
    pub(super) fn nearest(&self, x: i32) -> Option<usize> {
        if self.is_spread() {
            let ruler = &self.axes.x;
            return Some(ruler.scale.step_nearest(ruler.span, x, self.count.checked_sub(1)?));
        }
        (0..self.count).min_by_key(|&index| self.x(index).abs_diff(x))
    }

    /// The samples in `columns` and the next one at each side, or all of an unordered trace.
    pub(super) fn around(&self, columns: Range<i32>) -> Range<usize> {
        if !self.is_ordered {
            return 0..self.count;
        }
        let first = self.first_from(columns.start).saturating_sub(1);
        first..self.count.min(self.first_from(columns.end) + 1)
    }

    /// The dot of a sample, unless it is a gap.
    #[inline(always)] // See `Linear::along`.
    pub(super) fn dot(&self, index: usize) -> Option<Point> {
        let row = self.row(index)?;
        Some(Point::new(self.column(index), row))
    }
}
