//! Bytes that have no shadow: the uploaded font and its codes, and the lean profile's graphics.

use core::ops::Range;

use super::Compositor;
use super::shadow::copy_lines;
use super::tiles::FIRST_CODE;
use crate::font::rom;
use crate::ram_map::{FONT_BYTES, FONT_FIRST_CODE, Layer};
use crate::{Mode, bits};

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
    /// As [`distrust`](Self::distrust). It does nothing for a layer that has a shadow.
    pub(crate) fn distrust_unshadowed(&mut self, layer: Layer, bytes: Range<usize>) {
        if layer == Layer::Font {
            let (unsent, start) = (&mut self.state.unsent_font, bytes.start as u16);
            *unsent = if unsent.end == 0 { start } else { start.min(unsent.start) }
                ..unsent.end.max(bytes.end.min(FONT_BYTES) as u16);
        } else if layer == Layer::Graphics && self.is_lean() {
            let cells = bytes.start.div_ceil(8)..bytes.end.div_ceil(8).min(self.grid.cells());
            bits::fill(self.buffers.graphics_dirty, cells.clone());
            if self.state.mode == Mode::Mixed {
                bits::fill(self.buffers.damage, cells);
            }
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

    /// Works out the bytes of `layer` from `start` on.
    pub(crate) fn derive_unshadowed(&self, layer: Layer, start: usize, bytes: &mut [u8]) {
        match layer {
            Layer::Font => copy_lines(&rom::TILES, start, 1, bytes),
            // One line of each cell in the window.
            Layer::Graphics => {
                let unsent = &self.state.unsent;
                let line = usize::from(unsent.taken).wrapping_sub(1);
                let along = start
                    .wrapping_sub(usize::from(unsent.byte) + line * usize::from(self.grid.columns));
                copy_lines(
                    self.buffers.dots,
                    8 * (usize::from(unsent.cell) + along) + line,
                    8,
                    bytes,
                );
            }
            _ => {
                let codes = self.buffers.text.get(start..).unwrap_or_default();
                for (byte, &code) in bytes.iter_mut().zip(codes) {
                    *byte = if code < FIRST_CODE { code + FONT_FIRST_CODE } else { code };
                }
            }
        }
    }
}
