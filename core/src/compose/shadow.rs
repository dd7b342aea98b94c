//! The shadow of the display RAM, as the planner sees it: bytes, and which of them are dirty.

use core::ops::Range;

use super::Compositor;
use crate::memory::CellBits;
use crate::ram_map::{FONT_BYTES, Layer};
use crate::tile::Tile;
use crate::{Mode, bits};

/// Room for the bytes that are worked out for one step: a word of cells.
pub(crate) type Chunk = [u8; 32];

const REVERSE: u8 = 0x05;
const BLINK: u8 = 0x08;

impl Compositor<'_> {
    /// The bytes of `layer` that the picture depends on now.
    #[inline(never)]
    pub(crate) fn shown_bytes(&self, layer: Layer) -> usize {
        let (cells, mixed) = (self.grid.cells(), self.state.mode == Mode::Mixed);
        match layer {
            Layer::Font if self.state.uploaded_font => FONT_BYTES,
            Layer::Tiles if !mixed => 8 * self.buffers.tiles.len(),
            Layer::Attributes if !mixed => cells,
            Layer::Graphics if mixed => 8 * cells,
            Layer::Text => cells,
            _ => 0,
        }
    }

    /// A bit for each byte of `layer` that must be sent. Empty where there is no shadow.
    #[inline(never)]
    pub(crate) fn dirty(&mut self, layer: Layer) -> &mut [u32] {
        match layer {
            Layer::Tiles => self.buffers.tiles_dirty,
            Layer::Attributes => self.buffers.attributes_dirty,
            Layer::Graphics if !self.is_lean() => self.buffers.graphics_dirty,
            Layer::Text => self.buffers.text_dirty,
            _ => &mut [],
        }
    }

    /// Stops trusting that the panel holds these bytes, so that they are sent when next shown.
    /// Only a range that covers the whole layer may reach beyond it.
    #[inline(never)]
    pub(crate) fn distrust(&mut self, layer: Layer, bytes: Range<usize>) {
        bits::fill(self.dirty(layer), bytes.clone());
        if let Some(drawing) = self.state.drawing {
            (drawing.distrust)(self, layer, bytes);
        }
    }

    /// Up to `most` bytes of `layer`, from `start` on: the shadow's own, or as many as `buffer` takes.
    #[inline(always)]
    pub(crate) fn read<'b>(
        &'b self,
        layer: Layer,
        start: usize,
        most: usize,
        buffer: &'b mut Chunk,
    ) -> &'b [u8] {
        let shadow = match layer {
            Layer::Text if !self.state.uploaded_font => &*self.buffers.text,
            Layer::Graphics => &*self.buffers.graphics,
            _ => &[],
        };
        shadow.get(start..start + most).unwrap_or_else(|| {
            let count = most.min(buffer.len());
            self.derive(layer, start, &mut buffer[..count]);
            &buffer[..count]
        })
    }

    /// Works out bytes that the shadow holds in another form.
    #[inline(never)]
    fn derive(&self, layer: Layer, start: usize, bytes: &mut [u8]) {
        match (layer, self.state.drawing) {
            (Layer::Attributes, _) => expand_attributes(self.buffers.cell_bits, start, bytes),
            (Layer::Tiles, _) => copy_lines(self.buffers.tiles, start, 1, bytes),
            (_, Some(drawing)) => (drawing.derive)(self, layer, start, bytes),
            (_, None) => {}
        }
    }
}

/// Copies every `step`th line of `tiles`, laid end to end, from line `at` on.
#[inline(never)]
pub(super) fn copy_lines(tiles: &[Tile], mut at: usize, step: usize, bytes: &mut [u8]) {
    for byte in bytes {
        let Some(tile) = tiles.get(at / 8) else { return };
        (*byte, at) = (tile.0[at % 8], at + step);
    }
}

/// Works out at most 32 attribute bytes.
#[inline(never)]
fn expand_attributes(cell_bits: &[CellBits], start: usize, bytes: &mut [u8]) {
    let word =
        |index: usize| cell_bits.get(index).map_or([0; 2], |cells| [cells.reverse, cells.blink]);
    let (low, high) = (word(start / 32), word(start / 32 + 1));
    let (mut reverse, mut blink) =
        (bits::join(low[0], high[0], start), bits::join(low[1], high[1], start));
    for byte in bytes {
        *byte = (reverse & 1) as u8 * REVERSE + (blink & 1) as u8 * BLINK;
        (reverse, blink) = (reverse >> 1, blink >> 1);
    }
}
