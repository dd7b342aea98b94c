//! One line of text in the cell font, in a given room.

use core::fmt;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Rect};

use super::text::count;

/// Writes from left to right. Where text goes past the end, the last cell shows that it is cut.
pub(crate) struct Pen<'a, 'c> {
    canvas: &'a mut Canvas<'c>,
    start: Point,
    cell_width: i32,
    columns: i32,
    /// Where the next character goes. Once text has been cut, it is one more than `columns`.
    column: i32,
}

impl<'a, 'c> Pen<'a, 'c> {
    pub(crate) fn new(context: &Context, canvas: &'a mut Canvas<'c>, room: Rect) -> Self {
        Self {
            canvas,
            start: room.top_left(),
            cell_width: context.cell_width(),
            columns: context.columns_in(room.width()),
            column: 0,
        }
    }

    /// Skips cells, so that a text of `length` characters stands as `align` says.
    pub(crate) fn align(&mut self, align: Align, length: i32) {
        self.column += align.offset(self.columns - length);
    }

    pub(crate) fn put(&mut self, text: &str) {
        let end = self.column + count(text);
        let was_cut = self.column > self.columns;
        if end <= self.columns {
            self.canvas.text(self.place(self.column), text);
        } else if !was_cut && self.columns > 0 {
            let last = self.columns - 1;
            let kept = self.cells(self.column, last);
            self.canvas.clipped(kept, |canvas| canvas.text(kept.top_left(), text));
            self.canvas.cut_mark(self.place(last));
        }
        self.column = end.min(self.columns + 1);
    }

    fn place(&self, column: i32) -> Point {
        self.start + Point::new(column * self.cell_width, 0)
    }

    /// The dots from the column `first` to the one before `end`.
    fn cells(&self, first: i32, end: i32) -> Rect {
        let Point { x, y } = self.place(first);
        Rect::new(x, y, (end - first) * self.cell_width, CELL_HEIGHT)
    }
}

impl fmt::Write for Pen<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.put(text);
        Ok(())
    }
}

/// Writes `text` in the top row of `room`, and returns the cells that it took.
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
    let first = pen.column;
    pen.put(text);
    pen.cells(first, pen.column.min(pen.columns))
}

/// Puts the cut mark in the last cell of `written`. A text that was cut to its capacity ends in
/// that mark already, but only this tells the simulator of it.
pub(crate) fn mark_cut(context: &Context, canvas: &mut Canvas<'_>, written: Rect) {
    if !written.is_empty() {
        canvas.cut_mark(Point::new(written.right() - context.cell_width(), written.top()));
    }
}

/// Counts the cells of what is written to it.
pub(crate) struct Ruler(pub(crate) i32);

impl fmt::Write for Ruler {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.saturating_add(count(text));
        Ok(())
    }
}
