//! What a chart remembers of one series between updates.

use core::ops::Range;

use t6963c_ui_core::{Canvas, Context, Damage};

use super::footprint::Footprint;
use super::marks;
use super::samples::Samples;
use super::series::Series;
use super::trace::Trace;
use crate::chart::axes::Axes;

/// Every sample that there is or was.
pub(super) const ALL: Range<usize> = 0..usize::MAX;

#[derive(Clone, Debug)]
pub(super) struct Track {
    pub(super) series: Series,
    /// How many samples the last update found.
    pub(super) count: usize,
    /// The samples that have changed since then.
    changed: Range<usize>,
    is_ordered: bool,
    footprint: Footprint,
}

impl Track {
    pub(super) const fn new(series: Series) -> Self {
        Self { series, count: 0, changed: 0..0, is_ordered: true, footprint: Footprint::EMPTY }
    }

    pub(super) fn trace<'a>(&'a self, samples: &'a dyn Samples, axes: &'a Axes) -> Trace<'a> {
        Trace::new(&self.series, samples, axes, self.is_ordered)
    }

    /// Notes that these samples have changed.
    pub(super) fn change(&mut self, samples: Range<usize>) {
        if self.changed.is_empty() {
            self.changed = samples;
        } else if !samples.is_empty() {
            self.changed = self.changed.start.min(samples.start)..self.changed.end.max(samples.end);
        }
    }

    /// Starts again, for axes that are laid out anew.
    pub(super) fn restart(&mut self, context: &Context) {
        self.footprint = Footprint::new(context);
        self.changed = ALL;
    }

    /// Damages the cells in which the changed samples were, and those in which they are.
    pub(super) fn update(&mut self, samples: &dyn Samples, axes: &Axes, damage: &mut Damage<'_>) {
        let series = self.series;
        let mut trace = Trace::new(&series, samples, axes, self.is_ordered);
        if trace.count != self.count {
            let unmoved = if trace.is_spread() { 0 } else { trace.count.min(self.count) };
            self.change(unmoved..ALL.end);
            self.count = trace.count;
        }
        let changed = core::mem::take(&mut self.changed);
        if changed.is_empty() {
            return;
        }
        trace.is_ordered = trace.check_order();
        let was_ordered = core::mem::replace(&mut self.is_ordered, trace.is_ordered);
        let changed = if was_ordered && trace.is_ordered { changed } else { ALL };

        let before = self.footprint.clone();
        let columns = self.footprint.forget(columns_between_neighbours(&trace, changed));
        self.footprint.survey(|survey| marks::outline(&trace, columns.clone(), survey));
        self.footprint.damage(&before, columns, axes.plot, damage);
    }

    /// The canvas is clipped to the plot.
    pub(super) fn paint(&self, samples: &dyn Samples, axes: &Axes, canvas: &mut Canvas<'_>) {
        let (trace, visible) = (self.trace(samples, axes), canvas.visible());
        let near = visible.inset(-marks::reach(&trace), 0);
        if visible == axes.plot || !self.is_ordered {
            marks::paint(&trace, near.left()..near.right(), canvas);
        } else {
            self.footprint.stretches(near, |columns| marks::paint(&trace, columns, canvas));
        }
    }
}

/// The columns from the sample before those that have changed to the one after them.
fn columns_between_neighbours(trace: &Trace<'_>, changed: Range<usize>) -> Range<i32> {
    let reach = marks::reach(trace);
    let before = changed.start.min(trace.count).checked_sub(1);
    let after = (changed.end < trace.count).then_some(changed.end);
    let left = before.map_or(0, |index| trace.column(index) - reach);
    let right = after.map_or(trace.axes.plot.right(), |index| trace.column(index) + reach + 1);
    left..right
}
