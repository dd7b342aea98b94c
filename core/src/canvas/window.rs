//! The few cells that are being painted. A cell stays a ROM character until dots touch it.

use crate::drawing::{DRAWING, Drawing};
use crate::font::rom;
use crate::geometry::{Axis, Grid, Rect};
use crate::tile::Tile;

/// What a painted cell shows: a ROM code in the low byte, and flags above it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Look(pub(crate) u16);

impl Look {
    pub(crate) const BLANK: Self = Self(0);
    /// The cell shows its dots, not its code.
    pub(crate) const DOTS: u16 = 1 << 8;
    pub(crate) const REVERSE: u16 = 1 << 9;
    /// The whole cell blinks, so the controller can do it.
    pub(crate) const BLINK: u16 = 1 << 10;
    /// The dots are those of the present half blink.
    pub(crate) const TIMED: u16 = 1 << 11;
    /// The dots are those of a character that the ROM lacks, and nothing has drawn on them.
    /// It sends the first dot there through `turn_to_dots`, which notes that the page draws.
    const CHARACTER: u16 = 1;

    #[inline(always)]
    pub(crate) fn has(self, flags: u16) -> bool {
        self.0 & flags != 0
    }

    #[inline(always)]
    pub(crate) fn code(self) -> u8 {
        self.0 as u8
    }
}

/// A rectangle of cells.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(crate) struct Cells {
    pub(crate) column: u8,
    pub(crate) row: u8,
    pub(crate) columns: u8,
    pub(crate) rows: u8,
}

impl Cells {
    pub(crate) const NONE: Self = Self { column: 0, row: 0, columns: 0, rows: 0 };

    pub(crate) fn dots(self, grid: &Grid) -> Rect {
        let (width, left, top) =
            (grid.cell(Axis::Horizontal), i32::from(self.column), i32::from(self.row));
        let (right, bottom) = (left + i32::from(self.columns), top + i32::from(self.rows));
        let (right, bottom) =
            ((right * width).min(grid.screen().right()), (bottom * 8).min(grid.screen().bottom()));
        Rect::from_near_edges(left * width, top * 8, right, bottom)
    }
}

/// What can be done to a rectangle of dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Clear,
    Set,
    Invert,
    Blink,
}

/// Positions are the panel's, and the canvas has clipped them to the window.
pub(crate) struct Window<'a> {
    looks: &'a mut [Look],
    dots: &'a mut [Tile],
    /// The index that the panel's top left cell would have.
    base: i32,
    stride: i32,
    hide_blink: bool,
    pub(super) grid: &'a Grid,
    pub(super) drawing: Option<&'static Drawing>,
}

impl<'a> Window<'a> {
    #[inline(always)]
    pub(crate) fn new(
        looks: &'a mut [Look],
        dots: &'a mut [Tile],
        cells: Cells,
        grid: &'a Grid,
        hide_blink: bool,
        drawing: Option<&'static Drawing>,
    ) -> Self {
        let stride = i32::from(cells.columns);
        let base = -(i32::from(cells.row) * stride + i32::from(cells.column));
        Self { looks, dots, base, stride, hide_blink, grid, drawing }
    }

    /// Notes that the page draws. Whatever takes dots from a widget calls this.
    #[inline(always)]
    pub(super) fn draws(&mut self) {
        self.drawing = Some(&DRAWING);
    }

    #[inline(always)]
    pub(super) fn index(&self, column: i32, row: i32) -> usize {
        (self.base + row * self.stride + column) as usize
    }

    #[inline(always)]
    pub(super) fn put_code(&mut self, index: usize, code: u8) {
        if let Some(look) = self.looks.get_mut(index) {
            *look = Look(code.into());
        }
    }

    /// Writes the printable ASCII that `bytes` begins with, in at most `cells`. Returns how much.
    #[inline(never)]
    pub(super) fn put_ascii(&mut self, index: usize, cells: usize, bytes: &[u8]) -> usize {
        let looks = self.looks.get_mut(index..index + cells).unwrap_or_default();
        let most = looks.len().min(bytes.len());
        for written in 0..most {
            let code = u16::from(bytes[written]).wrapping_sub(b' '.into());
            if code > u16::from(b'~' - b' ') {
                return written;
            }
            looks[written] = Look(code);
        }
        most
    }

    pub(super) fn put_tile(&mut self, index: usize, tile: Tile) {
        if let (Some(look), Some(dots)) = (self.looks.get_mut(index), self.dots.get_mut(index)) {
            *look = Look(Look::DOTS | Look::CHARACTER);
            *dots = tile.masked(self.grid.full_line, 0);
        }
    }

