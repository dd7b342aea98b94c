//! The scan: from RAM to dots.

use std::collections::HashSet;
use std::sync::LazyLock;

use embedded_graphics::prelude::{Point, Size};
use t6963c_ui_core::{Tile, rom};

use crate::picture::Picture;
use crate::state::{Area, LOWER_HALF, Mode, State};

/// The first code that always comes from CG RAM.
pub(crate) const FIRST_TILE: u8 = 0x80;
/// The cursor's first row in the lower half of a dual-scan panel.
const LOWER_CURSOR_ROW: u16 = 0x10;

/// The ROM's characters, unpacked once, since a scan reads them line by line.
static ROM: LazyLock<Vec<Tile>> = LazyLock::new(|| (0..FIRST_TILE).map(rom::tile).collect());

/// A byte of the graphic layer, in attribute mode.
#[derive(Clone, Copy)]
struct Attribute(u8);

impl Attribute {
    fn reverses(self) -> bool {
        self.0 & 7 == 5
    }

    fn hides(self) -> bool {
        self.0 & 7 == 3
    }

    fn blinks(self) -> bool {
        self.0 & 8 != 0
    }
}

/// A byte with all its dots on, or none.
fn filled(on: bool) -> u8 {
    if on { 0xFF } else { 0 }
}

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
    /// A character of the ROM, or its copy in CG RAM under a code below 80H.
    Text,
    /// A tile.
    Tile,
    /// The graphic layer, perhaps with text.
    Graphics,
}

impl State {
    /// The address bit of the half that line `y` is in, and its number there.
    fn split(&self, y: u16) -> (u16, u16) {
        y.checked_sub(8 * self.panel.scanned_rows()).map_or((0, y), |lower| (LOWER_HALF, lower))
    }

    /// Where a layer with a byte for every `lines` lines has its byte for this place.
    fn address(&self, area: Area, lines: u16, column: u16, y: u16) -> u16 {
        let (half, y) = self.split(y);
        let row = (y / lines).wrapping_mul(area.stride.into());
        area.home.wrapping_add(row).wrapping_add(column).wrapping_add(half)
    }

    fn text_address(&self, column: u16, y: u16) -> u16 {
        self.address(self.text, 8, column, y)
    }

    fn graphic_address(&self, column: u16, y: u16) -> u16 {
        self.address(self.graphic, if self.mode == Mode::Attribute { 8 } else { 1 }, column, y)
    }

    fn code(&self, column: u16, y: u16) -> u8 {
        self.load(self.text_address(column, y))
    }

    /// Where CG RAM has line `y` of the character `code`, unless that comes from the ROM.
    fn tile_address(&self, code: u8, y: u16) -> Option<u16> {
        let address = (u16::from(self.page) << 11) | (u16::from(code) << 3) | (y % 8);
        let (half, _) = self.split(y);
        (code >= FIRST_TILE || self.all_codes_in_ram).then_some(address.wrapping_add(half))
    }

    fn character_byte(&self, code: u8, y: u16) -> u8 {
        match self.tile_address(code, y) {
            Some(address) => self.load(address),
            None => ROM[usize::from(code)].rows()[usize::from(y % 8)],
        }
    }

    /// The dots that `code` shows in this row of cells.
    pub(crate) fn tile(&self, code: u8, row: u16) -> Tile {
        Tile::new(std::array::from_fn(|line| self.character_byte(code, 8 * row + line as u16)))
    }

    fn text_byte(&self, column: u16, y: u16) -> u8 {
        self.character_byte(self.code(column, y), y)
    }

    /// The byte that the graphic layer has for this place, if it is on.
    fn graphic_byte(&self, column: u16, y: u16) -> Option<u8> {
        self.display.graphics.then(|| self.load(self.graphic_address(column, y)))
    }

