//! The shadow of the display RAM, as the planner sees it: bytes, and which of them are dirty.

use core::ops::Range;

use super::Compositor;
use super::tiles::FIRST_CODE;
use crate::font::rom;
use crate::ram_map::{FONT_BYTES, FONT_FIRST_CODE, Layer};
use crate::{Mode, bits};

const REVERSE: u8 = 0x05;
const BLINK: u8 = 0x08;

/// Graphics that the lean profile must send before it paints the next window.
pub(super) struct Unsent {
    /// The first cell, in the window.
    cell: u16,
    cells: u16,
    /// That cell's top byte, in the layer.
    byte: u16,
    /// The lines of dots that have been taken.
    taken: u16,
}

impl Unsent {
    pub(super) const NOTHING: Self = Self { cell: 0, cells: 0, byte: 0, taken: 0 };

    /// Reaches on to this cell of the window, whose top byte is `byte`.
    pub(super) fn include(&mut self, cell: usize, byte: usize) {
        if self.cells == 0 {
            *self = Self { cell: cell as u16, byte: byte as u16, ..Self::NOTHING };
        }
        self.cells = cell as u16 + 1 - self.cell;
    }

    pub(super) fn is_empty(&self) -> bool {
        self.cells == 0
    }
}

impl Compositor<'_> {
    /// The bytes of `layer` that the picture depends on now.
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
            bits::fill(self.buffers.graphics_dirty, cells.clone(), true);
            if self.state.mode == Mode::Mixed {
                bits::fill(self.buffers.damage, cells, true);
            }
        } else {
            bits::fill(self.dirty(layer), bytes, true);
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
        let start = usize::from(unsent.byte + unsent.taken * u16::from(self.grid.columns));
        unsent.taken += 1;
        Some((Layer::Graphics, start..start + usize::from(unsent.cells)))
    }

    /// Copies bytes of `layer`, from `start` on.
    #[inline(never)]
    pub(crate) fn read(&self, layer: Layer, start: usize, bytes: &mut [u8]) {
        let (buffers, unsent) = (&self.buffers, &self.state.unsent);
        let font_offset = if self.state.uploaded_font { FONT_FIRST_CODE } else { 0 };
        for (at, byte) in (start..).zip(bytes) {
            *byte = match layer {
                Layer::Text => buffers
                    .text
                    .get(at)
                    .map(|&code| if code < FIRST_CODE { code + font_offset } else { code }),
                Layer::Attributes => buffers.cell_bits.get(at / 32).map(|cells| {
                    (cells.reverse >> (at % 32) & 1) as u8 * REVERSE
                        + (cells.blink >> (at % 32) & 1) as u8 * BLINK
                }),
                Layer::Tiles => buffers.tiles.get(at / 8).map(|tile| tile.0[at % 8]),
                Layer::Font => Some(rom::tile((at / 8) as u8).0[at % 8]),
                Layer::Graphics if self.is_lean() => {
                    let line = usize::from(unsent.taken.saturating_sub(1));
                    let along = at.wrapping_sub(
                        usize::from(unsent.byte) + line * usize::from(self.grid.columns),
                    );
                    buffers
                        .dots
                        .get(along.wrapping_add(unsent.cell.into()))
                        .map(|dots| dots.0[line % 8])
                }
                Layer::Graphics => buffers.graphics.get(at).copied(),
            }
            .unwrap_or(0);
        }
    }
}
