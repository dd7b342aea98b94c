//! The controller's commands, and their codes.

use t6963c_ui_core::{Address, Mode, Setting};

pub(crate) const SEEK: u8 = 0x24;
pub(crate) const AUTO_WRITE: u8 = 0xB0;
pub(crate) const AUTO_READ: u8 = 0xB1;
pub(crate) const AUTO_END: u8 = 0xB2;
pub(crate) const WRITE: u8 = 0xC0;
pub(crate) const READ: u8 = 0xC1;
pub(crate) const PEEK: u8 = 0xE0;
pub(crate) const COPY: u8 = 0xE8;

/// The position of a cell, counted from 0 at the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    /// Cells to its left.
    pub column: u8,
    /// Cells above it.
    pub row: u8,
}

impl Cell {
    /// The cell in this column and row.
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }
}

/// How the text and graphic layers combine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combine {
    /// A dot is on if it is on in either.
    Or = 0,
    /// A dot is on if it is on in just one.
    Xor = 1,
    /// A dot is on if it is on in both.
    And = 3,
    /// The graphic layer holds an attribute for each cell. Both layers must be switched on.
    Attribute = 4,
}

/// Where the characters with codes below 80H come from. The others always come from CG RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Characters {
    /// The controller's ROM.
    Rom = 0,
    /// CG RAM.
    Ram = 8,
}

/// How the cursor shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cursor {
    /// Not at all.
    Off = 0,
    /// All the time.
    Steady = 2,
    /// Blinking.
    Blinking = 3,
}

/// What the address pointer does after a read or write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// It goes up by one.
    Up = 0,
    /// It goes down by one.
    Down = 2,
    /// It stays.
    Stay = 4,
}

/// A bit of a byte, or the data line that carries it. D0 is the least significant: the rightmost dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Bit {
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
}

impl Bit {
    /// All eight, from D0 up.
    pub const ALL: [Self; 8] =
        [Self::D0, Self::D1, Self::D2, Self::D3, Self::D4, Self::D5, Self::D6, Self::D7];
}

/// A command that needs no answer, for [`Driver::command`](crate::Driver::command).
/// Reads, auto mode, screen peek and screen copy are methods of the driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Command {
    /// Moves the cursor. On a dual-scan panel, the rows of the lower half begin at 16.
    CursorAt(Cell),
    /// Sets the cursor's height: 1 to 8 lines from the bottom of its cell.
    CursorLines(u8),
    /// Takes CG RAM characters from the 2 KB page that holds this address.
    TilePage(Address),
    /// Sets the address pointer.
    Seek(Address),
    /// Sets where the text layer begins.
    TextHome(Address),
    /// Sets the bytes from one row of text to the next.
    TextColumns(u8),
    /// Sets where the graphic layer begins.
    GraphicHome(Address),
    /// Sets the bytes from one row of graphics to the next.
    GraphicColumns(u8),
    /// Sets how the layers combine, and where characters come from.
    Mode(Combine, Characters),
    /// Switches the layers and the cursor.
    Show {
        /// Whether the text layer is on.
        text: bool,
        /// Whether the graphic layer is on.
        graphics: bool,
        /// How the cursor shows.
        cursor: Cursor,
    },
    /// Writes a byte at the pointer.
    Write(u8, Step),
    /// Sets a bit of the byte at the pointer.
    SetBit(Bit),
    /// Clears a bit of the byte at the pointer.
    ClearBit(Bit),
}

/// A command as it goes on the bus: operands first, then the code.
#[derive(Clone, Copy)]
pub(crate) struct Encoded {
    operands: [u8; 2],
    count: u8,
    pub(crate) code: u8,
}

impl Encoded {
    const fn bare(code: u8) -> Self {
        Self { operands: [0; 2], count: 0, code }
    }

    const fn word(word: u16, code: u8) -> Self {
        Self { operands: word.to_le_bytes(), count: 2, code }
    }

    pub(crate) fn operands(&self) -> &[u8] {
        self.operands.get(..self.count.into()).unwrap_or_default()
    }
}

impl Command {
    pub(crate) const fn show(text: bool, graphics: bool) -> Self {
        Self::Show { text, graphics, cursor: Cursor::Off }
    }

    pub(crate) fn for_setting(setting: Setting) -> Self {
        match setting {
            Setting::Show { text, graphics } => Self::show(text, graphics),
            Setting::TextHome(address) => Self::TextHome(address),
            Setting::GraphicHome(address) => Self::GraphicHome(address),
            Setting::TextColumns(columns) => Self::TextColumns(columns),
            Setting::GraphicColumns(columns) => Self::GraphicColumns(columns),
            Setting::TilePage(address) => Self::TilePage(address),
            Setting::Mode { mode, uploaded_font } => Self::Mode(
                if mode == Mode::Attribute { Combine::Attribute } else { Combine::Xor },
                if uploaded_font { Characters::Ram } else { Characters::Rom },
            ),
        }
    }

    pub(crate) fn is_in_range(self) -> bool {
        match self {
            Self::CursorAt(Cell { column, row }) => column < 80 && row < 32,
            Self::CursorLines(lines) => matches!(lines, 1..=8),
            _ => true,
        }
    }

    pub(crate) fn encode(self) -> Encoded {
        match self {
            Self::CursorAt(Cell { column, row }) => {
                Encoded::word(u16::from_le_bytes([column, row]), 0x21)
            }
            Self::TilePage(address) => Encoded::word(address.0 >> 11, 0x22),
            Self::Seek(address) => Encoded::word(address.0, SEEK),
            Self::TextHome(address) => Encoded::word(address.0, 0x40),
            Self::TextColumns(columns) => Encoded::word(columns.into(), 0x41),
            Self::GraphicHome(address) => Encoded::word(address.0, 0x42),
            Self::GraphicColumns(columns) => Encoded::word(columns.into(), 0x43),
            Self::Mode(combine, characters) => {
                Encoded::bare(0x80 | combine as u8 | characters as u8)
            }
            Self::Show { text, graphics, cursor } => {
                Encoded::bare(0x90 | u8::from(graphics) << 3 | u8::from(text) << 2 | cursor as u8)
            }
            Self::CursorLines(lines) => Encoded::bare(0xA0 | lines.wrapping_sub(1) & 7),
            Self::Write(byte, step) => {
                Encoded { operands: [byte, 0], count: 1, code: WRITE | step as u8 }
            }
            Self::ClearBit(bit) => Encoded::bare(0xF0 | bit as u8),
            Self::SetBit(bit) => Encoded::bare(0xF8 | bit as u8),
        }
    }
}
