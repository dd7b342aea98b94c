//! One line of built-in text in a given room.

use core::fmt;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, Canvas, Context, Rect};

use super::text::{CUT_MARK, count};

/// Writes from left to right. Where text goes past the end, the last cell shows that it is cut.
pub(crate) struct Pen<'a, 'c> {
    canvas: &'a mut Canvas<'c>,
    at: Point,
    cell_width: i32,
    columns: i32,
    written: i32,
}

impl<'a, 'c> Pen<'a, 'c> {
    #[inline(never)]
    pub(crate) fn new(context: &Context, canvas: &'a mut Canvas<'c>, room: Rect) -> Self {
        Self {
            canvas,
            at: room.top_left(),
            cell_width: context.cell_width(),
            columns: context.columns_in(room.width()),
            written: 0,
        }
    }

    /// Skips cells, so that a text of `length` characters stands as `align` says.
    pub(crate) fn align(&mut self, align: Align, length: i32) {
        self.written += align.offset(self.columns - length);
    }

    #[inline(never)]
    pub(crate) fn put(&mut self, text: &str) {
        let (room, length) = (self.columns - self.written, count(text));
        let cell = |column| Point::new(self.at.x + column * self.cell_width, self.at.y);
        if length <= room {
            self.canvas.text(cell(self.written), text);
        } else if room >= 0 && self.columns > 0 {
            let Point { x, y } = cell(self.written);
            self.canvas.clipped(Rect::new(x, y, (room - 1) * self.cell_width, 8), |canvas| {
                canvas.text(Point::new(x, y), text)
            });
            self.canvas.character(cell(self.columns - 1), CUT_MARK);
        }
        self.written = (self.written + length).min(self.columns + 1);
    }

    /// The cells from the room's start to where the pen stands.
    fn reached(&self) -> i32 {
        self.written.min(self.columns)
    }
}

impl fmt::Write for Pen<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.put(text);
        Ok(())
    }
}

/// Writes `text` in the top row of `room`, and returns the cells that it took.
#[inline(never)]
pub(crate) fn line(
    context: &Context,
    canvas: &mut Canvas<'_>,
    room: Rect,
    text: &str,
    align: Align,
) -> Rect {
    let mut pen = Pen::new(context, canvas, room);
    if align != Align::Start {
        pen.align(align, count(text));
    }
    let start = pen.written;
    pen.put(text);
    Rect::new(
        room.left() + start * pen.cell_width,
        room.top(),
        (pen.reached() - start) * pen.cell_width,
        8,
    )
}

/// Counts the characters that are written to it.
pub(crate) struct Ruler(pub(crate) i32);

impl fmt::Write for Ruler {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.saturating_add(count(text));
        Ok(())
    }
}
