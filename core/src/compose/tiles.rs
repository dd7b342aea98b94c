//! The tile cache: CG RAM slots, found by their content and shared by equal cells.

use super::Compositor;
use crate::tile::Tile;

/// The character code of slot 0.
pub(super) const FIRST_CODE: u8 = 0x80;
pub(super) const BUCKETS: usize = 32;

/// What is known of one slot. Links are codes, so zero ends a chain.
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    /// The cells that show it. Once it has reached its top, it stays there until a recount.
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
        let slots = &mut *self.buffers.slots;
        // With one length for both, one check serves both.
        let tiles = self.buffers.tiles.get_mut(..slots.len())?;
        let buckets = &mut self.state.buckets;
        let mut code = buckets[bucket(tile)];
        while let (Some(slot), Some(held)) = (slots.get_mut(index(code)), tiles.get(index(code))) {
            if held == tile {
                slot.cells = slot.cells.saturating_add(1);
                return Some(code);
            }
            code = slot.next;
        }

        let unused = unused_slot(slots, &mut self.state.next_slot)?;
        let (code, old) =
            (FIRST_CODE | unused as u8, core::mem::replace(tiles.get_mut(unused)?, *tile));
        let ([old_upper, old_lower], [upper, lower]) = (old.halves(), tile.halves());
        let changed = nonzero_bytes(old_upper ^ upper) | nonzero_bytes(old_lower ^ lower) << 4;
        *self.buffers.tiles_dirty.get_mut(unused / 4)? |= changed << (unused % 4 * 8);

        let after = slots.get(unused)?.next;
        unlink(&mut buckets[bucket(&old)], slots, code, after);
        *slots.get_mut(unused)? =
            Slot { cells: 1, next: core::mem::replace(&mut buckets[bucket(tile)], code) };
        Some(code)
    }

    /// Gives up a cell's share of `code`, if that is a tile. The tile stays cached.
    #[inline(always)]
    pub(super) fn release(&mut self, code: u8) {
        if let Some(slot) = self.buffers.slots.get_mut(index(code)) {
            slot.cells -= u8::from((1..u8::MAX).contains(&slot.cells));
        }
    }

    /// Counts each slot's cells anew, which frees those whose count was stuck at its top.
    #[inline(never)]
    pub(super) fn recount(&mut self) {
        self.buffers.slots.iter_mut().for_each(Slot::release_all);
        for &code in &*self.buffers.text {
            if let Some(slot) = self.buffers.slots.get_mut(index(code)) {
                slot.cells = slot.cells.saturating_add(1);
            }
        }
    }

    #[inline(never)]
    pub(super) fn tiles_in_use(&self) -> usize {
        self.buffers.slots.iter().filter(|slot| slot.cells > 0).count()
    }
}

/// Slots are reused in a circle, so that new tiles lie side by side and share a span.
fn unused_slot(slots: &[Slot], next: &mut u8) -> Option<usize> {
    let mut index = usize::from(*next);
    for _ in slots {
        index = if index < slots.len() { index } else { 0 };
        if slots.get(index)?.cells == 0 {
            *next = index as u8 + 1;
            return Some(index);
        }
        index += 1;
    }
    None
}

/// Takes `code`, which `after` follows, out of the chain that begins at `first`, if it is there.
fn unlink(first: &mut u8, slots: &mut [Slot], code: u8, after: u8) -> Option<()> {
    let mut link = first;
    while *link != code {
        let next = index(*link);
        link = &mut slots.get_mut(next)?.next;
    }
    *link = after;
    Some(())
}
