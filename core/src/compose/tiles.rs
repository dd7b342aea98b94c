//! The tile cache: CG RAM slots, found by their content and shared by equal cells.

use super::Compositor;
use crate::font::Tile;

/// The character code of slot 0.
pub(super) const FIRST_CODE: u8 = 0x80;
pub(super) const BUCKETS: usize = 32;

/// What is known of one slot. Links are codes, so zero ends a chain.
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    /// The cells that show it. A tile that more cells show takes a second slot.
    cells: u8,
    /// The next slot whose tile has the same hash.
    next: u8,
}

impl Slot {
    pub(crate) const EMPTY: Self = Self { cells: 0, next: 0 };

    pub(crate) fn release_all(&mut self) {
        self.cells = 0;
    }
}

/// Out of range for a ROM code.
#[inline(always)]
fn index(code: u8) -> usize {
    usize::from(code ^ FIRST_CODE)
}

fn bucket(tile: &Tile) -> usize {
    let [low, high] = tile.halves();
    ((low ^ high.rotate_left(13)).wrapping_mul(0x9E37_79B1) >> (32 - BUCKETS.ilog2())) as usize
}

/// A bit for each byte of `word` that is not zero.
fn nonzero_bytes(word: u32) -> u32 {
    // The sum carries into the top bit of such a byte, and the product gathers those bits.
    let tops = (word | ((word & 0x7F7F_7F7F) + 0x7F7F_7F7F)) & 0x8080_8080;
    tops.wrapping_mul(0x0020_4081) >> 28
}

impl Compositor<'_> {
    /// Takes a share of a slot that holds `tile`, and returns its code. `None` if all are in use.
    #[inline(never)]
    pub(super) fn acquire(&mut self, tile: &Tile) -> Option<u8> {
        let bucket = bucket(tile);
        let mut code = self.state.buckets[bucket];
        while let Some(slot) = self.buffers.slots.get_mut(index(code)) {
            if self.buffers.tiles.get(index(code)) == Some(tile) && slot.cells < u8::MAX {
                slot.cells += 1;
                return Some(code);
            }
            code = slot.next;
        }
        let code = self.unused_slot()?;
        self.rewrite(code, tile, bucket)?;
        Some(code)
    }

    /// Gives up a cell's share of `code`, if that is a tile. The tile stays cached.
    #[inline(always)]
    pub(super) fn release(&mut self, code: u8) {
        if let Some(slot) = self.buffers.slots.get_mut(index(code)) {
            slot.cells = slot.cells.saturating_sub(1);
        }
    }

    #[inline(never)]
    pub(super) fn tiles_in_use(&self) -> usize {
        self.buffers.slots.iter().filter(|slot| slot.cells > 0).count()
    }

    /// Slots are reused in a circle, so that new tiles lie side by side and share a span.
    fn unused_slot(&mut self) -> Option<u8> {
        let count = self.buffers.slots.len();
        (0..count).find_map(|_| {
            let slot = self.state.next_slot;
            self.state.next_slot = if usize::from(slot) + 1 < count { slot + 1 } else { 0 };
            (self.buffers.slots.get(usize::from(slot))?.cells == 0).then_some(FIRST_CODE | slot)
        })
    }

    fn rewrite(&mut self, code: u8, tile: &Tile, new_bucket: usize) -> Option<()> {
        let slots = &mut *self.buffers.slots;
        let old = core::mem::replace(self.buffers.tiles.get_mut(index(code))?, *tile);
        let ([old_upper, old_lower], [upper, lower]) = (old.halves(), tile.halves());
        let changed = nonzero_bytes(old_upper ^ upper) | nonzero_bytes(old_lower ^ lower) << 4;
        *self.buffers.tiles_dirty.get_mut(index(code) / 4)? |= changed << (index(code) % 4 * 8);

        let after = slots.get(index(code))?.next;
        let mut link = &mut self.state.buckets[bucket(&old)];
        while *link != code && *link != 0 {
            let next = index(*link);
            link = &mut slots.get_mut(next)?.next;
        }
        if *link == code {
            *link = after;
        }

        let next = core::mem::replace(self.state.buckets.get_mut(new_bucket)?, code);
        let slot = slots.get_mut(index(code))?;
        (slot.next, slot.cells) = (next, 1);
        Some(())
    }
}
