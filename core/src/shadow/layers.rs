//! All layers together, as the planner sees them: bytes, and which of them are dirty.

use core::ops::Range;

use super::codes::Code;
use super::graphics::Graphics;
use super::scheme::{Characters, Scheme};
use super::text::Text;
use super::tiles::{FONT_BYTES, Tiles, read_lines};
use crate::backend::Mode;
use crate::bits::{Bits, Member, WORD};
use crate::canvas::{RomCode, Turn};
use crate::geometry::Grid;
use crate::ram_map::{FIRST_TILE_CODE, Layer, Offset, RamMap};
use crate::tile::{LINES, Tile};

/// Room for bytes that the shadow holds in another form, while they are sent.
pub(crate) type Chunk = [u8; WORD];

/// Which of the cells that change in a frame go blank before its tiles are sent. The panel would
/// otherwise show their old codes with new meanings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Blanking {
    None,
    /// Those that get a tile. The others get their character at once.
    Tiles,
    All,
}

/// What the shadow keeps besides its layers.
#[derive(Debug)]
pub(crate) struct ShadowState {
    scheme: Scheme,
    blanking: Blanking,
    map: RamMap,
}

impl ShadowState {
    pub(crate) const NEW: Self =
        Self { scheme: Scheme::NEW, blanking: Blanking::None, map: RamMap::NONE };

    pub(crate) const fn scheme(&self) -> &Scheme {
        &self.scheme
    }
}

/// What the display RAM is to hold. Each byte that the panel may lack is dirty, and stays so until
/// its whole layer has been sent. The bytes of a layer that does not show wait until it does.
pub(crate) struct Shadow<'a> {
    grid: &'a Grid,
    turn: Option<&'a Turn>,
    scheme: &'a mut Scheme,
    blanking: &'a mut Blanking,
    map: &'a mut RamMap,
    text: Text<'a>,
    tiles: Tiles<'a>,
    graphics: &'a mut dyn Graphics,
}

// What the compositor uses.
impl<'a> Shadow<'a> {
    pub(crate) fn new(
        (grid, turn): (&'a Grid, Option<&'a Turn>),
        ShadowState { scheme, blanking, map }: &'a mut ShadowState,
        text: Text<'a>,
        tiles: Tiles<'a>,
        graphics: &'a mut dyn Graphics,
    ) -> Self {
        Self { grid, turn, scheme, blanking, map, text, tiles, graphics }
    }

    /// Makes every cell blank, on a panel with this map.
    pub(crate) fn reset(&mut self, map: RamMap, characters: Characters) {
        *self.map = map;
        *self.scheme = Scheme::new(self.scheme.mode(), characters);
        self.text.fill(self.scheme.blank());
    }

    pub(crate) fn grid(&self) -> &'a Grid {
        self.grid
    }

    /// How the page is turned on its way here, if it is.
    pub(crate) fn turn(&self) -> Option<&'a Turn> {
        self.turn
    }

    pub(crate) fn map(&self) -> &RamMap {
        self.map
    }

    pub(crate) fn scheme(&self) -> &Scheme {
        self.scheme
    }

    pub(crate) fn text(&mut self) -> &mut Text<'a> {
        &mut self.text
    }

    /// The tiles, and what tells which slots there are.
    pub(crate) fn tiles(&mut self) -> (&mut Tiles<'a>, &Scheme) {
        (&mut self.tiles, self.scheme)
    }

    pub(crate) fn graphics(&mut self) -> &mut dyn Graphics {
        self.graphics
    }

    /// The dots of a character, as the panel must hold them.
    pub(crate) fn tile_of(&self, character: RomCode) -> Tile {
        let tile = character.tile();
        self.turn.map_or(tile, |turn| (turn.tile)(tile, self.grid))
    }

    pub(crate) fn blank_first(&mut self, cells: Blanking) {
        *self.blanking = cells.max(*self.blanking);
    }

    /// Makes a slot of a code that no cell has.
    pub(crate) fn lend(&mut self, code: Code) {
        self.scheme.lend(code);
        self.blank_first(Blanking::All);
    }

    /// Goes over to `mode`, with no code lent. No cell may have such a code.
    pub(crate) fn switch(&mut self, mode: Mode) {
        let characters = self.scheme.characters();
        // The lent tiles share their RAM with the font, and with the end of the graphics.
        if self.scheme.lends() {
            self.blank_first(Blanking::All);
            self.distrust_all(Layer::Font);
            self.distrust(Layer::Graphics, self.map.graphics_in_page());
        }
        if mode == Mode::Mixed || characters == Characters::Uploaded {
            self.distrust_all(Layer::LentTiles);
        }
        *self.scheme = Scheme::new(mode, characters);
    }
}

