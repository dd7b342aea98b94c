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
const TILE_BYTES: u32 = 1024;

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

#[derive(Clone, Copy)]
pub(crate) struct RamMap {
    /// Cells in one scan.
    cells: u32,
    end: u32,
}

impl RamMap {
    pub(crate) const fn new(panel: &Panel) -> Self {
        let ram = panel.ram().bytes();
        Self {
            cells: panel.columns() as u32 * panel.scanned_rows() as u32,
            end: if ram > 0x8000 { 0x8000 } else { ram },
        }
    }

    pub(crate) const fn check(&self, uploaded_font: bool) -> Result<(), PanelError> {
        let needed =
            10 * self.cells + TILE_BYTES + if uploaded_font { FONT_BYTES as u32 } else { 0 };
        if needed > self.end { Err(PanelError::TooLittleRam { needed }) } else { Ok(()) }
    }

    pub(crate) fn home(&self, layer: Layer) -> Address {
        Address(match layer {
            Layer::Text => 0,
            Layer::Attributes => self.cells,
            Layer::Graphics => 2 * self.cells,
            Layer::Font => self.end - TILE_BYTES - FONT_BYTES as u32,
            Layer::Tiles => self.end - TILE_BYTES,
        } as u16)
    }

    /// The bytes of `layer` in one scan. `None` for those that each scan needs a whole copy of.
    pub(crate) fn bytes_per_scan(&self, layer: Layer) -> Option<usize> {
        match layer {
            Layer::Text | Layer::Attributes => Some(self.cells as usize),
            Layer::Graphics => Some(8 * self.cells as usize),
            Layer::Font | Layer::Tiles => None,
        }
    }
}