    #[inline(always)]
    pub(super) fn put_dot(&mut self, x: i32, y: i32, on: bool) {
        let column = self.grid.cells_in(Axis::Horizontal, x);
        let bit = 1 << ((column + 1) * self.grid.cell(Axis::Horizontal) - 1 - x);
        if let Some(dots) = self.open(self.index(column, y >> 3)) {
            let line = &mut dots.0[y as usize & 7];
            *line = if on { *line | bit } else { *line & !bit };
        }
    }

    /// A cell's dots, exactly as they show, ready to be changed.
    #[inline(always)]
    fn open(&mut self, index: usize) -> Option<&mut Tile> {
        if self.looks.get(index)?.0 & !Look::TIMED != Look::DOTS {
            self.turn_to_dots(index);
        }
        self.dots.get_mut(index)
    }

    #[inline(never)]
    fn turn_to_dots(&mut self, index: usize) {
        self.draws();
        let (Some(look), Some(dots)) = (self.looks.get_mut(index), self.dots.get_mut(index)) else {
            return;
        };
        if look.has(Look::BLINK) && self.hide_blink {
            *dots = Tile::BLANK;
        } else if !look.has(Look::DOTS) {
            *dots = rom::tile(look.code());
        }
        if look.has(Look::REVERSE) {
            *dots = dots.masked(u8::MAX, self.grid.full_line);
        }
        *look = Look(if look.has(Look::BLINK | Look::TIMED) {
            Look::DOTS | Look::TIMED
        } else {
            Look::DOTS
        });
    }

    /// Applies `effect` to a rectangle that is not empty.
    pub(super) fn apply(&mut self, rect: Rect, effect: Effect) {
        let (width, full) = (self.grid.cell(Axis::Horizontal), self.grid.full_line);
        let first = self.grid.cells_in(Axis::Horizontal, rect.left());
        let last = self.grid.cells_in(Axis::Horizontal, rect.right() - 1);
        // Dots beyond the panel's edge never show, so a cell that the edge cuts counts as whole.
        let beyond = if rect.right() == self.grid.screen().right() {
            0
        } else {
            (last + 1) * width - rect.right()
        };
        let bottom = if rect.bottom() == self.grid.screen().bottom() {
            (rect.bottom() + 7) & !7
        } else {
            rect.bottom()
        };
        let (first_line, last_line) =
            (full >> (rect.left() - first * width), full >> beyond << beyond);

        let mut top = rect.top();
        while top < bottom {
            let next = ((top | 7) + 1).min(bottom);
            let lines = (top as usize & 7, (next - top) as usize);
            let (mut index, end) = (self.index(first, top >> 3), self.index(last, top >> 3));
            let mut line = first_line;
            while index <= end {
                if index == end {
                    line &= last_line;
                }
                if line == full && lines.1 == 8 && matches!(effect, Effect::Clear | Effect::Invert)
                {
                    let whole = index..end + usize::from(last_line == full);
                    index = whole.end;
                    let keep = if effect == Effect::Invert { u16::MAX } else { 0 };
                    for look in self.looks.get_mut(whole).unwrap_or_default() {
                        look.0 = (look.0 ^ Look::REVERSE) & keep;
                    }
                } else {
                    self.apply_to_cell(index, line, lines, effect);
                    index += 1;
                }
                line = full;
            }
            top = next;
        }
    }

    /// Applies `effect` to the dots of `line`, in `count` lines of a cell from `top` on.
    #[inline(never)]
    fn apply_to_cell(
        &mut self,
        index: usize,
        line: u8,
        (top, count): (usize, usize),
        effect: Effect,
    ) {
        let Some(look) = self.looks.get_mut(index) else { return };
        // The controller's blink hides the character but keeps the reverse.
        if effect == Effect::Blink
            && line == self.grid.full_line
            && count == 8
            && !look.has(Look::REVERSE)
        {
            look.0 |= Look::BLINK;
            return;
        }
        let (clear, flip) = match effect {
            Effect::Clear => (line, 0),
            Effect::Set => (line, line),
            Effect::Invert => (0, line),
            Effect::Blink => {
                look.0 |= Look::TIMED;
                (if self.hide_blink { line } else { 0 }, 0)
            }
        };
        if let Some(dots) = self.open(index) {
            for dots in dots.0.get_mut(top..top + count).unwrap_or_default() {
                *dots = *dots & !clear ^ flip;
            }
        }
    }
}
