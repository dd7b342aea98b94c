//! More slots than 128: the codes of characters that no cell shows are lent to tiles.

use super::tile_cache::TileCache;
use crate::bits::Member;
use crate::geometry::CellIndex;
use crate::shadow::{Code, Shadow, Slot};

/// The code that lends. Only a profile that has the slots for it links it.
pub(crate) type Lender = fn(&mut TileCache<'_>, &mut Shadow<'_>);

/// The lender of a profile with so many slots, if it has any to lend.
pub(crate) const fn lender(slots: usize) -> Option<Lender> {
    if slots > Slot::UPPER_HALF { Some(lend) } else { None }
}

/// Lends every code that no cell has. The others keep their characters, as copies in CG RAM, so
/// that text neither changes nor is sent again.
fn lend(cache: &mut TileCache<'_>, shadow: &mut Shadow<'_>) {
    let mut in_use = shadow.text().codes_in_use();
    in_use.insert(shadow.scheme().blank());
    for code in Code::lower_half() {
        let is_character = shadow.scheme().slot(code).is_none();
        let Some(slot) = Slot::under(code).filter(|_| is_character) else { continue };
        if in_use.contains(code) {
            let tile = shadow.tile_of(shadow.scheme().character(code));
            cache.load(slot, &tile, shadow.tiles().0);
        } else {
            shadow.lend(code);
        }
    }
}

/// Makes each cell blank that shows a slot from index `first` on.
pub(super) fn vacate(first: usize, cache: &mut TileCache<'_>, shadow: &mut Shadow<'_>) {
    let blank = shadow.scheme().blank();
    for cell in (0..shadow.grid().cells()).map(CellIndex::new) {
        let code = shadow.text().code(cell);
        if let Some(slot) = shadow.scheme().slot(code).filter(|slot| slot.index() >= first) {
            cache.release(slot);
            shadow.text().set_code(cell, blank);
        }
    }
}