    pub(crate) fn shown_byte(&self, column: u16, y: u16) -> u8 {
        let text = self.display.text.then(|| self.text_byte(column, y));
        let layers = match (text, self.graphic_byte(column, y), self.mode) {
            (Some(text), Some(byte), Mode::Attribute) => self.styled(text, Attribute(byte)),
            (text, _, Mode::Attribute) => text.unwrap_or(0),
            (Some(text), Some(graphic), Mode::Xor) => text ^ graphic,
            (Some(text), Some(graphic), Mode::And) => text & graphic,
            (text, graphic, _) => text.unwrap_or(0) | graphic.unwrap_or(0),
        };
        layers | filled(self.shows_cursor(column, y))
    }

    fn styled(&self, text: u8, attribute: Attribute) -> u8 {
        let blinked_away = attribute.blinks() && !self.blink_shown;
        let dots = if attribute.hides() || blinked_away { 0 } else { text };
        dots ^ filled(attribute.reverses())
    }

    fn shows_cursor(&self, column: u16, y: u16) -> bool {
        let (half, line) = self.split(y);
        let row = line / 8 + if half == LOWER_HALF { LOWER_CURSOR_ROW } else { 0 };
        self.display.cursor
            && (self.blink_shown || !self.display.cursor_blinks)
            && (column, row) == (self.cursor.0.into(), self.cursor.1.into())
            && line % 8 + u16::from(self.cursor_lines) >= 8
    }

    pub(crate) fn layer(&self, layer: Layer) -> Picture {
        let graphic = |column, y| self.graphic_byte(column, y).unwrap_or(0);
        match (layer, self.mode == Mode::Attribute) {
            (Layer::Text, _) => self.scan(|column, y| self.text_byte(column, y)),
            (Layer::Graphics, false) => self.scan(graphic),
            (Layer::Attributes, true) => self.scan(|column, y| {
                let attribute = Attribute(graphic(column, y));
                let stripe = attribute.blinks() && y % 4 == 1;
                filled(attribute.reverses() != stripe)
            }),
            (Layer::Graphics | Layer::Attributes, _) => self.scan(|_, _| 0),
            (Layer::Written, _) => {
                let written: HashSet<_> = self.written.iter().collect();
                self.scan(|column, y| {
                    let layers = [self.text_address(column, y), self.graphic_address(column, y)];
                    let tile = self.tile_address(self.code(column, y), y);
                    let mut sources = layers.into_iter().chain(tile);
                    filled(sources.any(|address| written.contains(&self.mirrored(address))))
                })
            }
        }
    }

    pub(crate) fn content(&self, column: u16, row: u16) -> CellContent {
        let cell = 0xFF >> (8 - self.panel.cell().dots());
        let shown = |tile: Tile| tile.rows().map(|line| line & cell);
        let code = self.code(column, 8 * row);
        let dots = shown(self.tile(code, row));
        let has_graphics = self.mode != Mode::Attribute
            && (8 * row..8 * row + 8)
                .any(|y| self.graphic_byte(column, y).unwrap_or(0) & cell != 0);
        if has_graphics {
            CellContent::Graphics
        } else if code >= FIRST_TILE {
            CellContent::Tile
        } else if dots == [0; 8] {
            CellContent::Blank
        } else if ROM.iter().any(|&character| shown(character) == dots) {
            CellContent::Text
        } else {
            CellContent::Tile
        }
    }

    /// The picture whose bytes `byte` gives. Beyond the columns that the chip fetches, it is blank.
    pub(crate) fn scan(&self, byte: impl Fn(u16, u16) -> u8) -> Picture {
        let size = Size::new(self.panel.width().into(), self.panel.height().into());
        let cell = i32::from(self.panel.cell().dots());
        let fetched = u16::from(self.panel.fetched_columns());
        let mut line = 0;
        Picture::from_fn(size, |Point { x, y }| {
            let (column, dot) = ((x / cell) as u16, x % cell);
            if dot == 0 {
                line = if column < fetched { byte(column, y as u16) } else { 0 };
            }
            (line >> (cell - 1 - dot)) & 1 != 0
        })
    }
}
