//! All layers together, as the planner sees them: bytes, and which of them are dirty.

use core::ops::Range;

use super::codes::Characters;
use super::graphics::{Graphics, GraphicsBuffers, Strip};
use super::text::Text;
use super::tiles::{FONT_BYTES, Tiles, read_lines};
use crate::backend::Mode;
use crate::bits::{Bits, Member, WORD};
use crate::font::rom;
use crate::geometry::Grid;
use crate::ram_map::{Layer, Offset};
use crate::tile::{LINES, Tile};

/// Room for bytes that the shadow holds in another form, while they are sent.
pub(crate) type Chunk = [u8; WORD];

/// How the controller is to make a picture of its RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scheme {
    pub(crate) mode: Mode,
    pub(crate) characters: Characters,
}

impl Scheme {
    pub(crate) const NEW: Self = Self { mode: Mode::Attribute, characters: Characters::Rom };
}

/// What the display RAM is to hold. Each byte that the panel may lack is dirty, and stays so until
/// its whole layer has been sent. The bytes of a layer that does not show wait until it does.
pub(crate) struct Shadow<'a> {
    grid: &'a Grid,
    scheme: &'a mut Scheme,
    text: Text<'a>,
    tiles: Tiles<'a>,
    graphics: Graphics<'a>,
}

impl<'a> Shadow<'a> {
    pub(crate) fn new(
        grid: &'a Grid,
        (scheme, strip): (&'a mut Scheme, &'a mut Strip),
        text: Text<'a>,
        tiles: Tiles<'a>,
        graphics: GraphicsBuffers<'a>,
    ) -> Self {
        Self { grid, scheme, text, tiles, graphics: Graphics::new(graphics, strip, grid) }
    }

    /// Makes every cell blank, in `characters`.
    pub(crate) fn reset(&mut self, characters: Characters) {
        self.scheme.characters = characters;
        self.text.fill(characters.blank());
    }

    pub(crate) fn grid(&self) -> &'a Grid {
        self.grid
    }

    pub(crate) fn scheme(&self) -> Scheme {
        *self.scheme
    }

    pub(crate) fn set_mode(&mut self, mode: Mode) {
        self.scheme.mode = mode;
    }

    pub(crate) fn text(&mut self) -> &mut Text<'a> {
        &mut self.text
    }

    pub(crate) fn tiles(&mut self) -> &mut Tiles<'a> {
        &mut self.tiles
    }

    pub(crate) fn graphics(&mut self) -> &mut Graphics<'a> {
        &mut self.graphics
    }

    /// The end of the bytes of `layer` that the picture depends on now.
    pub(crate) fn end(&self, layer: Layer) -> Offset {
        let (cells, Scheme { mode, characters }) = (self.grid.cells(), *self.scheme);
        Offset::new(match (layer, mode) {
            (Layer::Font, _) if characters == Characters::Uploaded => FONT_BYTES,
            (Layer::Tiles, Mode::Attribute) => LINES * self.tiles.all().len(),
            (Layer::Attributes, Mode::Attribute) | (Layer::Text, _) => cells,
            (Layer::Graphics, Mode::Mixed) => LINES * cells,
            _ => 0,
        })
    }

    /// The bytes of `layer` that must be sent. `None` for graphics that have no shadow.
    pub(crate) fn dirty(&mut self, layer: Layer) -> Option<&mut Bits<'a, Offset>> {
        match layer {
            Layer::Font => Some(&mut self.tiles.font_dirty),
            Layer::Tiles => Some(&mut self.tiles.dirty),
            Layer::Attributes => Some(&mut self.text.attributes_dirty),
            Layer::Graphics => self.graphics.dirty(),
            Layer::Text => Some(&mut self.text.codes_dirty),
        }
    }

    /// Notes that the panel holds all of `layer`.
    pub(crate) fn trust(&mut self, layer: Layer) {
        if let Some(dirty) = self.dirty(layer) {
            dirty.clear();
        }
    }

    /// Stops trusting that the panel holds these bytes, so that they are sent when next shown.
    pub(crate) fn distrust(&mut self, layer: Layer, bytes: Range<Offset>) {
        if layer == Layer::Graphics {
            self.graphics.distrust(bytes);
        } else if let Some(dirty) = self.dirty(layer) {
            dirty.insert_range(bytes);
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
        let held = match layer {
            Layer::Text => self.text.code_bytes(),
            Layer::Graphics => self.graphics.bytes(),
            _ => &[],
        };
        if let Some(bytes) = held.get(start.get()..end.get()) {
            return bytes;
        }
        let bytes = &mut buffer[..end.after(start).min(WORD)];
        match layer {
            Layer::Font => read_lines(&rom::TILES, start, bytes),
            Layer::Tiles => read_lines(self.tiles.all(), start, bytes),
            Layer::Attributes => self.text.read_attributes(start, bytes),
            Layer::Graphics => self.graphics.read_window(window, start, bytes),
            Layer::Text => {}
        }
        bytes
    }
}
