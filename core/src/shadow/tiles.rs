//! CG RAM: the tile in each slot.

use super::codes::Slot;
use crate::bits::{Bits, Member, WORD};
use crate::ram_map::{FIRST_FONT_CODE, FIRST_TILE_CODE, Offset};
use crate::tile::{LINES, Tile};

pub(super) const FONT_BYTES: usize = (FIRST_TILE_CODE - FIRST_FONT_CODE) as usize * LINES;

pub(crate) struct TileBuffers<const SLOTS: usize> {
    tiles: [Tile; SLOTS],
    dirty: [u32; 32],
    font_dirty: [u32; FONT_BYTES / WORD],
}

impl<const SLOTS: usize> TileBuffers<SLOTS> {
    pub(crate) const NEW: Self =
        Self { tiles: [Tile::BLANK; SLOTS], dirty: [0; 32], font_dirty: [0; FONT_BYTES / WORD] };

    pub(crate) fn lend(&mut self) -> Tiles<'_> {
        let (dirty, font_dirty) = (Bits::new(&mut self.dirty), Bits::new(&mut self.font_dirty));
        Tiles { tiles: &mut self.tiles, dirty, font_dirty }
    }
}

/// The tile in each slot. A line that changes becomes dirty.
pub(crate) struct Tiles<'a> {
    tiles: &'a mut [Tile],
    pub(super) dirty: Bits<'a, Offset>,
    /// The uploaded font needs no shadow, as its bytes are in flash.
    pub(super) font_dirty: Bits<'a, Offset>,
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
        self.dirty.insert_mask(Offset::new(LINES * slot.index()), upper_lines | lower_lines << 4);
    }

    pub(super) fn all(&self) -> &[Tile] {
        self.tiles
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
    for (at, byte) in (start.get()..).zip(bytes) {
        let Some(tile) = tiles.get(at / LINES) else { return };
        *byte = tile.0[at % LINES];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_lines_that_differ_become_dirty() {
        for lines in 0..=u8::MAX {
            let mut buffers = TileBuffers::<8>::NEW;
            let mut tiles = buffers.lend();
            let tile = Tile::new(core::array::from_fn(|line| lines & 1 << line));
            tiles.set(Slot::at(5).unwrap(), tile);
            assert_eq!(tiles.dirty.mask_from(Offset::new(40)), u32::from(lines));
        }
    }
}
