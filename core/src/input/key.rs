use embedded_graphics::prelude::Point;

/// Something that the operator did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// To the row above; in an editor, more.
    Up,
    /// To the row below; in an editor, less.
    Down,
    /// To the left.
    Left,
    /// To the right.
    Right,
    /// Choose, begin an edit, or accept one.
    Enter,
    /// Leave or cancel. With no key for it, use a long press of Enter.
    Back,
    /// One detent of an encoder: to the next row; in an editor, more.
    Clockwise,
    /// One detent of an encoder: to the row before; in an editor, less.
    Anticlockwise,
    /// A key of a keypad or keyboard: a digit, `.`, `-` or a letter.
    Char(char),
    /// The key beside a soft key, counted from 0 at the left.
    Soft(u8),
    /// A touch at this dot. A widget gets it in its own coordinates.
    Tap(Point),
}

impl Key {
    /// Whether it chooses or enters something, rather than moves or leaves.
    pub const fn chooses(self) -> bool {
        matches!(self, Self::Enter | Self::Char(_) | Self::Soft(_) | Self::Tap(_))
    }

    /// The step that it makes through the rows of a list: 1, −1, or none.
    pub const fn travel(self) -> Option<i32> {
        match self {
            Self::Down | Self::Clockwise => Some(1),
            Self::Up | Self::Anticlockwise => Some(-1),
            _ => None,
        }
    }

    /// The step that it makes to the left or right: 1, −1, or none.
    pub const fn sideways(self) -> Option<i32> {
        match self {
            Self::Right => Some(1),
            Self::Left => Some(-1),
            _ => None,
        }
    }

    /// The step that it makes to a value being edited: 1, −1, or none.
    pub const fn adjustment(self) -> Option<i32> {
        match self {
            Self::Up | Self::Clockwise => Some(1),
            Self::Down | Self::Anticlockwise => Some(-1),
            _ => None,
        }
    }
}
