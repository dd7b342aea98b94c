//! The marks of the focus, of buttons and of an open edit.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::theme::{Cursor, Focus};
use t6963c_ui_core::{Align, Canvas, Context, Rect};

use super::room::inside;
use super::shapes::{invert_pill, outline, round_off};
use crate::parts::pen;

/// The dots that a rounded mark leaves free at each end of its row.
const MARGIN: i32 = 2;

/// Whether the theme rounds what it reverses.
pub(crate) fn is_rounded(context: &Context) -> bool {
    context.theme().focus == Focus::Rounded
}

/// Marks a row that has been written as having the focus.
pub(crate) fn focus(context: &Context, canvas: &mut Canvas<'_>, row: Rect) {
    match context.theme().focus {
        Focus::Pointer => canvas.character(row.top_left(), '►'),
        Focus::Brackets => flank(context, canvas, row, ['[', ']']),
        Focus::Rounded => invert_pill(canvas, row.inset(MARGIN, 0)),
        _ => canvas.invert(row),
    }
}

/// Marks the selected row of a list that does not have the focus.
pub(crate) fn selection(context: &Context, canvas: &mut Canvas<'_>, row: Rect) {
    canvas.text(row.top_left(), if is_rounded(context) { "›" } else { "·" });
}

/// Reverses the caption of an indicator that is on. Neighbours keep a gap between them.
pub(crate) fn badge(context: &Context, canvas: &mut Canvas<'_>, row: Rect) {
    let badge = row.inset(MARGIN, 0);
    canvas.invert(badge);
    if is_rounded(context) {
        round_off(canvas, badge, badge.top(), 1);
        round_off(canvas, badge, badge.bottom() - 1, 1);
    }
}

/// Marks the chosen one of several that stand side by side and are highlighted anyway.
pub(crate) fn pointers(context: &Context, canvas: &mut Canvas<'_>, row: Rect) {
    flank(context, canvas, row, ['►', '◄']);
}

fn flank(context: &Context, canvas: &mut Canvas<'_>, row: Rect, [left, right]: [char; 2]) {
    canvas.character(Point::new(inside(context, row).right(), row.top()), right);
    canvas.character(row.top_left(), left);
}

/// Paints a button with its caption in the middle of `row`.
pub(crate) fn button(
    context: &Context,
    canvas: &mut Canvas<'_>,
    row: Rect,
    text: &str,
    focused: bool,
) {
    let written = pen::line(context, canvas, inside(context, row), text, Align::Center);
    match (focused, context.theme().focus) {
        (_, Focus::Rounded) => {
            let spare = (written.left() - row.left()).min(row.right() - written.right());
            rounded_button(canvas, written, spare.min(2 * context.cell_width()), focused);
        }
        (true, Focus::Pointer) => pointers(context, canvas, row),
        (true, _) => focus(context, canvas, row),
        (false, Focus::Brackets) => {}
        (false, _) => flank(context, canvas, row, ['[', ']']),
    }
}

/// A button that hugs its `caption`, as one across the whole panel would look like a title.
fn rounded_button(canvas: &mut Canvas<'_>, caption: Rect, padding: i32, focused: bool) {
    let button = caption.inset(-padding, 0);
    if focused {
        return invert_pill(canvas, button);
    }
    // A line above and below the caption would touch its letters, so only the ends have one.
    for left in [button.left(), caption.right() + 1] {
        let end = Rect::new(left, button.top(), padding - 1, button.height());
        canvas.clipped(end, |canvas| outline(canvas, button, 1));
    }
}

/// Marks `part` of a value as that which keys change. `text` is what has been written there.
pub(crate) fn cursor(context: &Context, canvas: &mut Canvas<'_>, part: Rect, text: &str) {
    if context.theme().cursor != Cursor::Underline {
        return canvas.invert(part);
    }
    canvas.clipped(part, |canvas| canvas.text(part.top_left() - Point::new(0, 1), text));
    let line = Rect::new(part.left(), part.bottom() - 1, part.width(), 1).intersection(part);
    canvas.erase(line);
    // A character's five columns stand at the right of its cell.
    let blank = context.cell_width() - 5;
    canvas.fill(Rect::new(line.left() + blank, line.top(), line.width() - blank, line.height()));
}

/// Marks a row that has been written as having an open edit of the value in `value`.
pub(crate) fn editing(context: &Context, canvas: &mut Canvas<'_>, row: Rect, value: Rect) {
    if context.theme().cursor != Cursor::Underline || !is_rounded(context) {
        return canvas.character(row.top_left(), '*');
    }
    // The focus stays on the caption, and leaves the value clear to read.
    focus(
        context,
        canvas,
        Rect::new(row.left(), row.top(), value.left() - row.left(), row.height()),
    );
}
