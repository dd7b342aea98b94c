//! The two layers that have a byte for each cell: its code, and its attribute.

use core::ops::Range;

use super::codes::{Code, CodeSet};
use crate::bits::{Bits, Member, WORD};
use crate::canvas::{Look, RomCode};
use crate::geometry::{CellIndex, Run};
use crate::ram_map::{FIRST_TILE_CODE, Offset};

/// The controller's attribute bytes.
const REVERSE: u8 = 0x05;
const BLINK: u8 = 0x08;

pub(crate) struct TextBuffers<const BLOCKS: usize> {
    codes: [[u8; WORD]; BLOCKS],
    codes_dirty: [u32; BLOCKS],
    reversed: [u32; BLOCKS],
    blinking: [u32; BLOCKS],
    attributes_dirty: [u32; BLOCKS],
}

impl<const BLOCKS: usize> TextBuffers<BLOCKS> {
    pub(crate) const NEW: Self = Self {
        codes: [[0; WORD]; BLOCKS],
        codes_dirty: [0; BLOCKS],
        reversed: [0; BLOCKS],
        blinking: [0; BLOCKS],
        attributes_dirty: [0; BLOCKS],
    };

    pub(crate) fn lend(&mut self) -> Text<'_> {
        Text {
            codes: self.codes.as_flattened_mut(),
            codes_dirty: Bits::new(&mut self.codes_dirty),
            reversed: Bits::new(&mut self.reversed),
            blinking: Bits::new(&mut self.blinking),
            attributes_dirty: Bits::new(&mut self.attributes_dirty),
        }
    }
}

/// The attributes of a run's cells, as masks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Attributes {
    pub(crate) reversed: u32,
    pub(crate) blinking: u32,
}

/// Each cell's code and attribute. A byte that changes becomes dirty.
pub(crate) struct Text<'a> {
    codes: &'a mut [u8],
    pub(super) codes_dirty: Bits<'a, Offset>,
    reversed: Bits<'a, CellIndex>,
    blinking: Bits<'a, CellIndex>,
    pub(super) attributes_dirty: Bits<'a, Offset>,
}

/// What [`Text::copy_characters`] found, as masks.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Copied {
    pub(crate) reversed: u32,
    /// The cells that it left alone.
    pub(crate) skipped: u32,
}

