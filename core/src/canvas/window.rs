//! The surface of an update: the few cells that are being repainted. A cell stays a ROM character
//! until dots touch it.

use core::ops::Range;

use embedded_graphics::prelude::Point;

use super::look::{Look, RomCode};
use super::surface::{Effect, Surface};
use crate::font::Glyph;
use crate::geometry::{CELL_HEIGHT, Grid, Rect};
use crate::tile::{LINES, Tile};

pub(crate) struct Window<'a> {
    looks: &'a mut [Look],
    dots: &'a mut [Tile],
    /// Whether any cell blinks, wholly or in part.
    blinks: &'a mut bool,
    grid: Grid,
    /// The index that the screen's top left cell would have.
    origin: i32,
    columns: i32,
    hides_blink: bool,
}

/// Some dots of one cell: the same in each of some lines.
struct Patch {
    line: u8,
    lines: Range<usize>,
}

impl<'a> Window<'a> {
    /// A blank window with `columns` cells in a row, whose first is at `first` among the screen's.
    pub(super) fn new(
        (looks, dots, blinks): (&'a mut [Look], &'a mut [Tile], &'a mut bool),
        first: Point,
        columns: i32,
        grid: Grid,
        hides_blink: bool,
    ) -> Self {
        looks.fill(Look::BLANK);
        *blinks = false;
        let origin = -(first.y * columns + first.x);
        Self { looks, dots, blinks, grid, origin, columns, hides_blink }
    }

    /// The index of the cell in this column of cells, and at this row of dots.
    fn index(&self, column: i32, y: i32) -> usize {
        (self.origin + (y >> LINES.ilog2()) * self.columns + column) as usize
    }

    /// The column of cells that holds `x`, and the bit that stands for `x` in a line of it.
    fn locate(&self, x: i32) -> (i32, u8) {
        let column = self.grid.across.cells_in(x);
        (column, 1 << ((column + 1) * self.grid.across.dots() - 1 - x))
    }

    /// A cell's dots, exactly as they show, ready to be changed.
    // A call for each dot makes curves and large digits a fifth slower.
    #[inline(always)]
    fn open(&mut self, index: usize) -> Option<&mut Tile> {
        if !self.looks.get(index)?.is_bare_dots() {
            self.turn_to_dots(index);
        }
        self.dots.get_mut(index)
    }

    fn turn_to_dots(&mut self, index: usize) -> Option<()> {
        let (look, dots) = (self.looks.get_mut(index)?, self.dots.get_mut(index)?);
        if look.blinks() && self.hides_blink {
            *dots = Tile::BLANK;
        } else if let Some(code) = look.character() {
            *dots = code.tile();
        }
        if look.is_reversed() {
            *dots = dots.flipped(self.grid.full_line());
        }
        let follows_the_clock = look.blinks() || look.is_timed();
        *look = if follows_the_clock { Look::DOTS.timed() } else { Look::DOTS };
        Some(())
    }

    /// Applies `effect` to whole cells. Returns whether that could be done without their dots.
    fn apply_to_looks(&mut self, cells: Range<usize>, effect: Effect) -> bool {
        let looks = self.looks.get_mut(cells).unwrap_or_default();
        match effect {
            Effect::Clear => looks.fill(Look::BLANK),
            Effect::Invert => looks.iter_mut().for_each(|look| *look = look.inverted()),
            Effect::Set | Effect::Blink => return false,
        }
        true
    }

    fn apply_to_cell(&mut self, index: usize, patch: Patch, effect: Effect) -> Option<()> {
        let Patch { line, lines } = patch;
        let (cleared, flipped) = match effect {
            Effect::Clear => (line, 0),
            Effect::Set => (line, line),
            Effect::Invert => (0, line),
            Effect::Blink => {
                *self.blinks = true;
                let look = self.looks.get_mut(index)?;
                let is_whole = line == self.grid.full_line() && lines.len() == LINES;
                // The controller's blink hides the character but keeps the reverse.
                if is_whole && !look.is_reversed() {
                    *look = look.blinking();
                    return Some(());
                }
                *look = look.timed();
                (if self.hides_blink { line } else { 0 }, 0)
            }
        };
        for dots in self.open(index)?.0.get_mut(lines)? {
            *dots = (*dots & !cleared) ^ flipped;
        }
        Some(())
    }
}

impl Surface for Window<'_> {
    fn dot(&mut self, at: Point, on: bool) {
        let (column, bit) = self.locate(at.x);
        if let Some(dots) = self.open(self.index(column, at.y)) {
            let line = &mut dots.0[at.y as usize % LINES];
            *line = if on { *line | bit } else { *line & !bit };
        }
    }

