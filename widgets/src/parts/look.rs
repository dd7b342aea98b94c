//! What the theme decides.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::theme::{Border, Focus, Title};
use t6963c_ui_core::{Align, Axis, CELL_HEIGHT, Canvas, Context, Extent, Rect};

use super::pen;

/// The extent of a widget that needs this many cells.
pub(crate) fn cells(context: &Context, axis: Axis, columns: i32, rows: i32) -> Extent {
    Extent::exactly(dots(context, axis, columns, rows))
}

/// The extent of a widget that needs this many cells, and grows across.
pub(crate) fn wide(context: &Context, axis: Axis, columns: i32, rows: i32) -> Extent {
    if axis == Axis::Horizontal {
        growing(context, axis, columns, rows)
    } else {
        cells(context, axis, columns, rows)
    }
}

/// The extent of a widget that needs this many cells, and grows both ways.
pub(crate) fn growing(context: &Context, axis: Axis, columns: i32, rows: i32) -> Extent {
    Extent::growing(dots(context, axis, columns, rows))
}

#[inline(never)]
fn dots(context: &Context, axis: Axis, columns: i32, rows: i32) -> i32 {
    if axis == Axis::Horizontal {
        columns.min(i16::MAX.into()) * context.cell_width()
    } else {
        rows.min(i16::MAX.into()) * CELL_HEIGHT
    }
}

/// The first row of cells, across the whole widget.
pub(crate) fn top_row(context: &Context) -> Rect {
    Rect::new(0, 0, context.area().right(), CELL_HEIGHT)
}

/// The whole cells of `row`, less the first and last, which are for the focus mark.
#[inline(never)]
pub(crate) fn inside(context: &Context, row: Rect) -> Rect {
    let cell = context.cell_width();
    Rect::new(
        row.left() + cell,
        row.top(),
        (context.columns_in(row.width()) - 2) * cell,
        row.height(),
    )
}

fn flank(context: &Context, canvas: &mut Canvas<'_>, row: Rect, [left, right]: [char; 2]) {
    canvas.character(Point::new(inside(context, row).right(), row.top()), right);
    canvas.character(row.top_left(), left);
}

/// Marks a row that has been written as having the focus.
#[inline(never)]
pub(crate) fn focus(context: &Context, canvas: &mut Canvas<'_>, row: Rect) {
    match context.theme().focus {
        Focus::Pointer => canvas.character(row.top_left(), '►'),
        Focus::Brackets => flank(context, canvas, row, ['[', ']']),
        _ => canvas.invert(row),
    }
}

/// Marks the chosen one of several that stand side by side and are highlighted anyway.
pub(crate) fn pointers(context: &Context, canvas: &mut Canvas<'_>, row: Rect) {
    flank(context, canvas, row, ['►', '◄']);
}

pub(crate) fn button(
    context: &Context,
    canvas: &mut Canvas<'_>,
    row: Rect,
    text: &str,
    focused: bool,
) {
    pen::line(context, canvas, inside(context, row), text, Align::Center);
    match (focused, context.theme().focus) {
        (true, Focus::Pointer) => pointers(context, canvas, row),
        (true, _) => focus(context, canvas, row),
        (false, Focus::Brackets) => {}
        (false, _) => flank(context, canvas, row, ['[', ']']),
    }
}

/// Draws a title bar in `row`, with what `write` puts on it through [`caption`].
pub(crate) fn title(
    context: &Context,
    canvas: &mut Canvas<'_>,
    row: Rect,
    write: impl FnOnce(&mut Canvas<'_>),
) {
    let lines: &[i32] = match context.theme().title {
        Title::Ruled => &[3],
        Title::Striped => &[0, 2, 4, 6],
        _ => &[],
    };
    for y in lines {
        canvas.fill(Rect::new(row.left(), row.top() + y, row.width(), 1));
    }
    write(canvas);
    if lines.is_empty() {
        canvas.invert(row);
    }
}

/// Writes on a line or title bar, and clears a cell at each side. Returns the text's cells.
#[inline(never)]
pub(crate) fn caption(
    context: &Context,
    canvas: &mut Canvas<'_>,
    room: Rect,
    text: &str,
    align: Align,
) -> Rect {
    let written = pen::line(context, canvas, room, text, align);
    if !written.is_empty() {
        for x in [written.left() - context.cell_width(), written.right()] {
            canvas.text(Point::new(x, room.top()), " ");
        }
    }
    written
}

/// A line along the inside of `rect`'s edges, which stops `corner` dots short of each corner.
#[inline(never)]
pub(crate) fn outline(canvas: &mut Canvas<'_>, rect: Rect, corner: i32) {
    if rect.is_empty() {
        return;
    }
    let (across, down) = (rect.inset(corner, 0), rect.inset(0, corner));
    for (x, y) in [(rect.left(), rect.top()), (rect.right() - 1, rect.bottom() - 1)] {
        canvas.fill(Rect::new(across.left(), y, across.width(), 1));
        canvas.fill(Rect::new(x, down.top(), 1, down.height()));
    }
}

/// The theme's border, through the middle of the outermost cells of `rect`.
pub(crate) fn border(context: &Context, canvas: &mut Canvas<'_>, rect: Rect) {
    let line = rect.inset(context.cell_width() / 2 - 1, 3);
    match context.theme().border {
        Border::Round if line.width() > 4 && line.height() > 4 => {
            outline(canvas, line, 2);
            for x in [line.left() + 1, line.right() - 2] {
                canvas.dot(Point::new(x, line.top() + 1));
                canvas.dot(Point::new(x, line.bottom() - 2));
            }
        }
        Border::Double => {
            outline(canvas, line.inset(-1, -1), 0);
            outline(canvas, line.inset(1, 1), 0);
        }
        _ => outline(canvas, line, 0),
    }
}
