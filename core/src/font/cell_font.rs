use super::{extra, rom};
use crate::tile::Tile;

/// How the cell font shows a character.
#[derive(Clone, Copy)]
pub(crate) enum Glyph {
    /// The ROM has it, under this code.
    Rom(u8),
    Tile(Tile),
    /// No font has it. A crossed box stands for it.
    Missing,
}

impl Glyph {
    const CROSSED_BOX: Tile = Tile::new([0x1F, 0x11, 0x1B, 0x15, 0x1B, 0x11, 0x1F, 0]);

    pub(crate) fn tile(self) -> Tile {
        match self {
            Self::Rom(code) => rom::tile(code),
            Self::Tile(tile) => tile,
            Self::Missing => Self::CROSSED_BOX,
        }
    }
}

/// The characters that take one cell each: the built-in ones, and those that a theme brings.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CellFont {
    pub(crate) characters: &'static [(char, Tile)],
}

impl CellFont {
    pub(crate) const BUILT_IN: Self = Self { characters: &[] };

    /// Whether all of printable ASCII is the ROM's, so that the canvas need not ask for each.
    pub(crate) fn has_rom_ascii(&self) -> bool {
        true
    }

    /// How `character` shows. `None` if it takes no cell.
    pub(crate) fn glyph(&self, character: char) -> Option<Glyph> {
        let twin = extra::twin(character);
        if let Some(code) = rom::code(twin) {
            return Some(Glyph::Rom(code));
        }
        let themed = self.characters.iter().find(|(own, _)| *own == character);
        let tile = themed.map(|(_, tile)| *tile).or_else(|| extra::tile(twin));
        Some(tile.map_or(Glyph::Missing, Glyph::Tile))
    }
}