    fn apply(&mut self, rect: Rect, effect: Effect) {
        let (full, screen) = (self.grid.full_line(), self.grid.screen());
        let (first, first_bit) = self.locate(rect.left());
        let (last, last_bit) = self.locate(rect.right() - 1);
        let first_line = first_bit | (first_bit - 1);
        // Dots beyond the screen's edge never show, so a cell that the edge cuts counts as whole.
        let last_line = if rect.right() == screen.right() { full } else { full & !(last_bit - 1) };
        let bottom = match rect.bottom() {
            bottom if bottom == screen.bottom() => row_end(bottom - 1),
            bottom => bottom,
        };

        let mut top = rect.top();
        while top < bottom {
            let lines = lines_of_cell(top, bottom);
            let (mut index, last) = (self.index(first, top), self.index(last, top));
            let mut line = first_line;
            while index <= last {
                if index == last {
                    line &= last_line;
                }
                let is_whole = line == full && lines.len() == LINES;
                let whole_end = if last_line == full { last + 1 } else { last };
                if is_whole && self.apply_to_looks(index..whole_end, effect) {
                    index = whole_end;
                } else {
                    self.apply_to_cell(index, Patch { line, lines: lines.clone() }, effect);
                    index += 1;
                }
                line = full;
            }
            top = row_end(top);
        }
    }

    fn fill_row(&mut self, xs: Range<i32>, y: i32) {
        let (width, full) = (self.grid.across.dots(), self.grid.full_line());
        let column = self.grid.across.cells_in(xs.start);
        let mut index = self.index(column, y);
        let mut line = full >> (xs.start - column * width);
        // From the left edge of the present cell to the end of the row.
        let mut reach = xs.end - column * width;
        while reach > 0 {
            if reach < width {
                line &= !(full >> reach);
            }
            let Some(dots) = self.open(index) else { return };
            dots.0[y as usize % LINES] |= line;
            index += 1;
            reach -= width;
            line = full;
        }
    }

    fn fill_column(&mut self, x: i32, ys: Range<i32>) {
        let (column, bit) = self.locate(x);
        let mut y = ys.start;
        while y < ys.end {
            let end = row_end(y).min(ys.end);
            let Some(dots) = self.open(self.index(column, y)) else { return };
            while y < end {
                dots.0[y as usize % LINES] |= bit;
                y += 1;
            }
        }
    }

    fn put_ascii(&mut self, at: Point, text: &[u8]) -> usize {
        let first = self.index(self.grid.across.cells_in(at.x), at.y);
        let Some(looks) = self.looks.get_mut(first..first + text.len()) else { return 0 };
        for (taken, (look, &byte)) in looks.iter_mut().zip(text).enumerate() {
            let Some(code) = RomCode::of_ascii(byte) else { return taken };
            *look = Look::plain(code);
        }
        text.len()
    }

    fn put_glyph(&mut self, at: Point, glyph: Glyph) -> bool {
        let index = self.index(self.grid.across.cells_in(at.x), at.y);
        if let (Some(look), Some(dots)) = (self.looks.get_mut(index), self.dots.get_mut(index)) {
            if let Glyph::Rom(code) = glyph {
                *look = Look::plain(RomCode(code));
            } else {
                *look = Look::DOTS;
                *dots = glyph.tile().cut_to(self.grid.full_line());
            }
        }
        true
    }
}

/// Just below the row of cells that holds `y`.
fn row_end(y: i32) -> i32 {
    (y | (CELL_HEIGHT - 1)) + 1
}

/// The lines of the cell at `top` that lie in `top..bottom`.
fn lines_of_cell(top: i32, bottom: i32) -> Range<usize> {
    let first = top as usize % LINES;
    first..(first + (bottom - top) as usize).min(LINES)
}
