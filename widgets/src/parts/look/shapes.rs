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

/// Switches off `dots` at each end of the line `y` of `rect`, which rounds two corners.
pub(crate) fn round_off(canvas: &mut Canvas<'_>, rect: Rect, y: i32, dots: i32) {
    for x in [rect.left(), rect.right() - dots] {
        canvas.erase(Rect::new(x, y, dots, 1).intersection(rect));
    }
}

/// Reverses a row, and gives it half circles for ends.
pub(super) fn invert_pill(canvas: &mut Canvas<'_>, row: Rect) {
    canvas.invert(row);
    for from_edge in 0..2 {
        round_off(canvas, row, row.top() + from_edge, 2 - from_edge);
        round_off(canvas, row, row.bottom() - 1 - from_edge, 2 - from_edge);
    }
}
