//! Counts the tiles of a whole page, to tell whether a cheaper scheme would hold it.

use super::attribute::{self, Need};
use super::tile_cache::TileCache;
use crate::backend::Mode;
use crate::canvas::Look;
use crate::shadow::{CodeSet, Shadow, Slot};
use crate::tile::Tile;

#[derive(Debug)]
pub(super) struct Census {
    cells_with_dots: usize,
    characters: CodeSet,
}

impl Census {
    pub(super) const NEW: Self = Self { cells_with_dots: 0, characters: CodeSet::EMPTY };

    /// Counts one cell. Returns `false` if the page is sure not to fit.
    pub(super) fn count(
        &mut self,
        look: Look,
        dots: &Tile,
        cache: &mut TileCache<'_>,
        shadow: &mut Shadow<'_>,
    ) -> bool {
        match (shadow.scheme().mode(), attribute::need(look, dots, shadow)) {
            (_, Need::Code(code)) => self.characters.insert(code),
            // The cache is idle, so taking slots tells equal tiles from different ones.
            (Mode::Mixed, Need::Tile(tile)) => {
                return cache.acquire(&tile, shadow.tiles()).is_some();
            }
            // The cache is in use, so each cell counts as different.
            (Mode::Attribute, Need::Tile(_)) => {
                self.cells_with_dots += usize::from(look.character().is_none())
            }
        }
        self.cells_with_dots <= Slot::UPPER_HALF
    }

    /// The slots that the page needs, and those that the cheaper scheme has: attribute mode in
    /// place of mixed mode, or attribute mode with no code lent.
    pub(super) fn finish(
        &self,
        cache: &mut TileCache<'_>,
        mode: Mode,
        can_lend: bool,
    ) -> (usize, usize) {
        if mode == Mode::Attribute {
            return (self.cells_with_dots, Slot::UPPER_HALF);
        }
        let characters = if can_lend { self.characters.len() } else { 0 };
        let tiles = cache.slots_in_use();
        // No cell shows the tiles that were only counted.
        cache.release_all();
        (tiles + characters, cache.capacity())
    }
}
