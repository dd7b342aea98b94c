//! The tile cache: finds a slot for a tile.

use crate::bits::WORD;
use crate::shadow::{Scheme, Slot, Tiles};
use crate::tile::Tile;

const BUCKETS: usize = 64;

pub(crate) struct CacheBuffers<const SLOTS: usize> {
    index: Index,
    users: [u8; SLOTS],
    links: [Option<Slot>; SLOTS],
}

struct Index {
    /// For each hash, the first slot whose tile has it.
    buckets: [Option<Slot>; BUCKETS],
    /// Where the search for a free slot begins.
    next_free: usize,
    /// The slots that the panel shows until this frame's text has been sent.
    guarded: [u32; 2 * Slot::UPPER_HALF / WORD],
    guard: Guard,
}

/// Whether the slots that the panel still shows are kept from being rewritten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Guard {
    Off,
    On,
    /// It was on, but there were no others.
    Broken,
}

impl<const SLOTS: usize> CacheBuffers<SLOTS> {
    pub(crate) const NEW: Self = Self {
        index: Index {
            buckets: [None; BUCKETS],
            next_free: 0,
            guarded: [0; 2 * Slot::UPPER_HALF / WORD],
            guard: Guard::Off,
        },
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
    /// For each slot, the cells that show it. The 256th takes a second slot for the same tile.
    users: &'a mut [u8],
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

    pub(super) fn guard(&self) -> Guard {
        self.index.guard
    }

    /// Keeps the slots that are in use now from being rewritten, for as long as there are others.
    pub(super) fn begin_guard(&mut self) {
        self.index.guard = Guard::On;
        for (word, users) in self.index.guarded.iter_mut().zip(self.users.chunks(WORD)) {
            *word = users.iter().rev().fold(0, |word, &users| word << 1 | u32::from(users > 0));
        }
    }

    pub(super) fn end_guard(&mut self) {
        self.index.guard = Guard::Off;
    }

    /// Gives a slot that holds `tile` one more user. `None` if all are in use.
    pub(super) fn acquire(
        &mut self,
        tile: &Tile,
        (tiles, scheme): (&mut Tiles<'_>, &Scheme),
    ) -> Option<Slot> {
        let slot = match self.find(tile, tiles, scheme) {
            Some(slot) => slot,
            None => {
                let slot = self.free_slot(scheme)?;
                self.load(slot, tile, tiles);
                slot
            }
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

    /// Puts `tile` into a slot that has no user.
    pub(super) fn load(&mut self, slot: Slot, tile: &Tile, tiles: &mut Tiles<'_>) -> Option<()> {
        self.unlink(slot, tiles.get(slot)?);
        *self.links.get_mut(slot.index())? = self.index.buckets[bucket(tile)].replace(slot);
        tiles.set(slot, *tile);
        Some(())
    }

    fn find(&self, tile: &Tile, tiles: &Tiles<'_>, scheme: &Scheme) -> Option<Slot> {
        let mut slot = self.index.buckets[bucket(tile)]?;
        while tiles.get(slot)? != tile
            || !scheme.is_open(slot)
            || *self.users.get(slot.index())? == u8::MAX
        {
            slot = (*self.links.get(slot.index())?)?;
        }
        Some(slot)
    }

    /// Slots are reused in a circle, so that new tiles lie side by side and share a span.
    fn free_slot(&mut self, scheme: &Scheme) -> Option<Slot> {
        let circle = if scheme.has_lower_slots() {
            self.capacity()
        } else {
            self.capacity().min(Slot::UPPER_HALF)
        };
        let mut index = self.index.next_free;
        for _ in 0..circle {
            if index >= circle {
                index = 0;
            }
            if self.users.get(index) == Some(&0)
                && let Some(slot) = Slot::at(index).filter(|&slot| scheme.is_open(slot))
                && !self.is_guarded(slot)
            {
                self.index.next_free = index + 1;
                return Some(slot);
            }
            index += 1;
        }
        if self.index.guard != Guard::On {
            return None;
        }
        self.index.guard = Guard::Broken;
        self.free_slot(scheme)
    }

    fn is_guarded(&self, slot: Slot) -> bool {
        self.index.guard == Guard::On
            && self.index.guarded[slot.index() / WORD] >> (slot.index() % WORD) & 1 != 0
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
    let [upper, lower] = tile.halves();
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
        let (mut cache, mut tiles) = (CacheBuffers::<1>::NEW, TileBuffers::<1, 1>::NEW);
        let (mut cache, tiles) = (cache.lend(), &mut tiles.lend());
        let slot = cache.acquire(&tile(0), (tiles, &Scheme::NEW)).unwrap();
        assert_eq!(cache.acquire(&tile(0), (tiles, &Scheme::NEW)), Some(slot));
        cache.release(slot);
        assert_eq!(cache.acquire(&tile(1), (tiles, &Scheme::NEW)), None);
        cache.release(slot);
        assert_eq!(cache.acquire(&tile(1), (tiles, &Scheme::NEW)), Some(slot));
    }

    #[test]
    fn more_users_than_a_slot_can_count_take_another() {
        let (mut cache, mut tiles) = (CacheBuffers::<4>::NEW, TileBuffers::<4, 1>::NEW);
        let (mut cache, tiles) = (cache.lend(), &mut tiles.lend());
        let slots = [(); 640].map(|()| cache.acquire(&tile(0), (tiles, &Scheme::NEW)).unwrap());
        assert_eq!(cache.slots_in_use(), 3);
        slots.into_iter().for_each(|slot| cache.release(slot));
        assert_eq!(cache.slots_in_use(), 0);
    }

    #[test]
    fn a_guarded_slot_is_rewritten_last() {
        let (mut cache, mut tiles) = (CacheBuffers::<2>::NEW, TileBuffers::<2, 1>::NEW);
        let (mut cache, tiles) = (cache.lend(), &mut tiles.lend());
        let [shown, unused] =
            [0, 1].map(|number| cache.acquire(&tile(number), (tiles, &Scheme::NEW)));
        cache.release(unused.unwrap());
        cache.begin_guard();
        cache.release(shown.unwrap());
        for (number, slot, guard) in [(2, unused, Guard::On), (3, shown, Guard::Broken)] {
            assert_eq!(cache.acquire(&tile(number), (tiles, &Scheme::NEW)), slot);
            assert_eq!(cache.guard(), guard);
        }
    }

    #[test]
    fn unused_tiles_are_found_again_until_the_circle_comes_round() {
        let (mut cache, mut tiles) = (CacheBuffers::<96>::NEW, TileBuffers::<96, 24>::NEW);
        let (mut cache, tiles) = (cache.lend(), &mut tiles.lend());
        for number in 0..500_usize {
            for recent in [number, number.saturating_sub(95)] {
                assert_eq!(
                    cache.acquire(&tile(recent), (tiles, &Scheme::NEW)),
                    Slot::at(recent % 96)
                );
            }
            cache.release_all();
        }
    }
}
