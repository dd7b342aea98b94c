//! The graphic layer. This is the one place where the memory profiles behave differently.

use core::ops::Range;

use crate::bits::Bits;
use crate::geometry::{CellIndex, Cells, Grid};
use crate::ram_map::Offset;
use crate::tile::Tile;

/// What a memory profile keeps of the graphic layer. Firmware links only its own profile's kind.
///
/// The provided methods suit one that has a copy of every byte.
pub(crate) trait Graphics: Send + Sync {
    /// Sets the dots of `cells`, which the window holds row by row.
    fn set(&mut self, cells: &Cells, window: &[Tile], grid: &Grid);

    /// The bytes that can be sent at the end of the frame, and must be.
    fn dirty(&mut self) -> Bits<'_, Offset>;

    /// Stops trusting that the panel holds these bytes.
    fn distrust(&mut self, bytes: Range<Offset>, grid: &Grid);

    /// All the bytes that are asked for, or else as many as fill `buffer`.
    fn read<'a>(&'a self, wanted: Range<Offset>, window: &[Tile], buffer: &'a mut [u8])
    -> &'a [u8];

    /// Whether cells are sent from the window, which may then have only one row.
    fn is_sent_from_window(&self) -> bool {
        false
    }

    /// The next bytes that must be sent before the window is painted again. They take in gaps of
    /// up to `free_gap` bytes.
    fn take_urgent(&mut self, _free_gap: usize) -> Option<Range<Offset>> {
        None
    }

    /// Forgets what was left to send from the window.
    fn drop_urgent(&mut self) {}

    /// Damages the cells whose bytes are not trusted, and that only painting can bring back.
    fn damage_lost(&mut self, _damage: &mut Bits<'_, CellIndex>) {}
}
