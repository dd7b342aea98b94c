//! Title bars, and text that stands on a line.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::theme::Title;
use t6963c_ui_core::{Align, Canvas, Context, Rect};

use crate::parts::pen;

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
