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
    /// A ruler over the positions `dots`, whose labels may take the positions `room`.
    pub(super) fn new(
        (scale, span): (Scale, Span),
        axis: Axis,
        dots: Range<i32>,
        room: Range<i32>,
        context: &Context,
    ) -> Self {
        let length = (dots.end - 1 - dots.start).max(0);
        let origin = if axis == Axis::Horizontal { dots.start } else { dots.start + length };
        let linear = Linear::new(scale.evened_span(span), length, Precision::Ends);
        let mut ruler = Self { scale, span, axis, origin, length, linear, marks: Vec::new() };
        ruler.marks = ruler.closest_marks(&room, context);
        ruler
    }

    /// Where `value` lies. One outside the span lies outside the ruler.
    pub(crate) fn position(&self, value: i32) -> i32 {
        let distance = self.linear.distance(self.scale.evened(value));
        if self.axis == Axis::Horizontal { self.origin + distance } else { self.origin - distance }
    }

    /// [`position`](Self::position) on a vertical ruler, for the loops over samples.
    #[inline(always)] // See `Linear::held`.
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

    /// The closest round values whose labels have room, or else the ends of the span.
    fn closest_marks(&self, room: &Range<i32>, context: &Context) -> Vec<Mark, MOST_MARKS> {
        let size = i64::from(self.span.size());
        let is_roomy = |step: &i64| step * i64::from(self.length) >= size * i64::from(self.pitch());
        let steps = round_steps().filter(is_roomy).take_while(|&step| step <= size);
        let decades = Ticks::LOGARITHMIC.into_iter().filter(|_| self.has_decades());
        let rules = decades.chain(steps.map(Ticks::Every).filter(|_| !self.has_decades()));

        let is_exact = |mark: &Mark| Label::new(mark.value, &self.scale.format, context).is_exact;
        rules
            .filter_map(|ticks| self.marks_at(ticks.within(self.span), room, context))
            .find(|marks| marks.len() >= 2 && marks.iter().all(is_exact))
            .or_else(|| self.marks_at([self.span.start, self.span.end], room, context))
            .or_else(|| self.marks_at([self.span.start], room, context))
            .unwrap_or_default()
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

    /// The marks for these values, if they and their labels all have room.
    fn marks_at(
        &self,
        values: impl IntoIterator<Item = i32>,
        room: &Range<i32>,
        context: &Context,
    ) -> Option<Vec<Mark, MOST_MARKS>> {
        let mut marks: Vec<Mark, MOST_MARKS> = Vec::new();
        for value in values {
            marks.push(Mark { value, at: self.position(value) as i16, label_at: 0 }).ok()?;
        }
        if marks.first()?.at > marks.last()?.at {
            marks.reverse();
        }
        if self.place_labels(&mut marks, room, context) {
            return Some(marks);
        }
        // A last label that the edge pushes against its neighbour need not cost every other one too.
        let last = marks.pop()?;
        let is_at_edge = self.axis == Axis::Horizontal && room.end - last.at() < self.pitch();
        (is_at_edge && marks.len() > 2 && self.place_labels(&mut marks, room, context))
            .then_some(marks)
    }

    /// Returns whether all have room.
    fn place_labels(&self, marks: &mut [Mark], room: &Range<i32>, context: &Context) -> bool {
        let gap = if self.axis == Axis::Horizontal { context.cell_width() } else { 0 };
        let (last, mut free) = (marks.len() - 1, room.start);
        for (index, mark) in marks.iter_mut().enumerate() {
            let (before, size) = self.label_extent(mark.value, index == last, context);
            let label_at = (mark.at() - before).min(room.end - size).max(room.start);
            if label_at < free || label_at + size > room.end {
                return false;
            }
            mark.label_at = label_at as i16;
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
