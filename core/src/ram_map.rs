//! Where the layers lie in the display RAM.
//!
//! Text, attributes and graphics follow one another from address 0. The last 2 KB are the CG RAM
//! page: tiles fill its upper half, and an uploaded font takes codes 20H to 7FH. That leaves the
//! page's first 256 bytes to the graphics, which a 240×128 panel needs to fit 8 KB.

use crate::address::Address;

/// What the uploaded font adds to a character's ROM code.
pub(crate) const FONT_FIRST_CODE: u8 = 0x20;
/// The ROM codes that the uploaded font holds: ASCII.
pub(crate) const FONT_CODES: u8 = 0x60;
pub(crate) const FONT_BYTES: usize = FONT_CODES as usize * 8;
const TILE_BYTES: u16 = 1024;

/// A region of the display RAM. They are sent in this order, so a tile is there before its use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layer {
    Font,
    Tiles,
    Attributes,
    Graphics,
    Text,
}

impl Layer {
    pub(crate) const ALL: [Self; 5] =
        [Self::Font, Self::Tiles, Self::Attributes, Self::Graphics, Self::Text];
}

// One word, as both the driver and the UI hold it.
#[derive(Clone, Copy, Eq)]
#[repr(C, align(4))]
pub(crate) struct RamMap {
    /// The cells of one scan.
    cells: u16,
    /// The kilobytes below the tiles.
    tiles_kb: u8,
    pub(crate) dual_scan: bool,
}

impl PartialEq for RamMap {
    // One comparison, where the derived one makes three.
    fn eq(&self, other: &Self) -> bool {
        let word = |map: &Self| {
            u32::from(map.cells) | u32::from(map.tiles_kb) << 16 | u32::from(map.dual_scan) << 24
        };
        word(self) == word(other)
    }
}

impl RamMap {
    pub(crate) const NONE: Self = Self { cells: 0, tiles_kb: 0, dual_scan: false };

    /// The map of a panel whose size has been checked.
    pub(crate) const fn new(cells: u16, ram_bytes: u32, dual_scan: bool) -> Self {
        // The layers use only what lies below the lower half's address.
        let kb = ram_bytes / 1024;
        Self { cells, tiles_kb: if kb < 32 { kb as u8 - 1 } else { 31 }, dual_scan }
    }

    /// The bytes of RAM that are needed, if the graphics reach into `lowest`: the lowest layer in use in CG RAM.
    pub(crate) const fn shortage(&self, lowest: Layer) -> Option<u16> {
        let (end, room) = (10 * self.cells, self.home(lowest).0);
        if end <= room {
            return None;
        }
        let characters = self.home(Layer::Tiles).0 + TILE_BYTES - room;
        Some(end + characters)
    }

    pub(crate) const fn home(&self, layer: Layer) -> Address {
        let tiles = 1024 * self.tiles_kb as u16;
        Address(
            [tiles.wrapping_sub(FONT_BYTES as u16), tiles, self.cells, 2 * self.cells, 0]
                [layer as usize],
        )
    }

    /// Whether each half of the panel has half of `layer`. Of CG RAM, each needs a whole copy.
    pub(crate) fn is_split(&self, layer: Layer) -> bool {
        self.dual_scan && !matches!(layer, Layer::Font | Layer::Tiles)
    }

    /// Where byte `offset` of `layer` lies. For CG RAM, that is the upper half's copy.
    pub(crate) fn locate(&self, layer: Layer, offset: u16) -> Address {
        let address = self.home(layer).plus(offset);
        let upper = self.cells << if layer == Layer::Graphics { 3 } else { 0 };
        if self.is_split(layer) && offset >= upper {
            address.plus(Address::LOWER_HALF.0 - upper)
        } else {
            address
        }
    }
}
