//! The rows above a chart's plot: the cursor's reading, and the legend.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Rect};

use super::cursor::Cursor;
use super::marks;
use super::series::Series;
use crate::parts::text::count;
use crate::parts::{look, pen};
use crate::values::Format;
use crate::values::decimal::Value;

/// The cells before a name in the legend, for the example of its style.
const EXAMPLE: i32 = 3;

/// Writes x at the left and y at the right of the top row, which also bears the focus mark.
pub(super) fn reading(
    cursor: &Cursor,
    formats: [Format; 2],
    context: &Context,
    canvas: &mut Canvas<'_>,
) {
    let row = look::top_row(context);
    let room = context.columns() - 2;
    let needed = |[x, y]: [Format; 2]| x.columns(context) + 1 + y.columns(context);
    // The axes tell the units too, so those give way before any digit does.
    let [x, y] =
        if needed(formats) <= room { formats } else { formats.map(|format| format.unit("")) };
    let x_columns = x.columns(context).min((room - 1 - y.columns(context)).max(room / 2));
    let places = [
        context.cells(1, 0, x_columns, 1),
        context.cells(2 + x_columns, 0, room - 1 - x_columns, 1),
    ];
    let values =
        [cursor.reading.map(|reading| reading.x), cursor.reading.and_then(|reading| reading.y)];
    for ((format, value), place) in [x, y].into_iter().zip(values).zip(places) {
        format.paint(
            value.map_or(Value::Missing, |value| format.value(value)),
            context,
            canvas,
            place,
        );
    }

    if context.has_focus() && cursor.is_held {
        canvas.character(row.top_left(), '◄');
        canvas.character(context.cells(room + 1, 0, 1, 1).top_left(), '►');
        canvas.invert(row);
    } else if context.has_focus() {
        look::focus(context, canvas, row);
    }
}

/// Writes the series that have names against the right end of `row`. Where they do not all fit,
/// each has an equal share.
pub(super) fn legend<'a>(
    series: impl Iterator<Item = &'a Series> + Clone,
    row: i32,
    context: &Context,
    canvas: &mut Canvas<'_>,
) {
    let named = series.filter(|series| !series.name.is_empty());
    let width = |series: &Series| EXAMPLE + count(context.translate(series.name)) + 1;
    let room = context.columns() + 1;
    let fits = named.clone().map(width).sum::<i32>() <= room;
    let share = if fits { room } else { room / named.clone().count().max(1) as i32 };

    let mut column = room - named.clone().map(|series| width(series).min(share)).sum::<i32>();
    for series in named {
        let columns = width(series).min(share);
        let Point { x, y } = context.cells(column, row, 1, 1).top_left();
        let example = Rect::new(x, y, EXAMPLE * context.cell_width() - 2, CELL_HEIGHT);
        marks::example(series.style, example, canvas);
        let name = context.cells(column + EXAMPLE, row, columns - EXAMPLE - 1, 1);
        pen::line(context, canvas, name, context.translate(series.name), Align::Start);
        column += columns;
    }
}
