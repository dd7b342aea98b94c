//! One axis, laid out: where each value lies, and which values are labelled.

use core::ops::Range;

use heapless::Vec;
use t6963c_ui_core::{Axis, CELL_HEIGHT, Context};

use super::label::Label;
use super::linear::{Linear, Precision};
use super::scale::Scale;
use super::span::Span;
use super::ticks::{Ticks, round_steps};
use crate::parts::text::count;

const MOST_MARKS: usize = 12;
/// The dots of a decade from which its digits have ticks that can be told apart.
const ROOMY_DECADE: i32 = 40;
/// The rows of a label above its tick.
pub(super) const LABEL_RISE: i32 = 3;

/// A tick with a label and a line of the grid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mark {
    pub(super) value: i32,
    at: i16,
    /// The first dot of its label along the axis.
    label_at: i16,
}

impl Mark {
    pub(super) fn at(self) -> i32 {
        self.at.into()
    }

    pub(super) fn label_at(self) -> i32 {
        self.label_at.into()
    }
}

/// Positions are in the widget's coordinates: columns of dots, or rows.
#[derive(Clone, Debug)]
pub(crate) struct Ruler {
    pub(crate) scale: Scale,
    pub(crate) span: Span,
    axis: Axis,
    /// The position of the span's start.
    pub(crate) origin: i32,
    pub(crate) length: i32,
    linear: Linear,
    /// From left to right, or from the top down.
    pub(super) marks: Vec<Mark, MOST_MARKS>,
}

impl Ruler {
    /// A ruler that is yet to be laid out.
    pub(super) const fn new(scale: Scale, axis: Axis) -> Self {
        let span = Span { start: 0, end: 0 };
        Self { scale, span, axis, origin: 0, length: 0, linear: Linear::NONE, marks: Vec::new() }
    }

    /// Spreads its span over the positions `dots`. Its labels may take the positions `room`.
    pub(super) fn lay_out(&mut self, dots: Range<i32>, room: Range<i32>, context: &Context) {
        self.length = (dots.end - 1 - dots.start).max(0);
        self.origin = dots.start + if self.axis == Axis::Horizontal { 0 } else { self.length };
        self.linear = Linear::new(self.scale.evened_span(self.span), self.length, Precision::Ends);
        self.choose_marks(&room, context);
    }

    /// Where `value` lies. One outside the span lies outside the ruler.
    pub(crate) fn position(&self, value: i32) -> i32 {
        let distance = self.linear.distance(self.scale.evened(value));
        if self.axis == Axis::Horizontal { self.origin + distance } else { self.origin - distance }
    }

    /// [`position`](Self::position) on a vertical ruler, for the loops over samples.
    #[inline(always)] // See `Linear::along`.
    pub(crate) fn row(&self, value: i32) -> i32 {
        self.origin - self.linear.distance(self.scale.evened(value))
    }

    /// The positions of the unlabelled ticks that show a scale to be logarithmic.
    pub(super) fn minor_ticks(&self) -> impl Iterator<Item = i32> {
        let low = self.span.low();
        let decade = self.position(low.saturating_mul(10)) - self.position(low);
        let shown = self.has_decades() && decade.abs() >= ROOMY_DECADE;
        let ticks = shown.then(|| Ticks::EACH_DIGIT.within(self.span));
        ticks.into_iter().flatten().map(|value| self.position(value))
    }

    /// Over less than a decade, a logarithmic scale has the ticks of a linear one.
    fn has_decades(&self) -> bool {
        self.scale.is_logarithmic() && self.span.high() / 10 >= self.span.low()
    }

    /// Marks the closest round values whose labels have room, or else the ends of the span.
    fn choose_marks(&mut self, room: &Range<i32>, context: &Context) {
        let span = self.span;
        let size = i64::from(span.size());
        let least_step = size * i64::from(self.pitch());
        let (length, has_decades) = (i64::from(self.length), self.has_decades());
        let mut suit = |ticks: Ticks| {
            let fits = self.try_marks(&mut ticks.within(span), room, context);
            let is_exact =
                |mark: &Mark| Label::new(mark.value, &self.scale.format, context).is_exact;
            fits && self.marks.len() >= 2 && self.marks.iter().all(is_exact)
        };
        let are_round = if has_decades {
            Ticks::LOGARITHMIC.into_iter().any(suit)
        } else {
            let is_possible = |step: i64| step * length >= least_step && step <= size;
            round_steps().any(|step| is_possible(step) && suit(Ticks::Every(step)))
        };
        let mut fit = |values: &[i32]| self.try_marks(&mut values.iter().copied(), room, context);
        if !are_round && !fit(&[span.start, span.end]) && !fit(&[span.start]) {
            self.marks.clear();
        }
    }

    /// The least dots from tick to tick. A tall axis keeps room for its unit between two labels.
    fn pitch(&self) -> i32 {
        match self.axis {
            Axis::Horizontal => 18,
            Axis::Vertical if self.length >= 64 => 2 * CELL_HEIGHT,
            Axis::Vertical if self.length >= 32 => CELL_HEIGHT + 2,
            Axis::Vertical => CELL_HEIGHT,
        }
    }

    /// Marks these values. Returns whether they and their labels all have room.
    fn try_marks(
        &mut self,
        values: &mut dyn Iterator<Item = i32>,
        room: &Range<i32>,
        context: &Context,
    ) -> bool {
        self.marks.clear();
        for value in values {
            let mark = Mark { value, at: self.position(value) as i16, label_at: 0 };
            if self.marks.push(mark).is_err() {
                return false;
            }
        }
        if !self.marks.is_sorted_by_key(|mark| mark.at) {
            self.marks.reverse();
        }
        if self.place_labels(room, context) {
            return true;
        }
        // A last label that the edge pushes against its neighbour need not cost every other one too.
        let is_at_edge = self.marks.pop().is_some_and(|last| room.end - last.at() < self.pitch());
        let may_drop = self.axis == Axis::Horizontal && is_at_edge && self.marks.len() > 2;
        may_drop && self.place_labels(room, context)
    }

    /// Returns whether all have room.
    fn place_labels(&mut self, room: &Range<i32>, context: &Context) -> bool {
        let gap = if self.axis == Axis::Horizontal { context.cell_width() } else { 0 };
        let mut free = room.start;
        for index in 0..self.marks.len() {
            let mark = self.marks[index];
            let (before, size) =
                self.label_extent(mark.value, index + 1 == self.marks.len(), context);
            let label_at = (mark.at() - before).min(room.end - size).max(room.start);
            if label_at < free || label_at + size > room.end {
                return false;
            }
            self.marks[index].label_at = label_at as i16;
            free = label_at + size + gap;
        }
        true
    }

    /// The dots of a label before its tick, and in all. The last one across is followed by the unit.
    fn label_extent(&self, value: i32, is_last: bool, context: &Context) -> (i32, i32) {
        if self.axis == Axis::Vertical {
            return (LABEL_RISE, CELL_HEIGHT);
        }
        let format = &self.scale.format;
        let number = Label::new(value, format, context).columns() * context.cell_width();
        let unit = if is_last { count(format.unit_in(context)) } else { 0 };
        (number / 2, number + unit * context.cell_width())
    }
}
