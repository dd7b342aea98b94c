//! Plain shapes, the same in every theme.

use t6963c_ui_core::{Canvas, Rect};

/// A line along the inside of `rect`'s edges, which stops `corner` dots short of each corner.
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

/// Switches off the first and last dot of `rect` in the line `y`, which rounds two corners.
pub(crate) fn round_off(canvas: &mut Canvas<'_>, rect: Rect, y: i32) {
    canvas.erase(Rect::new(rect.left(), y, 1, 1));
    canvas.erase(Rect::new(rect.right() - 1, y, 1, 1));
}

/// Reverses `rect`, and rounds its four corners.
pub(crate) fn invert_rounded(canvas: &mut Canvas<'_>, rect: Rect) {
    canvas.invert(rect);
    round_off(canvas, rect, rect.top());
    round_off(canvas, rect, rect.bottom() - 1);
}
