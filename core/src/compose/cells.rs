//! Gives each damaged cell of a painted window its form, and notes in the shadow what differs.

use super::Compositor;
use super::tiles::FIRST_CODE;
use crate::Mode;
use crate::bits;
use crate::canvas::{Cells, Look};
use crate::font::Tile;

impl Compositor<'_> {
    pub(super) fn compose(&mut self, window: Cells) {
        let (columns, width) = (usize::from(self.grid.columns), usize::from(window.columns));
        for row in 0..usize::from(window.rows) {
            let line = (usize::from(window.row) + row) * columns;
            let (mut cell, mut painted) = (line + usize::from(window.column), row * width);
            let end = cell + width;
            while cell < end {
                let (mask, next) = bits::first_word(cell, end);
                let Some(damage) = self.buffers.damage.get_mut(cell / 32) else { return };
                let damaged = *damage & mask;
                *damage &= !mask;
                match self.state.mode {
                    Mode::Attribute => self.compose_with_attributes(cell, painted, damaged),
                    Mode::Mixed => (cell..next).zip(painted..).for_each(|(cell, painted)| {
                        self.compose_mixed(cell, painted, 7 * line + cell);
                    }),
                }
                (cell, painted) = (next, painted + next - cell);
            }
        }
    }

    /// Composes the cells in `damaged`, the word of bits that `cell` lies in.
    #[inline(never)]
    fn compose_with_attributes(&mut self, mut cell: usize, painted: usize, damaged: u32) {
        let (word, to_painted) = (cell / 32, painted.wrapping_sub(cell));
        let (mut reverse, mut blink, mut timed, mut changed) = (0, 0, 0, 0);
        let mut rest = damaged >> (cell % 32);
        while rest != 0 {
            if rest & 1 != 0 {
                let painted = cell.wrapping_add(to_painted);
                let (Some(&look), Some(shown)) =
                    (self.buffers.looks.get(painted), self.buffers.text.get_mut(cell))
                else {
                    break;
                };
                // Most cells hold the plain character that they held before.
                if look.0 != u16::from(*shown) {
                    let (bit, old) = (1 << (cell % 32), *shown);
                    if look.has(Look::REVERSE) {
                        reverse |= bit;
                    }
                    if look.has(!Look::REVERSE & 0xFF00) || old >= FIRST_CODE {
                        blink |= if look.has(Look::BLINK) { bit } else { 0 };
                        timed |= if look.has(Look::TIMED) { bit } else { 0 };
                        self.compose_tile(cell, painted, look, old);
                    } else if old != look.code() {
                        *shown = look.code();
                        changed |= bit;
                    }
                }
            }
            (cell, rest) = (cell + 1, rest >> 1);
        }

        let buffers = &mut self.buffers;
        if let (Some(shown), Some(attributes_dirty), Some(text_dirty)) = (
            buffers.cell_bits.get_mut(word),
            buffers.attributes_dirty.get_mut(word),
            buffers.text_dirty.get_mut(word),
        ) {
            *text_dirty |= changed;
            *attributes_dirty |= (shown.reverse ^ reverse | shown.blink ^ blink) & damaged;
            shown.reverse = shown.reverse & !damaged | reverse;
            shown.blink = shown.blink & !damaged | blink;
            shown.timed = shown.timed & !damaged | timed;
        }
    }

    /// Composes a cell that may take or give up a tile. With no slot free, it stays damaged.
    #[inline(never)]
    fn compose_tile(&mut self, cell: usize, painted: usize, look: Look, old: u8) {
        self.release(old);
        let code = match self.painted_tile(painted) {
            Some(tile) => self.acquire(&tile).unwrap_or_else(|| {
                bits::put(self.buffers.damage, cell, true);
                self.state.out_of_slots = true;
                0
            }),
            None if look.has(Look::DOTS) => 0,
            None => look.code(),
        };
        self.put_text(cell, code);
    }

    /// The tile that a painted cell needs, if it needs one.
    pub(super) fn painted_tile(&self, painted: usize) -> Option<Tile> {
        let tile = self.buffers.dots.get(painted)?;
        (self.buffers.looks.get(painted)?.has(Look::DOTS) && *tile != Tile::BLANK).then_some(*tile)
    }

    /// Leaves the cell's graphics in the window, for the lean profile to send from there.
    #[inline(never)]
    fn compose_mixed(&mut self, cell: usize, painted: usize, mut first_byte: usize) {
        let (Some(&look), Some(dots)) =
            (self.buffers.looks.get(painted), self.buffers.dots.get_mut(painted))
        else {
            return;
        };
        let hidden = look.has(Look::BLINK) && self.now.hides_blink();
        let code = if hidden || look.has(Look::DOTS) { 0 } else { look.code() };
        let drawn = if hidden || !look.has(Look::DOTS) { 0 } else { dots.bits() };
        let reverse = if look.has(Look::REVERSE) { self.grid.full_line() } else { 0 };
        let graphics = Tile::from_bits(drawn ^ Tile::repeat(reverse).bits());
        *dots = graphics;

        if let Some(shown) = self.buffers.cell_bits.get_mut(cell / 32) {
            bits::put(
                core::slice::from_mut(&mut shown.timed),
                cell % 32,
                look.has(Look::BLINK | Look::TIMED),
            );
        }
        let old = self.put_text(cell, code);
        self.release(old);

        if self.is_lean() {
            if graphics != Tile::BLANK || bits::get(self.buffers.graphics_dirty, cell) {
                self.state.unsent.include(painted, first_byte);
            }
            return bits::put(self.buffers.graphics_dirty, cell, graphics != Tile::BLANK);
        }
        for &line in &graphics.0 {
            if let Some(shown) =
                self.buffers.graphics.get_mut(first_byte).filter(|shown| **shown != line)
            {
                *shown = line;
                bits::put(self.buffers.graphics_dirty, first_byte, true);
            }
            first_byte += usize::from(self.grid.columns);
        }
    }

    /// Returns the code that the cell had.
    fn put_text(&mut self, cell: usize, code: u8) -> u8 {
        let old =
            self.buffers.text.get_mut(cell).map_or(code, |shown| core::mem::replace(shown, code));
        if old != code {
            bits::put(self.buffers.text_dirty, cell, true);
        }
        old
    }
}
