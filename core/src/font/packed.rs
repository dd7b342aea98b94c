//! How the characters that the ROM lacks are made at compile time, and kept in flash.

use super::dots::Dots;
use super::rom;
use crate::tile::Tile;

/// A character and its dots, in seven bytes. A `char` and a [`Tile`] would take twelve.
#[derive(Clone, Copy)]
pub(super) struct Packed {
    code_point: [u8; 2],
    dots: Dots,
}

impl Packed {
    const fn new(character: char, rows: [u8; 8]) -> Self {
        Self { code_point: (character as u16).to_le_bytes(), dots: Dots::new(rows) }
    }

    pub(super) const fn code_point(&self) -> u32 {
        u16::from_le_bytes(self.code_point) as u32
    }

    pub(super) fn tile(&self) -> Tile {
        self.dots.tile()
    }
}

/// A character from its rows, written with the top one first.
pub(super) const fn glyph(character: char, rows: u64) -> Packed {
    Packed::new(character, rows.to_be_bytes())
}

/// The ROM's `letter` under an accent.
pub(super) const fn above(character: char, letter: u8, [high, low]: [u8; 2]) -> Packed {
    let row = rom::tile(letter - b' ').rows();
    let rows = match letter {
        // Shrunk to five rows, these would be their own small letters. So they keep six, and
        // reach below the line as the ROM's Å does.
        b'C' | b'O' | b'S' => [high, low, row[0], row[1], row[3], row[4], row[5], row[6]],
        b'Z' => [high, low, row[0], row[2], row[3], row[4], row[5], row[6]],
        // Wide serifs tell it from the small letter.
        b'I' => [high, low, 0x1F, row[2], row[3], row[5], 0x1F, 0],
        b'A'..=b'Y' => [high, low, row[0], row[2], row[3], row[5], row[6], row[7]],
        _ => [high, low, row[2], row[3], row[4], row[5], row[6], row[7]],
    };
    Packed::new(character, rows)
}

/// The ROM's `letter` with a mark in its bottom row.
pub(super) const fn below(character: char, letter: u8, mark: u8) -> Packed {
    let mut rows = rom::tile(letter - b' ').rows();
    rows[7] = mark;
    Packed::new(character, rows)
}

/// The glyphs in the order of their characters, so that the source can group them by kind.
pub(super) const fn sorted<const N: usize>(mut glyphs: [Packed; N]) -> [Packed; N] {
    let mut sorted = 1;
    while sorted < N {
        let next = glyphs[sorted];
        let mut place = sorted;
        while place > 0 && glyphs[place - 1].code_point() > next.code_point() {
            glyphs[place] = glyphs[place - 1];
            place -= 1;
        }
        glyphs[place] = next;
        sorted += 1;
    }
    glyphs
}
