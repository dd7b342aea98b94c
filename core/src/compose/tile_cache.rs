//! The tile cache: finds a slot for a tile.

use crate::shadow::{Slot, Tiles};
use crate::tile::Tile;

const BUCKETS: usize = 32;

pub(crate) struct CacheBuffers<const SLOTS: usize> {
    index: Index,
    users: [u16; SLOTS],
    links: [Option<Slot>; SLOTS],
}

struct Index {
    /// For each hash, the first slot whose tile has it.
    buckets: [Option<Slot>; BUCKETS],
    /// Where the search for a free slot begins.
    next_free: usize,
}

impl<const SLOTS: usize> CacheBuffers<SLOTS> {
    pub(crate) const NEW: Self = Self {
        index: Index { buckets: [None; BUCKETS], next_free: 0 },
        users: [0; SLOTS],
        links: [None; SLOTS],
    };

    pub(crate) fn lend(&mut self) -> TileCache<'_> {
        TileCache { index: &mut self.index, users: &mut self.users, links: &mut self.links }
    }
}

/// Equal tiles share a slot, and a slot keeps its tile for as long as it has a user. After that the
/// tile stays too, until the slot is needed.
pub(crate) struct TileCache<'a> {
    index: &'a mut Index,
    /// For each slot, the cells that show it.
    users: &'a mut [u16],
    /// For each slot, the next one whose tile has the same hash.
    links: &'a mut [Option<Slot>],
}

impl TileCache<'_> {
    pub(super) fn capacity(&self) -> usize {
        self.users.len()
    }

    pub(super) fn slots_in_use(&self) -> usize {
        self.users.iter().filter(|&&users| users > 0).count()
    }

    /// Gives a slot that holds `tile` one more user. `None` if all are in use.
    pub(super) fn acquire(&mut self, tile: &Tile, tiles: &mut Tiles<'_>) -> Option<Slot> {
        let slot = match self.find(tile, tiles) {
            Some(slot) => slot,
            None => self.load(tile, tiles)?,
        };
        *self.users.get_mut(slot.index())? += 1;
        Some(slot)
    }

    pub(super) fn release(&mut self, slot: Slot) {
        if let Some(users) = self.users.get_mut(slot.index()) {
            *users = users.saturating_sub(1);
        }
    }

    pub(super) fn release_all(&mut self) {
        self.users.fill(0);
    }

    fn find(&self, tile: &Tile, tiles: &Tiles<'_>) -> Option<Slot> {
        let mut slot = self.index.buckets[bucket(tile)]?;
        while tiles.get(slot)? != tile {
            slot = (*self.links.get(slot.index())?)?;
        }
        Some(slot)
    }

    /// Puts `tile` into a slot that has no user.
    fn load(&mut self, tile: &Tile, tiles: &mut Tiles<'_>) -> Option<Slot> {
        let slot = self.free_slot()?;
        self.unlink(slot, tiles.get(slot)?);
        *self.links.get_mut(slot.index())? = self.index.buckets[bucket(tile)].replace(slot);
        tiles.set(slot, *tile);
        Some(slot)
    }

    /// Slots are reused in a circle, so that new tiles lie side by side and share a span.
    fn free_slot(&mut self) -> Option<Slot> {
        let mut index = self.index.next_free;
        for _ in 0..self.users.len() {
            if index >= self.users.len() {
                index = 0;
            }
            if self.users.get(index) == Some(&0) {
                self.index.next_free = index + 1;
                return Slot::at(index);
            }
            index += 1;
        }
        None
    }

    /// Takes `slot` out of the chain of its `tile`. One that was never loaded is in no chain.
    fn unlink(&mut self, slot: Slot, tile: &Tile) -> Option<()> {
        let after = *self.links.get(slot.index())?;
        let mut link = &mut self.index.buckets[bucket(tile)];
        while *link != Some(slot) {
            let next = (*link)?;
            link = self.links.get_mut(next.index())?;
        }
        *link = after;
        Some(())
    }
}

fn bucket(tile: &Tile) -> usize {
    let (upper, lower) = (tile.packed() as u32, (tile.packed() >> 32) as u32);
    let hash = (upper ^ lower.rotate_left(13)).wrapping_mul(0x9E37_79B1);
    (hash >> (32 - BUCKETS.ilog2())) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shadow::TileBuffers;

    fn tile(number: usize) -> Tile {
        Tile::new((number as u64 + 1).to_le_bytes())
    }

    #[test]
    fn a_slot_is_shared_and_is_free_only_when_its_last_user_has_gone() {
        let (mut cache, mut tiles) = (CacheBuffers::<1>::NEW, TileBuffers::<1>::NEW);
        let (mut cache, tiles) = (cache.lend(), &mut tiles.lend());
        let slot = cache.acquire(&tile(0), tiles).unwrap();
        assert_eq!(cache.acquire(&tile(0), tiles), Some(slot));
        cache.release(slot);
        assert_eq!(cache.acquire(&tile(1), tiles), None);
        cache.release(slot);
        assert_eq!(cache.acquire(&tile(1), tiles), Some(slot));
    }

    #[test]
    fn unused_tiles_are_found_again_until_the_circle_comes_round() {
        let (mut cache, mut tiles) = (CacheBuffers::<96>::NEW, TileBuffers::<96>::NEW);
        let (mut cache, tiles) = (cache.lend(), &mut tiles.lend());
        for number in 0..500_usize {
            for recent in [number, number.saturating_sub(95)] {
                assert_eq!(cache.acquire(&tile(recent), tiles), Slot::at(recent % 96));
            }
            cache.release_all();
        }
    }
}