// What the planner uses.
impl Shadow<'_> {
    /// The end of the bytes of `layer` that the picture depends on now.
    pub(crate) fn end(&self, layer: Layer) -> Offset {
        let (cells, scheme) = (self.grid.cells(), &*self.scheme);
        let (upper, lower) = self.tiles.halves();
        Offset::new(match (layer, scheme.mode()) {
            (Layer::Font, _) if scheme.takes_all_codes_from_ram() && !scheme.lends() => FONT_BYTES,
            (Layer::LentTiles, _) if scheme.lends() => LINES * lower.len(),
            (Layer::Tiles, Mode::Attribute) => LINES * upper.len(),
            (Layer::Attributes, Mode::Attribute) | (Layer::Text, _) => cells,
            (Layer::Blanks, _) if *self.blanking != Blanking::None => cells,
            (Layer::Graphics, Mode::Mixed) => LINES * cells,
            _ => 0,
        })
    }

    /// The bytes of `layer` that must be sent. Graphics that have no shadow have none.
    pub(crate) fn dirty(&mut self, layer: Layer) -> Bits<'_, Offset> {
        match layer {
            Layer::Font => self.tiles.font_dirty(),
            Layer::LentTiles => self.tiles.lower_dirty(),
            Layer::Tiles => self.tiles.upper_dirty(),
            Layer::Attributes => self.text.attributes_dirty.lend(),
            Layer::Graphics => self.graphics.dirty(),
            Layer::Text | Layer::Blanks => self.text.codes_dirty.lend(),
        }
    }

    /// Notes that the panel holds all of `layer`.
    pub(crate) fn trust(&mut self, layer: Layer) {
        match layer {
            Layer::Blanks => self.text.trust_blanked(self.least_blanked(), self.scheme.blank()),
            _ => self.dirty(layer).clear(),
        }
    }

    /// Notes that the frame's blanks have been sent, or are not needed.
    pub(crate) fn end_blanking(&mut self) {
        *self.blanking = Blanking::None;
    }

    /// Stops trusting that the panel holds these bytes, so that they are sent when next shown.
    pub(crate) fn distrust(&mut self, layer: Layer, bytes: Range<Offset>) {
        match layer {
            Layer::Graphics => self.graphics.distrust(bytes, self.grid),
            _ => self.dirty(layer).insert_range(bytes),
        }
    }

    pub(crate) fn distrust_all(&mut self, layer: Layer) {
        self.distrust(layer, Offset::FIRST..Offset::new(usize::MAX));
    }

    /// Bytes of `layer`: all that are asked for, or else as many as `buffer` takes.
    /// `window` has the dots that were painted last.
    pub(crate) fn read<'b>(
        &'b self,
        layer: Layer,
        wanted: Range<Offset>,
        window: &[Tile],
        buffer: &'b mut Chunk,
    ) -> &'b [u8] {
        let Range { start, end } = wanted;
        let bytes = &mut buffer[..end.after(start).min(WORD)];
        match layer {
            Layer::Text => return self.text.read(wanted),
            Layer::Graphics => return self.graphics.read(wanted, window, bytes),
            Layer::Font => self.read_font(start, bytes),
            Layer::LentTiles => read_lines(self.tiles.halves().1, start, bytes),
            Layer::Tiles => read_lines(self.tiles.halves().0, start, bytes),
            Layer::Attributes => self.text.read_attributes(start, bytes),
            Layer::Blanks => {
                self.text.read_blanked(start, self.least_blanked(), self.scheme.blank(), bytes);
            }
        }
        bytes
    }

    fn read_font(&self, start: Offset, bytes: &mut [u8]) {
        for (at, byte) in (start.get()..).zip(bytes) {
            *byte = self.tile_of(RomCode((at / LINES) as u8)).0[at % LINES];
        }
    }

    fn least_blanked(&self) -> Code {
        let all = *self.blanking == Blanking::All || self.scheme.lends();
        Code(if all { 0 } else { FIRST_TILE_CODE })
    }
}
