//! The borders of frames, and the boxes of dialogs, alarms and toasts.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::theme::{Border, Popup};
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Rect};

use super::shapes::{outline, round_off};
use super::titles::caption;
use crate::parts::pen;

/// The theme's border, through the middle of the outermost cells of `rect`.
pub(crate) fn border(context: &Context, canvas: &mut Canvas<'_>, rect: Rect) {
    let line = border_line(context, rect);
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

fn border_line(context: &Context, rect: Rect) -> Rect {
    rect.inset(context.cell_width() / 2 - 1, 3)
}

/// Covers `rect` with an empty box that has `title` in its top row. Returns the title's cells.
pub(crate) fn popup(context: &Context, canvas: &mut Canvas<'_>, rect: Rect, title: &str) -> Rect {
    canvas.erase(rect);
    let top_row = Rect::new(rect.left(), rect.top(), rect.width(), CELL_HEIGHT);
    let room = top_row.inset(2 * context.cell_width(), 0);
    if context.theme().popup != Popup::Window {
        border(context, canvas, rect);
        return caption(context, canvas, room, title, Align::Center);
    }

    let line = border_line(context, rect);
    outline(canvas, line, 1);
    let shadow = Rect::new(line.left() + 1, line.top() + 1, line.width(), line.height());
    canvas.fill(Rect::new(shadow.left() + 1, shadow.bottom() - 1, shadow.width() - 2, 1));
    canvas.fill(Rect::new(shadow.right() - 1, shadow.top() + 1, 1, shadow.height() - 2));
    canvas.dot(Point::new(line.right() - 1, line.bottom() - 1));
    if title.is_empty() || !has_title_bar(context) {
        return caption(context, canvas, room, title, Align::Center);
    }

    let bar = Rect::new(line.left(), rect.top(), line.width() + 1, CELL_HEIGHT);
    canvas.erase(bar);
    let written = pen::line(context, canvas, room, title, Align::Center);
    canvas.invert(bar);
    round_off(canvas, bar, bar.top(), 2);
    round_off(canvas, bar, bar.top() + 1, 1);
    written
}

/// On a low screen a window reaches up to the page's own title bar, and two would run together.
fn has_title_bar(context: &Context) -> bool {
    context.rows() >= 12
}

/// Makes an alarm of the box that [`popup`] painted in `rect`, with its title in `title`.
pub(crate) fn alert(context: &Context, canvas: &mut Canvas<'_>, rect: Rect, title: Rect) {
    let cell = context.cell_width();
    if context.theme().popup != Popup::Window {
        canvas.blink(title);
        return canvas.invert(title.inset(-cell, 0));
    }
    let on_bar = has_title_bar(context) && !title.is_empty();
    if !on_bar && !title.is_empty() {
        canvas.invert(title.inset(-cell, 0));
    }
    for column in [1, context.columns_in(rect.width()) - 2] {
        let sign = Rect::new(rect.left() + column * cell, rect.top(), cell, CELL_HEIGHT);
        canvas.character(sign.top_left(), '!');
        canvas.blink(sign);
        if on_bar {
            canvas.invert(sign);
        }
    }
}
