//! Characters: the ROM's, those that it lacks, and fonts from other crates.

mod extra;
mod libraries;
pub mod rom;

use embedded_graphics::prelude::Point;

use crate::{Canvas, Theme};

/// The characters that the ROM lacks, and the mark for those that no font has.
pub(crate) const BUILT_IN_TILES: usize = extra::COUNT + 1;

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

    /// Its upper and lower half. A Cortex-M0 works on these far better than on bytes or a `u64`.
    #[inline(always)]
    pub(crate) fn halves(self) -> [u32; 2] {
        let [a, b, c, d, e, f, g, h] = self.0;
        [u32::from_le_bytes([a, b, c, d]), u32::from_le_bytes([e, f, g, h])]
    }

    /// Keeps the dots of `keep` in every row, and then flips those of `flip`.
    #[inline(always)]
    pub(crate) fn masked(self, keep: u8, flip: u8) -> Self {
        let change = |half: u32| {
            (half & u32::from_le_bytes([keep; 4]) ^ u32::from_le_bytes([flip; 4])).to_le_bytes()
        };
        let [upper, lower] = self.halves();
        let ([a, b, c, d], [e, f, g, h]) = (change(upper), change(lower));
        Self([a, b, c, d, e, f, g, h])
    }
}

impl PartialEq for Tile {
    // Two word comparisons, where the derived one calls `memcmp`.
    fn eq(&self, other: &Self) -> bool {
        u64::from_le_bytes(self.0) == u64::from_le_bytes(other.0)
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
        let twin = extra::twin(character);
        if let Some(code) = rom::code(twin) {
            return Self::Rom(code);
        }
        let themed = theme.characters.iter().find(|(own, _)| *own == character);
        Self::Tile(
            themed.map(|(_, tile)| *tile).or_else(|| extra::tile(twin)).unwrap_or(Self::MISSING),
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
