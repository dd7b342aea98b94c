//! Where the layers lie in the display RAM.
//!
//! Text, attributes and graphics follow one another from address 0. The last 2 KB are the CG RAM
//! page, with eight bytes for each character code. Tiles fill its upper half, and an uploaded font
//! takes codes 20H to 7FH. That leaves the page's first 256 bytes to the graphics, which a 240×128
//! panel needs to fit 8 KB. Attribute mode shows no graphics, so there tiles can have the whole page.

use core::ops::Range;

use crate::address::Address;
use crate::bits::Member;
use crate::tile::LINES;

/// The character code at which the uploaded font begins.
pub(crate) const FIRST_FONT_CODE: u8 = 0x20;
/// The first character code that the ROM does not have.
pub(crate) const FIRST_TILE_CODE: u8 = 0x80;

const PAGE_BYTES: u16 = 2048;

/// A region of the display RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layer {
    Font,
    /// The lower half of the CG RAM page, while it holds tiles.
    LentTiles,
    Tiles,
    Attributes,
    Graphics,
    Text,
    /// The text layer again, with blanks in the cells that must wait for their tiles.
    Blanks,
}

impl Layer {
    /// Those that make the picture.
    pub(crate) const ALL: [Self; 6] =
        [Self::Font, Self::LentTiles, Self::Tiles, Self::Attributes, Self::Graphics, Self::Text];
}

/// A byte of a layer, counted from the layer's first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Offset(usize);

impl Offset {
    pub(crate) const FIRST: Self = Self(0);
}

impl Member for Offset {
    fn new(index: usize) -> Self {
        Self(index)
    }

    fn get(self) -> usize {
        self.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RamMap {
    /// The cells of one scan.
    cells: u16,
    page: Address,
    dual_scan: bool,
}

impl RamMap {
    pub(crate) const NONE: Self = Self { cells: 0, page: Address(0), dual_scan: false };

    /// The map of a panel whose size has been checked, with `cells` in one scan.
    pub(crate) const fn new(cells: u16, ram_bytes: u32, dual_scan: bool) -> Self {
        let lower_half = Address::LOWER_HALF.0;
        let end = if ram_bytes < lower_half as u32 { ram_bytes as u16 } else { lower_half };
        Self { cells, page: Address(end - PAGE_BYTES), dual_scan }
    }

    /// The bytes of RAM that are needed, if the graphics reach into `lowest`: the lowest layer in
    /// use in CG RAM.
    pub(crate) const fn shortage(&self, lowest: Layer) -> Option<u16> {
        let graphics_end = self.home(Layer::Graphics).0 + LINES as u16 * self.cells;
        let room = self.home(lowest).0;
        let characters = self.page.0 + PAGE_BYTES - room;
        if graphics_end > room { Some(graphics_end + characters) } else { None }
    }

    pub(crate) const fn home(&self, layer: Layer) -> Address {
        match layer {
            Layer::Text | Layer::Blanks => Address(0),
            Layer::LentTiles => self.page,
            Layer::Attributes => Address(self.cells),
            Layer::Graphics => Address(2 * self.cells),
            Layer::Font => self.page.plus(FIRST_FONT_CODE as u16 * LINES as u16),
            Layer::Tiles => self.page.plus(FIRST_TILE_CODE as u16 * LINES as u16),
        }
    }

    /// The bytes of the graphics that may lie in the CG RAM page.
    pub(crate) fn graphics_in_page(&self) -> Range<Offset> {
        let below = self.page.0.saturating_sub(self.home(Layer::Graphics).0);
        let reaches_page = usize::from(below) < LINES * usize::from(self.cells);
        Offset(below.into())..Offset(if reaches_page { usize::MAX } else { 0 })
    }

    /// Where the lower half's share of `layer` begins, if the halves of the panel divide it.
    pub(crate) fn divide(&self, layer: Layer) -> Option<Offset> {
        let cells = usize::from(self.cells);
        match layer {
            _ if !self.dual_scan => None,
            Layer::Text | Layer::Blanks | Layer::Attributes => Some(Offset(cells)),
            Layer::Graphics => Some(Offset(LINES * cells)),
            Layer::Font | Layer::LentTiles | Layer::Tiles => None,
        }
    }

    /// Whether the lower half of the panel needs its own copy of all of `layer`.
    pub(crate) fn is_doubled(&self, layer: Layer) -> bool {
        self.dual_scan && self.divide(layer).is_none()
    }

    /// Where a byte of `layer` lies. For a doubled layer, that is the upper half's copy.
    pub(crate) fn locate(&self, layer: Layer, offset: Offset) -> Address {
        let home = self.home(layer);
        match self.divide(layer) {
            Some(divide) if offset >= divide => {
                home.plus(Address::LOWER_HALF.0).plus(offset.after(divide) as u16)
            }
            _ => home.plus(offset.0 as u16),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_240x128_panel_fits_8_kb_with_its_font() {
        let map = RamMap::new(640, 8192, false);
        assert_eq!(map.home(Layer::Font), Address(0x1900));
        assert_eq!(map.shortage(Layer::Font), None);
        assert_eq!(RamMap::new(641, 8192, false).shortage(Layer::Font), Some(8202));
    }

    #[test]
    fn the_lower_half_of_a_dual_scan_panel_has_ram_of_its_own() {
        let map = RamMap::new(100, 8192, true);
        assert_eq!(map.locate(Layer::Attributes, Offset(99)), Address(199));
        assert_eq!(map.locate(Layer::Attributes, Offset(100)), Address(0x8000 + 100));
        assert!(map.is_doubled(Layer::Tiles) && !map.is_doubled(Layer::Text));
    }
}
