//! The room that a widget asks for, and the parts of its rows.

use t6963c_ui_core::{Axis, CELL_HEIGHT, Context, Extent, Rect};

/// The extent of a widget that needs this many cells.
pub(crate) fn cells(context: &Context, axis: Axis, columns: i32, rows: i32) -> Extent {
    Extent::exactly(dots(context, axis, columns, rows))
}

/// The extent of a widget that needs this many cells, and grows across.
pub(crate) fn wide(context: &Context, axis: Axis, columns: i32, rows: i32) -> Extent {
    match axis {
        Axis::Horizontal => growing(context, axis, columns, rows),
        Axis::Vertical => cells(context, axis, columns, rows),
    }
}

/// The extent of a widget that needs this many cells, and grows both ways.
pub(crate) fn growing(context: &Context, axis: Axis, columns: i32, rows: i32) -> Extent {
    Extent::growing(dots(context, axis, columns, rows))
}

fn dots(context: &Context, axis: Axis, columns: i32, rows: i32) -> i32 {
    match axis {
        Axis::Horizontal => columns.min(i16::MAX.into()) * context.cell_width(),
        Axis::Vertical => rows.min(i16::MAX.into()) * CELL_HEIGHT,
    }
}

/// The cells across that a width of `dots` reaches into.
pub(crate) fn columns_for(context: &Context, dots: i32) -> i32 {
    context.columns_in(dots + context.cell_width() - 1)
}

/// The first row of cells, across the whole widget.
pub(crate) fn top_row(context: &Context) -> Rect {
    Rect::new(0, 0, context.area().right(), CELL_HEIGHT)
}

/// The whole cells of `row`, less the first and last, which are for the focus mark.
pub(crate) fn inside(context: &Context, row: Rect) -> Rect {
    let cell = context.cell_width();
    let columns = context.columns_in(row.width()) - 2;
    Rect::new(row.left() + cell, row.top(), columns * cell, row.height())
}

/// The last whole cells across, down the whole widget: the place of a scroll bar.
pub(crate) fn last_column(context: &Context) -> Rect {
    let cell = context.cell_width();
    Rect::new((context.columns() - 1) * cell, 0, cell, context.area().height())
}
