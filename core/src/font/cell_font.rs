use super::twins::twin;
use super::width::takes_cell;
use super::{extra, rom};
use crate::tile::Tile;

/// How the cell font shows a character.
#[derive(Clone, Copy)]
pub(crate) struct Glyph {
    pub(crate) tile: Tile,
    pub(crate) source: Source,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    /// The ROM has it, under this code.
    Rom(u8),
    Flash,
    /// No font has it. A crossed box stands for it.
    Missing,
}

const CROSSED_BOX: Tile = Tile::new([0x1F, 0x11, 0x1B, 0x15, 0x1B, 0x11, 0x1F, 0]);

impl Glyph {
    fn from_flash(tile: Tile) -> Self {
        Self { tile, source: Source::Flash }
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
            let in_rom = Glyph { tile: rom::tile(code), source: Source::Rom(code) };
            return Some(
                redrawn.filter(|&tile| tile != in_rom.tile).map_or(in_rom, Glyph::from_flash),
            );
        }
        let added = self.characters.iter().find(|(own, _)| *own == character);
        let tile = added.map(|(_, tile)| *tile).or(redrawn).or_else(|| extra::tile(drawn_as));
        Some(tile.map_or(Glyph { tile: CROSSED_BOX, source: Source::Missing }, Glyph::from_flash))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_redrawn_character_takes_a_slot_only_if_its_dots_differ_from_the_roms() {
        let all_like_a = |_| rom::code('A').map(rom::tile);
        let font = CellFont { redrawn: Some(all_like_a), ..CellFont::BUILT_IN };
        for (character, source) in [('A', Source::Rom(0x21)), ('B', Source::Flash)] {
            let glyph = font.glyph(character).unwrap();
            assert_eq!((glyph.tile, glyph.source), (rom::tile(0x21), source));
        }
        assert!(font.glyph('\u{FEFF}').is_none());
    }
}
