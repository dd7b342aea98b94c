//! Text that a widget owns.

use core::fmt::{self, Write};
use core::ops::Range;

use heapless::String;
use heapless::string::StringView;
use t6963c_ui_core::takes_cell;
pub(crate) use t6963c_ui_core::text_columns as count;

pub(crate) const CUT_MARK: char = '…';

/// The characters of `text` that take a cell.
pub(crate) fn visible(text: &str) -> impl Iterator<Item = char> + Clone {
    text.chars().filter(|&character| takes_cell(character))
}

/// The columns from the first in which two texts differ to the last. Empty if they look the same.
pub(crate) fn difference(old: &str, new: &str) -> Range<i32> {
    let (mut old, mut new) = (visible(old), visible(new));
    let mut differing = 0..0;
    for column in 0..i32::MAX {
        match (old.next(), new.next()) {
            (None, None) => break,
            (old, new) if old == new => {}
            _ if differing.is_empty() => differing = column..column + 1,
            _ => differing.end = column + 1,
        }
    }
    differing
}

/// A literal of any length, or a copy of up to `N` bytes.
#[derive(Clone, Debug)]
pub(crate) enum Text<const N: usize> {
    Literal(&'static str),
    /// One that `is_cut` holds the start of a longer text, and the cut mark if there is room.
    Copy {
        text: String<N, u16>,
        is_cut: bool,
    },
}

impl<const N: usize> Text<N> {
    pub(crate) fn copy_of(text: &str) -> Self {
        let mut copy = Self::Copy { text: String::new(), is_cut: false };
        copy.push_str(text);
        copy
    }

    /// What `write!` makes of its arguments.
    pub(crate) fn formatted(arguments: fmt::Arguments<'_>) -> Self {
        if let Some(literal) = arguments.as_str() {
            return Self::Literal(literal);
        }
        let mut text = String::new();
        let is_cut = Filler(text.as_mut_view()).write_fmt(arguments).is_err();
        Self::Copy { text, is_cut }
    }

    pub(crate) fn as_str(&self) -> &str {
        match self {
            Self::Literal(text) => text,
            Self::Copy { is_cut: true, .. } if N < CUT_MARK.len_utf8() => "…",
            Self::Copy { text, .. } => text,
        }
    }

    /// Whether it lost its end to the capacity.
    pub(crate) fn is_cut(&self) -> bool {
        matches!(self, Self::Copy { is_cut: true, .. })
    }

    /// Adds to a copy that has not been cut.
    pub(crate) fn push_str(&mut self, more: &str) {
        if let Self::Copy { text, is_cut: is_cut @ false } = self {
            *is_cut = append(text.as_mut_view(), more).is_err();
        }
    }
}

/// Appends `text`. If it does not fit, it is cut between two characters and marked, and this fails.
fn append(buffer: &mut StringView<u16>, text: &str) -> fmt::Result {
    if text.chars().all(|character| buffer.push(character).is_ok()) {
        return Ok(());
    }
    while buffer.push(CUT_MARK).is_err() && !buffer.is_empty() {
        buffer.pop();
    }
    Err(fmt::Error)
}

struct Filler<'a>(&'a mut StringView<u16>);

impl Write for Filler<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        append(self.0, text)
    }
}
