//! Where the layers lie in the display RAM.
//!
//! Text, attributes and graphics follow one another from address 0. The last 2 KB are the CG RAM
//! page: tiles fill its upper half, and an uploaded font takes codes 20H to 7FH. That leaves the
//! page's first 256 bytes to the graphics, which a 240×128 panel needs to fit 8 KB.

use crate::{Address, Panel, PanelError};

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

// Aligned, so that copying it needs no `memcpy`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(align(4))]
pub(crate) struct RamMap {
    /// By layer.
    homes: [u16; 5],
    pub(crate) dual_scan: bool,
}

impl RamMap {
    pub(crate) const NONE: Self = Self { homes: [0; 5], dual_scan: false };

    /// The map of a panel whose size has been checked.
    pub(crate) const fn new(panel: &Panel) -> Self {
        let cells = panel.columns() * panel.scanned_rows();
        let tiles = panel.ram().half_bytes() - TILE_BYTES;
        let font = tiles - FONT_BYTES as u16;
        Self { homes: [font, tiles, cells, 2 * cells, 0], dual_scan: panel.is_dual_scan() }
    }

    /// The error, if the graphics reach into `lowest`: the lowest layer in use in CG RAM.
    pub(crate) const fn shortage(&self, lowest: Layer) -> Option<PanelError> {
        let (end, room) =
            (10 * self.homes[Layer::Attributes as usize], self.homes[lowest as usize]);
        if end <= room {
            return None;
        }
        let characters = self.homes[Layer::Tiles as usize] + TILE_BYTES - room;
        Some(PanelError::TooLittleRam { needed: end + characters })
    }

    pub(crate) fn home(&self, layer: Layer) -> Address {
        Address(self.homes[layer as usize])
    }

    /// The bytes of `layer` that the upper half of a dual-scan panel shows. `None` for the layers
    /// that each half needs a whole copy of.
    pub(crate) fn upper_bytes(&self, layer: Layer) -> Option<usize> {
        let cells = usize::from(self.home(Layer::Attributes).0);
        match layer {
            Layer::Text | Layer::Attributes => Some(cells),
            Layer::Graphics => Some(8 * cells),
            Layer::Font | Layer::Tiles => None,
        }
    }
}
