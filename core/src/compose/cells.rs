//! Attribute mode: gives each damaged cell its form, and notes in the shadow what differs.

use core::ops::Range;

use super::Compositor;
use super::tiles::FIRST_CODE;
use crate::bits;
use crate::canvas::{Cells, Look};
use crate::tile::Tile;

/// A bit for each cell of a run, from its first.
#[derive(Default)]
struct Differences {
    /// Its character has changed.
    changed: u32,
    reverse: u32,
    /// It is or was more than a character that is plain or reversed, and is not composed yet.
    others: u32,
}

/// The compositor's inner loop: brings up to 32 plain and reversed characters into the shadow.
#[inline(never)]
fn copy_characters(looks: &[Look], text: &mut [u8], found: &mut Differences) {
    let (mut changed, mut bit) = (0, 1);
    for (look, shown) in looks.iter().zip(text) {
        let difference = u32::from(look.0) ^ u32::from(*shown);
        // Most cells hold the plain character that they held before, or else another.
        if difference != 0 {
            if difference < FIRST_CODE.into() {
                *shown = look.code();
                changed |= bit;
            } else if difference ^ u32::from(Look::REVERSE) < FIRST_CODE.into() {
                *shown = look.code();
                found.reverse |= bit;
                changed |= if difference as u8 == 0 { 0 } else { bit };
            } else {
                found.others |= bit;
            }
        }
        bit <<= 1;
    }
    found.changed = changed;
}

impl Compositor<'_> {
    #[inline(never)]
    pub(super) fn compose(&mut self, window: Cells) {
        let columns = usize::from(self.grid.columns);
        let (mut width, mut rows) = (usize::from(window.columns), usize::from(window.rows));
        // Whole rows follow one another in the text layer as they do in the window.
        if width == columns {
            (width, rows) = (width * rows, 1);
        }
        for row in 0..rows {
            let line = (usize::from(window.row) + row) * columns;
            let (mut cell, mut painted) = (line + usize::from(window.column), row * width);
            let end = cell + width;
            while cell < end {
                let (mask, next) = bits::first_word(cell, end);
                let Some(damage) = self.buffers.damage.get_mut(cell / 32) else { return };
                let damaged = *damage & mask;
                *damage &= !mask;
                self.compose_with_attributes(cell..next, painted, damaged);
                (cell, painted) = (next, painted + next - cell);
            }
        }
    }

    /// Composes `cells`, which lie in one word of bits. Those that are `damaged` may need tiles.
    #[inline(never)]
    fn compose_with_attributes(
        &mut self,
        cells: Range<usize>,
        painted: usize,
        damaged: u32,
    ) -> Option<()> {
        let (word, shift) = (cells.start / 32, cells.start % 32);
        let looks = self.buffers.looks.get(painted..painted + cells.len())?;
        let mut found = Differences::default();
        copy_characters(looks, self.buffers.text.get_mut(cells.clone())?, &mut found);
        let Differences { changed, reverse, others } = found;
        *self.buffers.text_dirty.get_mut(word)? |= changed << shift;

        let (mut reverse, mut blink) = (reverse << shift & damaged, 0);
        let (mut others, mut offset) = (others & damaged >> shift, 0);
        while others != 0 {
            if others & 1 != 0 {
                let look = *self.buffers.looks.get(painted + offset)?;
                reverse |= u32::from(look.has(Look::REVERSE)) << (shift + offset);
                blink |= u32::from(look.has(Look::BLINK)) << (shift + offset);
                self.compose_tile(cells.start + offset, painted + offset, look);
            }
            (others, offset) = (others >> 1, offset + 1);
        }

        let shown = self.buffers.cell_bits.get_mut(word)?;
        *self.buffers.attributes_dirty.get_mut(word)? |=
            (shown.reverse ^ reverse | shown.blink ^ blink) & damaged;
        shown.reverse = shown.reverse & !damaged | reverse;
        shown.blink = shown.blink & !damaged | blink;
        Some(())
    }

    /// Composes a cell that may take or give up a tile. With no slot free, it stays damaged.
    #[inline(never)]
    fn compose_tile(&mut self, cell: usize, painted: usize, look: Look) {
        if let (true, Some(drawing)) = (look.has(Look::TIMED), self.state.drawing) {
            (drawing.blink_later)(&mut self.state.blinking, cell, self.grid);
        }
        let old = self.buffers.text.get(cell).map_or(0, |old| *old);
        self.release(old);
        let code = match self.buffers.dots.get(painted) {
            _ if !look.has(Look::DOTS) => look.code(),
            Some(&tile) if tile != Tile::BLANK => self.acquire(&tile).unwrap_or_else(|| {
                bits::put(self.buffers.damage, cell, true);
                self.state.out_of_slots = true;
                0
            }),
            _ => 0,
        };
        self.put_text(cell, code);
    }

    /// Returns the code that the cell had.
    pub(super) fn put_text(&mut self, cell: usize, code: u8) -> u8 {
        let old =
            self.buffers.text.get_mut(cell).map_or(code, |shown| core::mem::replace(shown, code));
        if old != code {
            bits::put(self.buffers.text_dirty, cell, true);
        }
        old
    }
}
