//! CG RAM: the tile in each slot.

use super::codes::Slot;
use crate::bits::{Bits, Member, WORD};
use crate::ram_map::{FIRST_FONT_CODE, FIRST_TILE_CODE, Offset};
use crate::tile::{LINES, Tile};

pub(super) const FONT_BYTES: usize = (FIRST_TILE_CODE - FIRST_FONT_CODE) as usize * LINES;

/// The words that have a dirty bit for each line of so many slots.
pub(crate) const fn dirty_words(slots: usize) -> usize {
    slots * LINES / WORD
}

/// `WORDS` is [`dirty_words`] of `SLOTS`, which a type cannot work out by itself.
pub(crate) struct TileBuffers<const SLOTS: usize, const WORDS: usize> {
    tiles: [Tile; SLOTS],
    dirty: [u32; WORDS],
    font_dirty: [u32; FONT_BYTES / WORD],
}

impl<const SLOTS: usize, const WORDS: usize> TileBuffers<SLOTS, WORDS> {
    pub(crate) const NEW: Self =
        Self { tiles: [Tile::BLANK; SLOTS], dirty: [0; WORDS], font_dirty: [0; FONT_BYTES / WORD] };

    pub(crate) fn lend(&mut self) -> Tiles<'_> {
        Tiles { tiles: &mut self.tiles, dirty: &mut self.dirty, font_dirty: &mut self.font_dirty }
    }
}

/// The tile in each slot. A line that changes becomes dirty.
pub(crate) struct Tiles<'a> {
    tiles: &'a mut [Tile],
    dirty: &'a mut [u32],
    /// The uploaded font needs no shadow, as its bytes are in flash.
    font_dirty: &'a mut [u32],
}

impl Tiles<'_> {
    pub(crate) fn get(&self, slot: Slot) -> Option<&Tile> {
        self.tiles.get(slot.index())
    }

    pub(crate) fn set(&mut self, slot: Slot, tile: Tile) {
        let Some(held) = self.tiles.get_mut(slot.index()) else { return };
        let difference = held.packed() ^ tile.packed();
        *held = tile;
        let upper_lines = nonzero_bytes(difference as u32);
        let lower_lines = nonzero_bytes((difference >> 32) as u32);
        Bits::new(self.dirty)
            .insert_mask(Offset::new(LINES * slot.index()), upper_lines | lower_lines << 4);
    }

    /// The tiles of the page's upper half, and those of its lower half.
    pub(super) fn halves(&self) -> (&[Tile], &[Tile]) {
        self.tiles.split_at(Slot::UPPER_HALF.min(self.tiles.len()))
    }

    pub(super) fn upper_dirty(&mut self) -> Bits<'_, Offset> {
        Bits::new(self.dirty_halves().0)
    }

    pub(super) fn lower_dirty(&mut self) -> Bits<'_, Offset> {
        Bits::new(self.dirty_halves().1)
    }

    pub(super) fn font_dirty(&mut self) -> Bits<'_, Offset> {
        Bits::new(self.font_dirty)
    }

    fn dirty_halves(&mut self) -> (&mut [u32], &mut [u32]) {
        self.dirty.split_at_mut(dirty_words(Slot::UPPER_HALF).min(self.dirty.len()))
    }
}

/// A bit for each byte of `word` that is not zero. A loop makes a new tile half as dear again.
fn nonzero_bytes(word: u32) -> u32 {
    // The sum carries into the top bit of such a byte, and the product gathers those four bits.
    let tops = (word | ((word & 0x7F7F_7F7F) + 0x7F7F_7F7F)) & 0x8080_8080;
    tops.wrapping_mul(0x0020_4081) >> 28
}

/// Copies the lines of `tiles`, laid end to end, from `start` on.
pub(super) fn read_lines(tiles: &[Tile], start: Offset, bytes: &mut [u8]) {
    let mut bytes = bytes.iter_mut();
    let mut first_line = start.get() % LINES;
    for tile in tiles.get(start.get() / LINES..).unwrap_or_default() {
        for &line in &tile.0[first_line..] {
            let Some(byte) = bytes.next() else { return };
            *byte = line;
        }
        first_line = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_lines_that_differ_become_dirty() {
        for lines in 0..=u8::MAX {
            let mut buffers = TileBuffers::<8, 2>::NEW;
            let mut tiles = buffers.lend();
            let tile = Tile::new(core::array::from_fn(|line| lines & 1 << line));
            tiles.set(Slot::at(5).unwrap(), tile);
            assert_eq!(tiles.upper_dirty().mask_from(Offset::new(40)), u32::from(lines));
        }
    }
}
