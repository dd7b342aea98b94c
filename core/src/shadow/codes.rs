//! What the bytes of the text layer stand for.

use core::num::NonZeroU8;

use crate::bits::WORD;
use crate::ram_map::FIRST_TILE_CODE;

/// A byte of the text layer: it picks a character or a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Code(pub(super) u8);

impl Code {
    /// Those that can be characters.
    pub(crate) fn lower_half() -> impl Iterator<Item = Self> {
        (0..FIRST_TILE_CODE).map(Self)
    }
}

/// A set of the codes below 80H.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CodeSet([u32; FIRST_TILE_CODE as usize / WORD]);

impl CodeSet {
    pub(crate) const EMPTY: Self = Self([0; FIRST_TILE_CODE as usize / WORD]);

    pub(crate) fn contains(&self, code: Code) -> bool {
        let code = usize::from(code.0);
        self.0.get(code / WORD).is_some_and(|word| word >> (code % WORD) & 1 != 0)
    }

    /// A code from 80H up is left out.
    pub(crate) fn insert(&mut self, code: Code) {
        let code = usize::from(code.0);
        if let Some(word) = self.0.get_mut(code / WORD) {
            *word |= 1 << (code % WORD);
        }
    }

    pub(crate) fn len(&self) -> usize {
        Code::lower_half().filter(|&code| self.contains(code)).count()
    }
}

/// A place for one tile in CG RAM.
// It holds its code, and code 0 is never lent. So `None` is a zero byte, as all of a new UI is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slot(NonZeroU8);

impl Slot {
    /// The slots that need no lending. They come first.
    pub(crate) const UPPER_HALF: usize = 128;

    /// The one that has the dots of `code`, while all codes come from CG RAM.
    pub(crate) fn under(code: Code) -> Option<Self> {
        NonZeroU8::new(code.0).map(Self)
    }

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
