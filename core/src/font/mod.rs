//! Characters: the ROM's, those that it lacks, and fonts from other crates.

mod extra;
mod libraries;
pub mod rom;

use embedded_graphics::prelude::Point;

use crate::{Canvas, Theme};

/// The dots of one cell.
#[derive(Clone, Copy, Debug, Eq)]
#[repr(align(4))]
pub struct Tile(pub(crate) [u8; 8]);

impl Tile {
    pub(crate) const BLANK: Self = Self([0; 8]);

    /// A tile from its rows, top first. Bit 0 is the rightmost dot. Characters use bits 4 to 0 of
    /// the first seven rows.
    pub const fn new(rows: [u8; 8]) -> Self {
        Self(rows)
    }

    /// Its rows, top first.
    pub const fn rows(self) -> [u8; 8] {
        self.0
    }

    #[inline(always)]
    pub(crate) const fn bits(self) -> u64 {
        u64::from_le_bytes(self.0)
    }

    #[inline(always)]
    pub(crate) const fn from_bits(bits: u64) -> Self {
        Self(bits.to_le_bytes())
    }

    /// The tile whose every row is `line`.
    #[inline(always)]
    pub(crate) const fn repeat(line: u8) -> Self {
        let half = (line as u32 * 0x0101_0101) as u64;
        Self::from_bits(half << 32 | half)
    }
}

impl PartialEq for Tile {
    // Two word comparisons, where the derived one calls `memcmp`.
    fn eq(&self, other: &Self) -> bool {
        self.bits() == other.bits()
    }
}

/// How the built-in font shows a character.
pub(crate) enum Glyph {
    Rom(u8),
    Tile(Tile),
}

impl Glyph {
    /// Stands for a character that no font has.
    const MISSING: Tile = Tile::new([0x1F, 0x11, 0x1B, 0x15, 0x1B, 0x11, 0x1F, 0]);

    #[inline(never)]
    pub(crate) fn of(character: char, theme: &Theme) -> Self {
        if let Some(code) = rom::code(extra::twin(character)) {
            return Self::Rom(code);
        }
        let themed = theme.characters.iter().find(|(own, _)| *own == character);
        Self::Tile(
            themed
                .map(|(_, tile)| *tile)
                .or_else(|| extra::tile(character))
                .unwrap_or(Self::MISSING),
        )
    }

    pub(crate) fn tile(self) -> Tile {
        match self {
            Self::Rom(code) => rom::tile(code),
            Self::Tile(tile) => tile,
        }
    }
}

/// The room that a character takes, in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Metrics {
    /// From its left edge to that of the next character.
    pub advance: i32,
    /// How far it stands above the baseline.
    pub ascent: i32,
}

/// A font other than the built-in one: any u8g2 `FontRenderer` or embedded-graphics `MonoFont`.
pub trait Font: Sync {
    /// How far the tallest character stands above the baseline.
    fn ascent(&self) -> i32;

    /// How far the deepest character hangs below the baseline.
    fn descent(&self) -> i32;

    /// The room that `character` takes, or `None` if the font lacks it.
    fn metrics(&self, character: char) -> Option<Metrics>;

    /// Draws the dots of `character` that are on. `at` is its left edge, in the first row of dots
    /// below the baseline.
    fn draw(&self, character: char, at: Point, canvas: &mut Canvas<'_>);
}
