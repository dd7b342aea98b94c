//! The dots that each style of series makes of its samples.

use core::ops::Range;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Rect};

use super::footprint::Survey;
use super::series::Style;
use super::trace::Trace;
use crate::chart::stroke::{self, Pen, Stroke, between};

/// The rows of the arrowhead that marks a value beyond the range.
const ARROW: i32 = 3;

/// How many columns to each side of a sample its own dots can reach.
pub(super) fn reach(trace: &Trace<'_>) -> i32 {
    let bar = if trace.series.style == Style::Bars { trace.axes.bar_width / 2 } else { 0 };
    bar.max(ARROW - 1)
}

/// Paints the samples in `columns`, and the lines to and from them. The canvas is clipped to the plot.
pub(super) fn paint(trace: &Trace<'_>, columns: Range<i32>, canvas: &mut Canvas<'_>) {
    let (samples, plot, base) = (trace.around(columns), trace.axes.plot, trace.base());
    match trace.series.style {
        Style::Line(stroke) => paint_line(trace, samples, stroke, canvas),
        Style::Filled => {
            paint_line(trace, samples.clone(), Stroke::Solid, canvas);
            let mut last = None;
            for dot in samples.map(|index| trace.dot(index)) {
                if let Some(at) = dot {
                    shade(
                        last.unwrap_or(at),
                        at,
                        |row| between(tip(row, plot, base), base),
                        canvas,
                    );
                }
                last = dot;
            }
        }
        style => {
            let dots = samples.filter_map(|index| trace.dot(index));
            for at in dots.filter(|at| (plot.left()..plot.right()).contains(&at.x)) {
                if style == Style::Bars {
                    canvas.fill(bar(trace, at, base));
                } else {
                    cross(at, canvas);
                }
                if is_beyond(at, plot) {
                    arrowhead(at, plot, canvas);
                }
            }
        }
    }
}

#[inline(never)] // By itself, the loop keeps more of its values in a Cortex-M0's few registers.
fn paint_line(trace: &Trace<'_>, samples: Range<usize>, stroke: Stroke, canvas: &mut Canvas<'_>) {
    let (plot, has_end) = (trace.axes.plot, samples.end == trace.count);
    let mut pen = Pen::new(stroke, canvas);
    for index in samples {
        let dot = trace.dot(index);
        pen.draw_to(dot, canvas);
        if let Some(at) = dot.filter(|&at| is_beyond(at, plot)) {
            arrowhead(at, plot, canvas);
        }
    }
    if has_end {
        pen.draw_to(None, canvas);
    }
}

/// Tells `survey` of all dots that the trace has in `columns`.
pub(super) fn outline(trace: &Trace<'_>, columns: Range<i32>, survey: &mut Survey<'_>) {
    let (style, base, reach) = (trace.series.style, trace.base(), reach(trace));
    let samples = trace.around(columns.start - reach..columns.end + reach);
    if let Style::Line(_) = style {
        return outline_by(trace, samples, survey, |from, at| {
            [between(from.x, at.x), between(from.y, at.y)]
        });
    }
    outline_by(trace, samples, survey, |from, at| match style {
        Style::Points => [at.x - 1..at.x + 2, at.y - 1..at.y + 2],
        Style::Bars => [at.x - reach..at.x + reach + 1, between(at.y, base)],
        _ => [between(from.x, at.x), from.y.min(at.y).min(base)..from.y.max(at.y).max(base) + 1],
    });
}

/// `extent` gives the columns and rows of a sample's dots, from the sample before and itself.
#[inline(never)] // See `paint_line`.
fn outline_by(
    trace: &Trace<'_>,
    samples: Range<usize>,
    survey: &mut Survey<'_>,
    extent: impl Fn(Point, Point) -> [Range<i32>; 2],
) {
    let (plot, reach) = (trace.axes.plot, reach(trace));
    let mut last = None;
    for index in samples {
        let dot = trace.dot(index);
        if let Some(at) = dot {
            let [columns, rows] = extent(last.unwrap_or(at), at);
            survey.cover(columns, rows);
            if is_beyond(at, plot) {
                let edge = at.y.max(plot.top()).min(plot.bottom() - 1);
                survey.cover(at.x - reach..at.x + reach + 1, edge - ARROW..edge + ARROW);
            }
        }
        last = dot;
    }
}

fn is_beyond(sample: Point, plot: Rect) -> bool {
    !(plot.top()..plot.bottom()).contains(&sample.y)
}

/// Paints a style's example for the legend.
pub(super) fn example(style: Style, room: Rect, canvas: &mut Canvas<'_>) {
    let (left, right) = (room.left(), room.right() - 1);
    let (top, middle, base) = (room.top() + 1, room.top() + 3, room.top() + 6);
    let mut line = |stroke, y| {
        let mut pen = Pen::new(stroke, canvas);
        for x in [left, right] {
            pen.draw_to(Some(Point::new(x, y)), canvas);
        }
    };
    match style {
        Style::Line(stroke) => line(stroke, middle),
        Style::Filled => {
            line(Stroke::Solid, top);
            shade(Point::new(left, top), Point::new(right, top), |row| between(row, base), canvas);
        }
        Style::Points => {
            [left + 2, right - 2].into_iter().for_each(|x| cross(Point::new(x, middle), canvas))
        }
        Style::Bars => {
            for (x, top) in [(right - 8, middle), (right - 3, top)] {
                canvas.fill(Rect::new(x, top, 4, base + 1 - top));
            }
        }
    }
}

fn cross(at: Point, canvas: &mut Canvas<'_>) {
    canvas.vertical(at.x, at.y - 1..at.y + 2);
    canvas.dot(Point::new(at.x - 1, at.y));
    canvas.dot(Point::new(at.x + 1, at.y));
}

/// Inks every other column along a line, in the rows that `shaded` gives for the line's row.
fn shade(from: Point, to: Point, shaded: impl Fn(i32) -> Range<i32>, canvas: &mut Canvas<'_>) {
    let visible = canvas.visible();
    stroke::line(from, to, visible.left()..visible.right(), |x, rows| {
        if x % 2 == 0 {
            canvas.vertical(x, shaded(rows.start));
        }
    });
}

fn bar(trace: &Trace<'_>, end: Point, base: i32) -> Rect {
    let (rows, width) = (between(tip(end.y, trace.axes.plot, base), base), trace.axes.bar_width);
    Rect::new(end.x - width / 2, rows.start, width, rows.end - rows.start)
}

/// Where a bar or shading ends. Beyond the range, it stops short of the arrowhead.
fn tip(row: i32, plot: Rect, base: i32) -> i32 {
    if row < plot.top() {
        (plot.top() + ARROW + 1).min(base)
    } else if row >= plot.bottom() {
        (plot.bottom() - ARROW - 2).max(base)
    } else {
        row
    }
}

/// Points from the top or bottom edge to a sample beyond it.
#[cold]
fn arrowhead(sample: Point, plot: Rect, canvas: &mut Canvas<'_>) {
    if !(plot.left()..plot.right()).contains(&sample.x) {
        return;
    }
    let (edge, inward) =
        if sample.y < plot.top() { (plot.top(), 1) } else { (plot.bottom() - 1, -1) };
    for depth in 0..ARROW {
        canvas.fill(Rect::new(sample.x - depth, edge + depth * inward, 2 * depth + 1, 1));
    }
}
