//! The dots that each style of series makes of its samples.

use core::ops::Range;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Rect};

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

/// Paints all that the trace has in `columns`. The canvas is clipped to the plot.
pub(super) fn paint(trace: &Trace<'_>, columns: Range<i32>, canvas: &mut Canvas<'_>) {
    let (style, plot, base) = (trace.series.style, trace.axes.plot, trace.base());
    let mut pen =
        Pen::new(if let Style::Line(stroke) = style { stroke } else { Stroke::Solid }, canvas);
    let mut last = None;
    trace.visit(columns.start - reach(trace)..columns.end + reach(trace), |sample| {
        match (style, sample) {
            (Style::Line(_), _) | (Style::Filled, None) => pen.draw_to(sample, canvas),
            (Style::Filled, Some(at)) => {
                pen.draw_to(sample, canvas);
                shade(last.unwrap_or(at), at, base, canvas);
            }
            (Style::Points, Some(at)) => cross(at, canvas),
            (Style::Bars, Some(at)) => canvas.fill(bar(trace, at, base)),
            (_, None) => {}
        }
        if let Some(at) = sample.filter(|at| !plot.contains(*at)) {
            arrowhead(at, plot, canvas);
        }
        last = sample;
    });
}

/// Tells `cover` of columns and rows that together hold all that the trace has in `columns`.
pub(super) fn outline(
    trace: &Trace<'_>,
    columns: Range<i32>,
    mut cover: impl FnMut(Range<i32>, Range<i32>),
) {
    let (style, plot, base) = (trace.series.style, trace.axes.plot, trace.base());
    let is_joined = matches!(style, Style::Line(_) | Style::Filled);
    let reach = reach(trace);
    let mut last = None;
    trace.visit(columns.start - reach..columns.end + reach, |sample| {
        if let Some(at) = sample {
            let from: Point = last.filter(|_| is_joined).unwrap_or(at);
            let (across, down) = (between(from.x, at.x), between(from.y, at.y));
            match style {
                Style::Line(_) => cover(across, down),
                Style::Filled => cover(across, down.start.min(base)..down.end.max(base + 1)),
                Style::Points => cover(at.x - 1..at.x + 2, at.y - 1..at.y + 2),
                Style::Bars => cover(at.x - reach..at.x + reach + 1, between(at.y, base)),
            }
            if !plot.contains(at) {
                let edge = at.y.max(plot.top()).min(plot.bottom() - 1);
                cover(at.x - reach..at.x + reach + 1, edge - ARROW..edge + ARROW);
            }
        }
        last = sample;
    });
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
            shade(Point::new(left, top), Point::new(right, top), base, canvas);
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

/// Inks every other column from a line to `base`.
fn shade(from: Point, to: Point, base: i32, canvas: &mut Canvas<'_>) {
    let visible = canvas.visible();
    stroke::line(from, to, visible.left()..visible.right(), |x, rows| {
        if x % 2 == 0 {
            canvas.vertical(x, between(rows.start, base));
        }
    });
}

/// One that ends beyond the range stops short of its arrowhead.
fn bar(trace: &Trace<'_>, end: Point, base: i32) -> Rect {
    let (plot, width) = (trace.axes.plot, trace.axes.bar_width);
    let tip = if end.y < plot.top() {
        (plot.top() + ARROW + 1).min(base)
    } else if end.y >= plot.bottom() {
        (plot.bottom() - ARROW - 2).max(base)
    } else {
        end.y
    };
    let rows = between(tip, base);
    Rect::new(end.x - width / 2, rows.start, width, rows.end - rows.start)
}

/// Points from the top or bottom edge to a sample beyond it.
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
