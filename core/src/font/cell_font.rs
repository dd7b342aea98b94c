use super::twins::twin;
use super::width::takes_cell;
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
    /// Further characters. They do not replace the ROM's.
    pub(crate) characters: &'static [(char, Tile)],
    /// Gives other dots to any of the built-in characters.
    pub(crate) redrawn: Option<fn(char) -> Option<Tile>>,
}

impl CellFont {
    pub(crate) const BUILT_IN: Self = Self { characters: &[], redrawn: None };

    /// Whether all of printable ASCII is the ROM's, so that the canvas need not ask for each.
    pub(crate) fn has_rom_ascii(&self) -> bool {
        self.redrawn.is_none()
    }

    /// How `character` shows. `None` if it takes no cell.
    pub(crate) fn glyph(&self, character: char) -> Option<Glyph> {
        if !takes_cell(character) {
            return None;
        }
        let printable = matches!(character, ' '..='~');
        let drawn_as = if printable { character } else { twin(character) };
        let redrawn = self.redrawn.and_then(|font| font(drawn_as));
        if let Some(code) = rom::code(drawn_as) {
            // Dots that the ROM has need no slot.
            let differing = redrawn.filter(|&tile| tile != rom::tile(code));
            return Some(differing.map_or(Glyph::Rom(code), Glyph::Tile));
        }
        let added = self.characters.iter().find(|(own, _)| *own == character);
        let tile = added.map(|(_, tile)| *tile).or(redrawn).or_else(|| extra::tile(drawn_as));
        Some(tile.map_or(Glyph::Missing, Glyph::Tile))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_redrawn_character_takes_a_slot_only_if_its_dots_differ_from_the_roms() {
        let all_like_a = |_| rom::code('A').map(rom::tile);
        let font = CellFont { redrawn: Some(all_like_a), ..CellFont::BUILT_IN };
        assert!(matches!(font.glyph('A'), Some(Glyph::Rom(0x21))));
        assert!(matches!(font.glyph('B'), Some(Glyph::Tile(tile)) if tile == rom::tile(0x21)));
        assert!(font.glyph('\u{FEFF}').is_none());
    }
}
