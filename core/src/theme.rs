//! How widgets look. A page picks its theme in [`Page::theme`](crate::Page::theme).

use core::fmt;

use crate::canvas::{Canvas, Font};
use crate::font::CellFont;
use crate::geometry::Rect;
use crate::tile::Tile;

/// How the widget or row with the focus is marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Focus {
    /// It is reversed.
    Reverse,
    /// A pointer stands before it.
    Pointer,
    /// Brackets stand round it.
    Brackets,
    /// It is reversed, with round ends that tell it from a title. Buttons, tabs, soft keys and
    /// indicators are rounded to match.
    Rounded,
}

/// How an editor marks what the keys will change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cursor {
    /// It is reversed.
    Reverse,
    /// It rises by a dot and is underlined. This needs a cell font whose top row is blank.
    Underline,
}

/// The box of a dialog, alarm or toast.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Popup {
    /// Like a frame. An alarm's title blinks.
    Framed,
    /// With a shadow, and on a screen of 12 rows or more a title bar. An alarm's title stays,
    /// between two signs that blink.
    Window,
}

/// How titles and status bars stand out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Title {
    /// They are reversed.
    Reverse,
    /// A line runs through the room beside the text.
    Ruled,
    /// Stripes fill the room beside the text.
    Striped,
}

/// The line round frames and dialogs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Border {
    /// One line with square corners.
    Square,
    /// One line with round corners.
    Round,
    /// Two lines.
    Double,
}

/// What bars are filled with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// Every dot.
    Solid,
    /// Blocks with gaps between them.
    Segments,
    /// Every other line.
    Lines,
}

/// Writes the units of large readouts, in a size that suits their digits.
pub trait Units: Sync {
    /// The dots that `unit` takes after digits of this height, with the gap before it, and with
    /// the widest SI prefix if it `has_prefix`. `None` leaves the unit to the cell font.
    fn width(&self, unit: &str, has_prefix: bool, digit_height: i32) -> Option<i32>;

    /// Writes `prefix`, which may be empty, and `unit` after the `digits`.
    fn draw(&self, prefix: &str, unit: &str, digits: Rect, canvas: &mut Canvas<'_>);
}

/// The looks that all widgets share. Start from one, and change what you like:
///
/// ```
/// use t6963c_ui_core::theme::{Border, Focus, Theme};
///
/// static MINE: Theme = Theme::new("mine").with_focus(Focus::Pointer).with_border(Border::Round);
/// ```
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Theme {
    /// What menus and the command line call it.
    pub name: &'static str,
    /// How the focus is marked.
    pub focus: Focus,
    /// How an editor marks what the keys will change.
    pub cursor: Cursor,
    /// The box of a dialog, alarm or toast.
    pub popup: Popup,
    /// How titles stand out.
    pub title: Title,
    /// The line round frames and dialogs.
    pub border: Border,
    /// What bars are filled with.
    pub pattern: Pattern,
    /// The fonts of large readouts, largest first. With none, they use Logisoso.
    pub digits: &'static [&'static dyn Font],
    /// What writes the units beside large digits. With none, they are in the cell font.
    pub units: Option<&'static dyn Units>,
    pub(crate) cell_font: CellFont,
}

/// Reversed titles and focus, square frames and solid bars. Pages have it unless they pick another.
pub static CLASSIC: Theme = Theme::new("classic");

impl Theme {
    /// A theme that looks like [`CLASSIC`].
    pub const fn new(name: &'static str) -> Self {
        Self {
            name,
            focus: Focus::Reverse,
            cursor: Cursor::Reverse,
            popup: Popup::Framed,
            title: Title::Reverse,
            border: Border::Square,
            pattern: Pattern::Solid,
            digits: &[],
            units: None,
            cell_font: CellFont::BUILT_IN,
        }
    }

    /// Sets how the focus is marked.
    #[must_use]
    pub const fn with_focus(self, focus: Focus) -> Self {
        Self { focus, ..self }
    }

    /// Sets how an editor marks what the keys will change.
    #[must_use]
    pub const fn with_cursor(self, cursor: Cursor) -> Self {
        Self { cursor, ..self }
    }

    /// Sets the box of a dialog, alarm or toast.
    #[must_use]
    pub const fn with_popup(self, popup: Popup) -> Self {
        Self { popup, ..self }
    }

    /// Sets how titles stand out.
    #[must_use]
    pub const fn with_title(self, title: Title) -> Self {
        Self { title, ..self }
    }

    /// Sets the line round frames and dialogs.
    #[must_use]
    pub const fn with_border(self, border: Border) -> Self {
        Self { border, ..self }
    }

    /// Sets what bars are filled with.
    #[must_use]
    pub const fn with_pattern(self, pattern: Pattern) -> Self {
        Self { pattern, ..self }
    }

    /// Sets the fonts of large readouts, largest first.
    #[must_use]
    pub const fn with_digits(self, digits: &'static [&'static dyn Font]) -> Self {
        Self { digits, ..self }
    }

    /// Sets what writes the units beside large digits.
    #[must_use]
    pub const fn with_units(self, units: &'static dyn Units) -> Self {
        Self { units: Some(units), ..self }
    }

    /// Adds characters to the built-in font: icons, or another script. They cannot replace those
    /// in the ROM.
    #[must_use]
    pub const fn with_characters(self, characters: &'static [(char, Tile)]) -> Self {
        Self { cell_font: CellFont { characters, ..self.cell_font }, ..self }
    }

    /// Replaces the dots of the built-in font, the ROM's too, wherever `font` gives a tile. Each
    /// such character on the screen takes one slot of the tile cache.
    #[must_use]
    pub const fn with_cell_font(self, font: fn(char) -> Option<Tile>) -> Self {
        Self { cell_font: CellFont { redrawn: Some(font), ..self.cell_font }, ..self }
    }
}

impl fmt::Debug for Theme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Theme").field("name", &self.name).finish_non_exhaustive()
    }
}
