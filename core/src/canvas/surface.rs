//! What lies under a canvas.

use core::ops::Range;

use embedded_graphics::prelude::Point;

use crate::font::Glyph;
use crate::geometry::Rect;

/// What can be done to a rectangle of dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Clear,
    Set,
    Invert,
    Blink,
}

/// What the simulator wants to know of a painting, besides its dots.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "plain"), expect(dead_code, reason = "only a sheet reads notes"))]
pub(crate) enum Note {
    Widget { area: Rect, focused: bool, type_name: &'static str },
    Unplaced { type_name: &'static str },
    Character { place: Rect, character: char },
    Cut(Point),
    Clipped(char),
    Lacking(char),
}

/// Takes what a canvas paints. Positions are the screen's, and the canvas has clipped them.
///
/// A surface needs only dots and effects. The other methods let it do better.
pub(crate) trait Surface {
    fn dot(&mut self, at: Point, on: bool);

    /// Applies `effect` to a rectangle that is not empty.
    fn apply(&mut self, rect: Rect, effect: Effect);

    /// Switches on some dots of one row.
    fn fill_row(&mut self, xs: Range<i32>, y: i32) {
        xs.for_each(|x| self.dot(Point::new(x, y), true));
    }

    /// Switches on some dots of one column.
    fn fill_column(&mut self, x: i32, ys: Range<i32>) {
        ys.for_each(|y| self.dot(Point::new(x, y), true));
    }

    /// Takes the printable ASCII that `text` begins with, into the cells from the dot `at` on.
    /// Returns how much it took.
    fn put_ascii(&mut self, _at: Point, _text: &[u8]) -> usize {
        0
    }

    /// Takes a character for the whole cell at the dot `at`. Returns whether it did.
    fn put_glyph(&mut self, _at: Point, _glyph: Glyph) -> bool {
        false
    }

    /// Whether notes are worth working out.
    fn reads_notes(&self) -> bool {
        false
    }

    fn note(&mut self, _: Note) {}
}
