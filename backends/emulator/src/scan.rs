//! The scan: from RAM to dots.

use embedded_graphics::prelude::{Point, Size};
use t6963c_ui_core::rom;

use crate::Picture;
use crate::chip::{Area, Chip};

const GRAPHICS_ON: u8 = 8;
const TEXT_ON: u8 = 4;
const CURSOR_ON: u8 = 2;
const CURSOR_BLINKS: u8 = 1;
const ALL_FROM_RAM: u8 = 8;
const BLINK: u8 = 8;
const REVERSE: u8 = 5;
const HIDDEN: u8 = 3;

/// A part of what makes the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layer {
    /// The characters and tiles, without their attributes.
    Text,
    /// Reversed cells filled, and blinking ones striped. Blank outside attribute mode.
    Attributes,
    /// The graphic dots. Blank in attribute mode.
    Graphics,
    /// The dots that come from bytes in the log.
    Written,
}

/// What makes the dots of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CellContent {
    /// Nothing but perhaps an attribute.
    Blank,
    /// A character with a code below 80H.
    Text,
    /// A tile.
    Tile,
    /// The graphic layer, perhaps with text.
    Graphics,
}

impl Chip {
    pub(crate) fn is_attribute_mode(&self) -> bool {
        self.mode & 7 == 4
    }

    /// The address bit of the half that line `y` is in, and its number there.
    fn split(&self, y: u16) -> (u16, u16) {
        y.checked_sub(8 * self.panel.scanned_rows()).map_or((0, y), |lower| (0x8000, lower))
    }

    /// Where a layer with a byte for every `lines` lines has its byte for this place.
    fn address(&self, area: Area, lines: u16, column: u16, y: u16) -> u16 {
        let (half, y) = self.split(y);
        area.home
            .wrapping_add((y / lines).wrapping_mul(area.stride.into()))
            .wrapping_add(column)
            .wrapping_add(half)
    }

    fn code(&self, column: u16, y: u16) -> u8 {
        self.load(self.address(self.text, 8, column, y))
    }

    /// Where CG RAM has line `y` of the character `code`, unless that comes from the ROM.
    pub(crate) fn tile_address(&self, code: u8, y: u16) -> Option<u16> {
        let address = u16::from(self.page) << 11 | u16::from(code) << 3 | (y & 7);
        (code >= 0x80 || self.mode & ALL_FROM_RAM != 0)
            .then_some(address.wrapping_add(self.split(y).0))
    }

    fn text_byte(&self, column: u16, y: u16) -> u8 {
        let code = self.code(column, y);
        self.tile_address(code, y)
            .map_or(rom::tile(code).rows()[usize::from(y & 7)], |address| self.load(address))
    }

    fn graphic_address(&self, column: u16, y: u16) -> u16 {
        self.address(self.graphic, if self.is_attribute_mode() { 8 } else { 1 }, column, y)
    }

    /// The byte that the graphic layer has for this place, if it is on.
    fn graphic_byte(&self, column: u16, y: u16) -> Option<u8> {
        (self.display & GRAPHICS_ON != 0).then(|| self.load(self.graphic_address(column, y)))
    }

    pub(crate) fn shown_byte(&self, column: u16, y: u16) -> u8 {
        let text = (self.display & TEXT_ON != 0).then(|| self.text_byte(column, y));
        let layers = match (text, self.graphic_byte(column, y), self.mode & 7) {
            (Some(text), Some(attribute), 4) => {
                let hidden = attribute & 7 == HIDDEN || attribute & BLINK != 0 && !self.blink_shown;
                (if hidden { 0 } else { text }) ^ if attribute & 7 == REVERSE { 0xFF } else { 0 }
            }
            (Some(text), Some(graphic), 1) => text ^ graphic,
            (Some(text), Some(graphic), 3) => text & graphic,
            (text, _, 4) => text.unwrap_or(0),
            (text, graphic, _) => text.unwrap_or(0) | graphic.unwrap_or(0),
        };
        if self.shows_cursor(column, y) { 0xFF } else { layers }
    }

    fn shows_cursor(&self, column: u16, y: u16) -> bool {
        let (half, line) = self.split(y);
        let row = line / 8 + if half == 0 { 0 } else { 0x10 };
        self.display & CURSOR_ON != 0
            && (self.blink_shown || self.display & CURSOR_BLINKS == 0)
            && (column, row) == (self.cursor.0.into(), self.cursor.1.into())
            && line % 8 + u16::from(self.cursor_lines) >= 8
    }

    pub(crate) fn layer(&self, layer: Layer) -> Picture {
        let graphic = |column, y| self.graphic_byte(column, y).unwrap_or(0);
        match (layer, self.is_attribute_mode()) {
            (Layer::Text, _) => self.scan(|column, y| self.text_byte(column, y)),
            (Layer::Graphics, false) => self.scan(graphic),
            (Layer::Attributes, true) => self.scan(|column, y| {
                let attribute = graphic(column, y);
                if (attribute & 7 == REVERSE) != (attribute & BLINK != 0 && y % 4 == 1) {
                    0xFF
                } else {
                    0
                }
            }),
            (Layer::Graphics | Layer::Attributes, _) => self.scan(|_, _| 0),
            (Layer::Written, _) => {
                let written: std::collections::HashSet<_> = self.written.iter().collect();
                self.scan(|column, y| {
                    let tile = self.tile_address(self.code(column, y), y);
                    let mut sources =
                        [self.address(self.text, 8, column, y), self.graphic_address(column, y)]
                            .into_iter()
                            .chain(tile);
                    if sources.any(|address| written.contains(&self.mirrored(address))) {
                        0xFF
                    } else {
                        0
                    }
                })
            }
        }
    }

    pub(crate) fn content(&self, column: u16, row: u16) -> CellContent {
        let cell = 0xFF >> (8 - self.panel.cell().dots());
        let any = |byte: &dyn Fn(u16) -> u8| (8 * row..8 * row + 8).any(|y| byte(y) & cell != 0);
        if !self.is_attribute_mode() && any(&|y| self.graphic_byte(column, y).unwrap_or(0)) {
            CellContent::Graphics
        } else if self.code(column, 8 * row) >= 0x80 {
            CellContent::Tile
        } else if any(&|y| self.text_byte(column, y)) {
            CellContent::Text
        } else {
            CellContent::Blank
        }
    }

    /// The picture whose bytes `byte` gives. Beyond the columns that the chip fetches, it is blank.
    pub(crate) fn scan(&self, byte: impl Fn(u16, u16) -> u8) -> Picture {
        let (panel, mut line) = (self.panel, 0);
        let cell = i32::from(panel.cell().dots());
        Picture::from_fn(
            Size::new(panel.width().into(), panel.height().into()),
            |Point { x, y }| {
                if x % cell == 0 {
                    let column = (x / cell) as u16;
                    line = if column < panel.fetched_columns().into() {
                        byte(column, y as u16)
                    } else {
                        0
                    };
                }
                line >> (cell - 1 - x % cell) & 1 != 0
            },
        )
    }
}
