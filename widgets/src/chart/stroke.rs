//! Lines between samples, as a run of dots in each column.
//!
//! Whether a dot is ink depends only on its place and on the samples beside it. So any part of a
//! line can be painted by itself, and a line that grows does not crawl.

use core::ops::Range;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::Canvas;

/// Draws a line from `from` to the row `to` in the next column. Each of the two
/// columns has half of the way. The dot `from` is left out, as the line before has drawn it.
#[inline(always)] // Most lines are of this kind, and a call costs about as much as drawing one.
pub(super) fn join(from: Point, to: i32, canvas: &mut Canvas<'_>) {
    let half = ((to - from.y).abs() - 1).max(0) / 2;
    if to > from.y {
        let middle = from.y + 1 + half;
        if half > 0 {
            canvas.vertical(from.x, from.y + 1..middle);
        }
        canvas.vertical(from.x + 1, middle..to + 1);
    } else {
        let middle = from.y - half;
        if half > 0 {
            canvas.vertical(from.x, middle..from.y);
        }
        canvas.vertical(from.x + 1, to..middle.max(to + 1));
    }
}

/// Gives `ink` the runs of any line. It may skip those outside `columns`.
pub(super) fn line(
    from: Point,
    to: Point,
    columns: Range<i32>,
    mut ink: impl FnMut(i32, Range<i32>),
) {
    let (left, right) = if from.x <= to.x { (from, to) } else { (to, from) };
    let (across, down) = (right.x - left.x, right.y - left.y);
    if across == 0 {
        return ink(left.x, between(left.y, right.y));
    }
    // Rows for each column, times 65,536.
    let slope = (down.abs() << 16) / across;
    // A steep line has gone on by half a column where it leaves one.
    let lead = if down.abs() > across { slope / 2 } else { 0x8000 };
    let rows_gone =
        |x: i32| if x < right.x { (slope * (x - left.x) + lead) >> 16 } else { down.abs() };
    for x in left.x.max(columns.start)..(right.x + 1).min(columns.end) {
        let last = rows_gone(x);
        let first = if x > left.x { (rows_gone(x - 1) + 1).min(last) } else { 0 };
        ink(x, between(left.y + first * down.signum(), left.y + last * down.signum()));
    }
}

/// The rows from one to the other, with both.
pub(super) fn between(a: i32, b: i32) -> Range<i32> {
    a.min(b)..a.max(b) + 1
}

/// Which dots of a line are ink.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stroke {
    Solid,
    Dashed,
    Dotted,
}

impl Stroke {
    /// Whether it has ink in this column or, where it is steep, in this row.
    fn has_ink(self, place: i32) -> bool {
        match self {
            Self::Solid => true,
            Self::Dashed => place.rem_euclid(6) < 4,
            Self::Dotted => place % 2 == 0,
        }
    }

    fn is_steep(self, way: Point) -> bool {
        way.y.abs() > way.x.abs() * if self == Self::Dashed { 2 } else { 1 }
    }
}

/// Draws from sample to sample.
pub(super) struct Pen {
    stroke: Stroke,
    /// The part being painted.
    columns: Range<i32>,
    rows: Range<i32>,
    last: Option<Point>,
    /// The rows that the last line went down.
    fall: i32,
}

impl Pen {
    pub(super) fn new(stroke: Stroke, canvas: &Canvas<'_>) -> Self {
        let visible = canvas.visible();
        let (columns, rows) = (visible.left()..visible.right(), visible.top()..visible.bottom());
        Self { stroke, columns, rows, last: None, fall: 0 }
    }

    /// Draws on to the next sample. A missing one leaves a gap.
    #[inline(always)] // See `join`.
    pub(super) fn draw_to(&mut self, next: Option<Point>, canvas: &mut Canvas<'_>) {
        match (core::mem::replace(&mut self.last, next), next) {
            (Some(from), Some(to)) if self.stroke == Stroke::Solid => self.solid(from, to, canvas),
            (Some(from), Some(to)) => self.broken(from, to, canvas),
            // The ends of a line always show, and so does a sample between two gaps.
            (Some(end), None) | (None, Some(end)) => {
                canvas.dot(end);
                self.fall = 0;
            }
            (None, None) => {}
        }
    }

    #[inline(always)] // See `join`.
    fn solid(&self, from: Point, to: Point, canvas: &mut Canvas<'_>) {
        let (top, bottom) = (self.rows.start, self.rows.end);
        if from.y < top && to.y < top || from.y >= bottom && to.y >= bottom {
            return;
        }
        if to.x == from.x + 1 {
            join(from, to.y, canvas);
        } else {
            self.long_solid(from, to, canvas);
        }
    }

    #[inline(never)] // Keeps the loop over the samples small.
    fn long_solid(&self, from: Point, to: Point, canvas: &mut Canvas<'_>) {
        line(from, to, self.columns.clone(), |x, rows| canvas.vertical(x, rows));
    }

    #[inline(never)] // As above.
    fn broken(&mut self, from: Point, to: Point, canvas: &mut Canvas<'_>) {
        let (stroke, way) = (self.stroke, to - from);
        let before = core::mem::replace(&mut self.fall, way.y);
        // No peak may be lost between two dashes.
        let is_peak = before.signum() != way.y.signum() && before.abs().max(way.y.abs()) > 1;
        if is_peak {
            canvas.dot(from);
        }
        let is_steep = stroke.is_steep(way);
        line(from, to, self.columns.clone(), |x, rows| {
            let rows = rows.start.max(self.rows.start)..rows.end.min(self.rows.end);
            for y in rows.filter(|&y| stroke.has_ink(if is_steep { y } else { x })) {
                canvas.dot(Point::new(x, y));
            }
        });
    }
}
