//! How the controller is to read its RAM: the mode, and what each character code stands for.

use super::codes::{Code, CodeSet, Slot};
use crate::backend::Mode;
use crate::canvas::RomCode;
use crate::ram_map::{FIRST_FONT_CODE, FIRST_TILE_CODE};

/// Which characters have codes of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Characters {
    Rom,
    /// A copy of the ROM's ASCII in CG RAM. It has no room for the ROM's accented letters.
    Uploaded,
    /// Only the blank, for an upside-down panel whose RAM has no room for a turned font.
    Blank,
}

/// The codes from 80H up are always slots. Those below are characters, unless they are *lent*:
/// the controller then takes every code from CG RAM, where the characters that remain are copied.
#[derive(Debug)]
pub(crate) struct Scheme {
    mode: Mode,
    characters: Characters,
    lends: bool,
    lent: CodeSet,
}

impl Scheme {
    pub(crate) const NEW: Self = Self::new(Mode::Attribute, Characters::Rom);

    pub(crate) const fn new(mode: Mode, characters: Characters) -> Self {
        Self { mode, characters, lends: false, lent: CodeSet::EMPTY }
    }

    pub(crate) const fn mode(&self) -> Mode {
        self.mode
    }

    pub(crate) fn characters(&self) -> Characters {
        self.characters
    }

    pub(crate) const fn lends(&self) -> bool {
        self.lends
    }

    pub(crate) const fn lent(&self) -> &CodeSet {
        &self.lent
    }

    pub(crate) const fn takes_all_codes_from_ram(&self) -> bool {
        self.lends || matches!(self.characters, Characters::Uploaded)
    }

    /// Whether every character has its ROM code.
    pub(crate) fn has_all_rom_codes(&self) -> bool {
        self.characters == Characters::Rom && !self.lends
    }

    /// The code of a cell with no dot on. It is never lent.
    pub(crate) fn blank(&self) -> Code {
        Code(if self.characters == Characters::Uploaded { FIRST_FONT_CODE } else { 0 })
    }

    /// The code that shows `character`, if it has one.
    pub(crate) fn code(&self, character: RomCode) -> Option<Code> {
        let code = Code(self.blank().0 + character.0);
        let is_known = self.characters != Characters::Blank || character == RomCode::BLANK;
        (is_known && !self.is_slot(code)).then_some(code)
    }

    /// The character of a code that [`code`](Self::code) gave.
    pub(crate) fn character(&self, code: Code) -> RomCode {
        RomCode(code.0.wrapping_sub(self.blank().0))
    }

    /// The slot that `code` shows, if it is no character.
    pub(crate) fn slot(&self, code: Code) -> Option<Slot> {
        Slot::under(code).filter(|_| self.is_slot(code))
    }

    /// Whether the cache may use any slot of the page's lower half.
    pub(crate) fn has_lower_slots(&self) -> bool {
        self.lends || self.mode == Mode::Mixed
    }

    /// Whether the cache may use `slot`. Mixed mode shows none, and so may count in all.
    pub(crate) fn is_open(&self, slot: Slot) -> bool {
        self.is_slot(slot.code()) || self.mode == Mode::Mixed
    }

    fn is_slot(&self, code: Code) -> bool {
        code.0 >= FIRST_TILE_CODE || self.lent.contains(code)
    }

    pub(super) fn lend(&mut self, code: Code) {
        self.lends = true;
        self.lent.insert(code);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_is_a_character_or_a_slot_and_never_both() {
        for characters in [Characters::Rom, Characters::Uploaded] {
            let mut scheme = Scheme::new(Mode::Attribute, characters);
            let code = scheme.code(RomCode(0x21)).unwrap();
            assert_eq!((scheme.slot(code), scheme.character(code)), (None, RomCode(0x21)));
            scheme.lend(code);
            assert_eq!(scheme.code(RomCode(0x21)), None);
            assert_eq!(scheme.slot(code).map(Slot::code), Some(code));
        }
    }
}
