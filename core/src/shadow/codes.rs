//! What the bytes of the text layer stand for.

use core::num::NonZeroU8;

use crate::canvas::RomCode;
use crate::ram_map::{FIRST_FONT_CODE, FIRST_TILE_CODE};

/// A byte of the text layer: it picks a character or a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Code(pub(super) u8);

impl Code {
    /// The slot that it shows, if it is no character.
    pub(crate) fn slot(self) -> Option<Slot> {
        NonZeroU8::new(self.0).filter(|code| code.get() >= FIRST_TILE_CODE).map(Slot)
    }
}

/// A place for one tile in CG RAM.
// It holds its code, which is never zero. So no slot is a zero byte, as all of a new UI is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slot(NonZeroU8);

impl Slot {
    pub(crate) fn at(index: usize) -> Option<Self> {
        NonZeroU8::new(index as u8 ^ FIRST_TILE_CODE).map(Self)
    }

    pub(crate) fn index(self) -> usize {
        usize::from(self.0.get() ^ FIRST_TILE_CODE)
    }

    pub(crate) fn code(self) -> Code {
        Code(self.0.get())
    }
}

/// Where the controller takes its characters from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Characters {
    Rom,
    /// A copy of the ROM's ASCII in CG RAM. It has no room for the ROM's accented letters.
    Uploaded,
}

impl Characters {
    /// The code that shows `character`, if there is one.
    pub(crate) fn code(self, character: RomCode) -> Option<Code> {
        let code = character.0 + self.blank().0;
        (code < FIRST_TILE_CODE).then_some(Code(code))
    }

    /// The code of a cell with no dot on.
    pub(crate) fn blank(self) -> Code {
        match self {
            Self::Rom => Code(0),
            Self::Uploaded => Code(FIRST_FONT_CODE),
        }
    }
}
