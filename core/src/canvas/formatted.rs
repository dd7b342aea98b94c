//! Text that is formatted while it is painted, and so needs no buffer.

use core::fmt::{self, Write};

use embedded_graphics::prelude::Point;

use super::base::Canvas;
use crate::font::takes_cell;

impl Canvas<'_> {
    /// Like [`text`](Self::text), for anything that can be displayed:
    /// `canvas.write(at, format_args!("{hertz} Hz"))`. Returns where the next character would go.
    pub fn write(&mut self, at: Point, text: impl fmt::Display) -> Point {
        let mut cursor = Cursor { canvas: self, at };
        // The cursor never fails, and what was written before `text` itself failed stays.
        let _ = write!(cursor, "{text}");
        cursor.at
    }
}

struct Cursor<'a, 'c> {
    canvas: &'a mut Canvas<'c>,
    at: Point,
}

impl Write for Cursor<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.canvas.text(self.at, text);
        let width = self.canvas.grid.across.dots();
        for _ in text.chars().filter(|&character| takes_cell(character)) {
            self.at.x = self.at.x.saturating_add(width);
        }
        Ok(())
    }
}
