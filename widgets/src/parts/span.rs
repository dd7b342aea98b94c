//! What has changed in a text since it was last shown.

use core::ops::Range;

use t6963c_ui_core::{Context, Rect};

/// A run of columns or rows, in two bytes. No panel has 255 of either, so more count as that many.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    start: u8,
    end: u8,
}

impl Span {
    pub(crate) const NONE: Self = Self { start: u8::MAX, end: 0 };
    pub(crate) const ALL: Self = Self { start: 0, end: u8::MAX };

    /// Grows to cover `range`.
    pub(crate) fn add(&mut self, range: Range<i32>) {
        if !range.is_empty() {
            self.start = self.start.min(range.start.min(254) as u8);
            self.end = self.end.max(range.end.min(255) as u8);
        }
    }

    pub(crate) fn range(self) -> Range<i32> {
        self.start.into()..self.end.into()
    }

    /// The dots of these columns of a text that is written from the left of `room`.
    pub(crate) fn dots(self, context: &Context, room: Rect) -> Rect {
        let Range { start, end } = self.range();
        if start >= end {
            return Rect::EMPTY;
        }
        // A change beyond the last cell may bring or take the cut mark there.
        let start = start.min(context.columns_in(room.width()) - 1);
        let cell = context.cell_width();
        Rect::new(room.left() + start * cell, room.top(), (end - start) * cell, room.height())
            .intersection(room)
    }
}

/// The columns in which a text differs from what the panel shows.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Changes {
    pub(crate) columns: Span,
    shows_translation: bool,
}

impl Changes {
    pub(crate) const NONE: Self = Self { columns: Span::NONE, shows_translation: false };

    /// The columns to damage, now that `source` is about to show as `shown`. A setter sees only the
    /// source, which tells nothing of how translations differ.
    pub(crate) fn take(&mut self, source: &str, shown: &str) -> Span {
        let is_translation = !core::ptr::eq(source, shown);
        let translated = is_translation || self.shows_translation;
        let columns =
            if translated && self.columns != Span::NONE { Span::ALL } else { self.columns };
        *self = Self { columns: Span::NONE, shows_translation: is_translation };
        columns
    }

    /// Notes that the text has become another, which differs in these columns.
    pub(crate) fn note(&mut self, differing: Range<i32>) {
        // Two texts that look the same may still have different translations.
        self.columns.add(if differing.is_empty() { 0..1 } else { differing });
    }
}
