use crate::font::rom;
use crate::tile::Tile;

/// A character of the controller's ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RomCode(pub(crate) u8);

impl RomCode {
    pub(crate) const BLANK: Self = Self(0);

    /// The code of a byte of text, if that is printable ASCII.
    pub(crate) fn of_ascii(byte: u8) -> Option<Self> {
        matches!(byte, b' '..=b'~').then(|| Self(byte - b' '))
    }

    pub(crate) fn tile(self) -> Tile {
        // Each cell that dots are drawn into begins as a blank.
        if self == Self::BLANK { Tile::BLANK } else { rom::tile(self.0) }
    }
}

/// What a painted cell shows: a ROM character or its own dots, and how.
///
/// The code is the low byte and the flags lie above it, so one comparison recognises a plain
/// character. Most cells of most updates need no more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Look(u16);

impl Look {
    const REVERSED: u16 = 1 << 8;
    const BLINKS: u16 = 1 << 9;
    const TIMED: u16 = 1 << 10;
    const DRAWN: u16 = 1 << 11;

    pub(crate) const BLANK: Self = Self::plain(RomCode::BLANK);
    /// The cell shows its dots as they are.
    pub(crate) const DOTS: Self = Self(Self::DRAWN);

    pub(crate) const fn plain(code: RomCode) -> Self {
        Self(code.0 as u16)
    }

    /// Its character, unless it shows dots.
    pub(crate) fn character(self) -> Option<RomCode> {
        (self.0 < Self::DRAWN).then_some(RomCode(self.0 as u8))
    }

    /// Its character, if it is neither reversed nor blinking.
    pub(crate) fn plain_character(self) -> Option<RomCode> {
        (self.0 < Self::REVERSED).then_some(RomCode(self.0 as u8))
    }

    pub(crate) fn is_reversed(self) -> bool {
        self.0 & Self::REVERSED != 0
    }

    /// Whether the whole cell blinks, so that the controller can do it.
    pub(crate) fn blinks(self) -> bool {
        self.0 & Self::BLINKS != 0
    }

    /// Whether its dots are those of the present half blink, so that it must be painted for each.
    pub(crate) fn is_timed(self) -> bool {
        self.0 & Self::TIMED != 0
    }

    /// Whether its dots are exactly what shows, so that painting can go on in them.
    pub(super) fn is_bare_dots(self) -> bool {
        self.0 & !Self::TIMED == Self::DRAWN
    }

    pub(crate) fn inverted(self) -> Self {
        Self(self.0 ^ Self::REVERSED)
    }

    pub(super) fn blinking(self) -> Self {
        Self(self.0 | Self::BLINKS)
    }

    pub(super) fn timed(self) -> Self {
        Self(self.0 | Self::TIMED)
    }
}