impl Text<'_> {
    pub(crate) fn code(&self, cell: CellIndex) -> Code {
        Code(self.codes.get(cell.get()).copied().unwrap_or(0))
    }

    pub(crate) fn set_code(&mut self, cell: CellIndex, code: Code) {
        if let Some(held) = self.codes.get_mut(cell.get())
            && *held != code.0
        {
            *held = code.0;
            self.codes_dirty.insert(byte_of(cell));
        }
    }

    /// The quick way for most cells of most pages, while characters come from the ROM: stores
    /// those of `looks` that are plain or reversed characters, in cells that show no tile.
    // On its own, its loop keeps all that it needs in a Cortex-M0's eight registers.
    #[inline(never)]
    pub(crate) fn copy_characters(&mut self, run: Run, looks: &[Look]) -> Copied {
        let codes = self.codes.get_mut(run.first.get()..).unwrap_or_default();
        let (mut copied, mut changed) = (Copied::default(), 0);
        let mut bit = 1;
        for (&look, held) in looks.iter().zip(codes) {
            // No ROM code is that of a tile, so this is false for a cell that shows one.
            if look != Look::plain(RomCode(*held)) {
                if *held >= FIRST_TILE_CODE {
                    copied.skipped |= bit;
                } else if let Some(RomCode(code)) = look.plain_character() {
                    *held = code;
                    changed |= bit;
                } else if let Some(RomCode(code)) = look.inverted().plain_character() {
                    changed |= if *held == code { 0 } else { bit };
                    *held = code;
                    copied.reversed |= bit;
                } else {
                    copied.skipped |= bit;
                }
            }
            bit <<= 1;
        }
        self.codes_dirty.insert_mask(byte_of(run.first), changed);
        copied
    }

    /// Sets the attributes of those cells of `run` that are in the mask `cells`.
    pub(crate) fn set_attributes(&mut self, run: Run, cells: u32, attributes: Attributes) {
        let Attributes { reversed, blinking } = attributes;
        let were_reversed = self.reversed.replace_mask(run.first, cells, reversed);
        let were_blinking = self.blinking.replace_mask(run.first, cells, blinking);
        let changed = (were_reversed ^ reversed) | (were_blinking ^ blinking);
        self.attributes_dirty.insert_mask(byte_of(run.first), changed & cells);
    }

    pub(super) fn fill(&mut self, code: Code) {
        self.codes.fill(code.0);
    }

    pub(crate) fn codes_in_use(&self) -> CodeSet {
        let mut codes = CodeSet::EMPTY;
        self.codes.iter().for_each(|&code| codes.insert(Code(code)));
        codes
    }

    /// Copies codes, with `blank` for each dirty one that is `least` or more.
    pub(super) fn read_blanked(&self, start: Offset, least: Code, blank: Code, bytes: &mut [u8]) {
        let mut dirty = self.codes_dirty.mask_from(start);
        for (byte, &code) in bytes.iter_mut().zip(self.codes.get(start.get()..).unwrap_or_default())
        {
            *byte = if dirty & 1 != 0 && code >= least.0 { blank.0 } else { code };
            dirty >>= 1;
        }
    }

    /// Notes that the panel holds what [`read_blanked`](Self::read_blanked) gave.
    pub(super) fn trust_blanked(&mut self, least: Code, blank: Code) {
        for (index, &code) in self.codes.iter().enumerate() {
            if code < least.0 || code == blank.0 {
                self.codes_dirty.replace_mask(Offset::new(index), 1, 0);
            }
        }
    }

    pub(super) fn read(&self, bytes: Range<Offset>) -> &[u8] {
        self.codes.get(bytes.start.get()..bytes.end.get()).unwrap_or_default()
    }

    /// Works out at most 32 bytes of the attribute layer.
    pub(super) fn read_attributes(&self, start: Offset, bytes: &mut [u8]) {
        let first = CellIndex::new(start.get());
        let mut reversed = self.reversed.mask_from(first);
        let mut blinking = self.blinking.mask_from(first);
        for byte in bytes {
            *byte = (reversed & 1) as u8 * REVERSE + (blinking & 1) as u8 * BLINK;
            reversed >>= 1;
            blinking >>= 1;
        }
    }
}

fn byte_of(cell: CellIndex) -> Offset {
    Offset::new(cell.get())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(first: usize, len: usize) -> Run {
        Run { first: CellIndex::new(first), len }
    }

    #[test]
    fn characters_are_copied_and_only_new_ones_are_dirty() {
        let mut buffers = TextBuffers::<2>::NEW;
        let mut text = buffers.lend();
        text.set_code(CellIndex::new(37), Code(0x90));
        text.codes_dirty.clear();
        let a = Look::plain(RomCode(0x21));
        let looks = [Look::BLANK, a, Look::BLANK.inverted(), Look::DOTS, a];
        let copied = text.copy_characters(run(33, 5), &looks);
        assert_eq!(copied, Copied { reversed: 0b00100, skipped: 0b11000 });
        assert_eq!(text.read(Offset::new(33)..Offset::new(38)), [0, 0x21, 0, 0, 0x90]);
        assert_eq!(text.codes_dirty.mask_from(Offset::new(33)), 0b00010);
    }

    #[test]
    fn attributes_change_only_in_the_cells_that_are_named() {
        let mut buffers = TextBuffers::<2>::NEW;
        let mut text = buffers.lend();
        text.set_attributes(run(30, 2), 0b11, Attributes { reversed: 0b11, blinking: 0b10 });
        text.set_attributes(run(32, 3), 0b011, Attributes { reversed: 0b100, blinking: 0b010 });
        let mut bytes = [0xFF; 5];
        text.read_attributes(Offset::new(30), &mut bytes);
        assert_eq!(bytes, [REVERSE, REVERSE | BLINK, 0, BLINK, 0]);
        assert_eq!(text.attributes_dirty.mask_from(Offset::new(30)), 0b01011);
    }
}
