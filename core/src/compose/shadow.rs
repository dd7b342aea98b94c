//! The shadow of the display RAM, as the planner sees it: bytes, and which of them are dirty.

use core::ops::Range;

use super::Compositor;
use super::tiles::FIRST_CODE;
use crate::font::{Tile, rom};
use crate::memory::CellBits;
use crate::ram_map::{FONT_BYTES, FONT_FIRST_CODE, Layer};
use crate::{Mode, bits};

/// Room for the bytes that are worked out for one step: a word of cells.
pub(crate) type Chunk = [u8; 32];

const REVERSE: u8 = 0x05;
const BLINK: u8 = 0x08;

/// Graphics that the lean profile must send before it paints the next window.
pub(super) struct Unsent {
    /// The first cell, in the window.
    cell: u8,
    cells: u8,
    /// That cell's top byte, in the layer.
    byte: u16,
    /// The lines of dots that have been taken.
    taken: u8,
}

impl Unsent {
    pub(super) const NOTHING: Self = Self { cell: 0, cells: 0, byte: 0, taken: 0 };

    /// Reaches on to this cell of the window, whose top byte is `byte`.
    pub(super) fn include(&mut self, cell: usize, byte: usize) {
        if self.cells == 0 {
            *self = Self { cell: cell as u8, byte: byte as u16, ..Self::NOTHING };
        }
        self.cells = cell as u8 + 1 - self.cell;
    }

    pub(super) fn is_empty(&self) -> bool {
        self.cells == 0
    }
}

impl Compositor<'_> {
    /// The bytes of `layer` that the picture depends on now.
    #[inline(never)]
    pub(crate) fn shown_bytes(&self, layer: Layer) -> usize {
        let shown = match layer {
            Layer::Font => self.state.uploaded_font,
            Layer::Tiles | Layer::Attributes => self.state.mode == Mode::Attribute,
            Layer::Graphics => self.state.mode == Mode::Mixed,
            Layer::Text => true,
        };
        if shown { self.bytes(layer) } else { 0 }
    }

    fn bytes(&self, layer: Layer) -> usize {
        match layer {
            Layer::Font => FONT_BYTES,
            Layer::Tiles => 8 * self.buffers.tiles.len(),
            Layer::Attributes | Layer::Text => self.grid.cells(),
            Layer::Graphics => 8 * self.grid.cells(),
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
    #[inline(never)]
    pub(crate) fn distrust(&mut self, layer: Layer, bytes: Range<usize>) {
        let bytes = bytes.start..bytes.end.min(self.bytes(layer));
        if layer == Layer::Font {
            let (unsent, start) = (&mut self.state.unsent_font, bytes.start as u16);
            *unsent = if unsent.end == 0 { start } else { start.min(unsent.start) }
                ..unsent.end.max(bytes.end as u16);
        } else if layer == Layer::Graphics && self.is_lean() {
            let cells = bytes.start.div_ceil(8)..bytes.end.div_ceil(8);
            bits::fill(self.buffers.graphics_dirty, cells.clone());
            if self.state.mode == Mode::Mixed {
                bits::fill(self.buffers.damage, cells);
            }
        } else {
            bits::fill(self.dirty(layer), bytes);
        }
    }

    /// The next bytes to send from a layer that has no shadow.
    pub(crate) fn take_unshadowed(&mut self) -> Option<(Layer, Range<usize>)> {
        let font = core::mem::take(&mut self.state.unsent_font);
        if self.state.uploaded_font && !font.is_empty() {
            return Some((Layer::Font, font.start.into()..font.end.into()));
        }
        let unsent = &mut self.state.unsent;
        if unsent.is_empty() || unsent.taken == 8 {
            *unsent = Unsent::NOTHING;
            return None;
        }
        let start =
            usize::from(unsent.byte + u16::from(unsent.taken) * u16::from(self.grid.columns));
        unsent.taken += 1;
        Some((Layer::Graphics, start..start + usize::from(unsent.cells)))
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
        let (buffers, unsent) = (&self.buffers, &self.state.unsent);
        let (tiles, at, step) = match layer {
            Layer::Text => {
                for (byte, &code) in
                    bytes.iter_mut().zip(buffers.text.get(start..).unwrap_or_default())
                {
                    *byte = if code < FIRST_CODE { code + FONT_FIRST_CODE } else { code };
                }
                return;
            }
            Layer::Attributes => {
                return expand_attributes(buffers.cell_bits, start, bytes);
            }
            Layer::Font => (&rom::TILES[..], start, 1),
            Layer::Tiles => (&*buffers.tiles, start, 1),
            // The lean profile sends one line of each cell in the window.
            Layer::Graphics => {
                let line = usize::from(unsent.taken).wrapping_sub(1);
                let along = start
                    .wrapping_sub(usize::from(unsent.byte) + line * usize::from(self.grid.columns));
                (&*buffers.dots, 8 * (usize::from(unsent.cell) + along) + line, 8)
            }
        };
        copy_lines(tiles, at, step, bytes);
    }
}

/// Copies every `step`th line of `tiles`, laid end to end, from line `at` on.
#[inline(never)]
fn copy_lines(tiles: &[Tile], mut at: usize, step: usize, bytes: &mut [u8]) {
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
