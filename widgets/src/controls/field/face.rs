use core::ops::Range;

use t6963c_ui_core::{Align, Canvas, Context, Rect};

use super::edit::Edit;
use super::kind::Kind;
use super::row::Row;
use crate::controls::edit::Written;
use crate::parts::text::count;
use crate::parts::{look, pen};
use crate::values::Format;

/// The cells of a toggle's lamp, and the space before it.
const LAMP_COLUMNS: i32 = 2;

/// What a field shows at the right of its row.
pub(super) enum Face {
    /// They may be cut.
    Words(&'static str),
    Switch {
        word: &'static str,
        lamp: &'static str,
    },
    /// `place` is the power of ten of the digit that is being edited.
    Number {
        format: Format,
        value: i32,
        place: Option<u8>,
    },
    Parts(Written),
}

impl Face {
    pub(super) fn of(kind: &Kind, value: i32, edit: Option<&Edit>, context: &Context) -> Self {
        match (kind, edit) {
            (Kind::Action, _) => Self::Words(""),
            (Kind::Submenu, _) => Self::Words("►"),
            (Kind::Toggle, _) => {
                let (word, lamp) = if value == 0 { ("Off", "○") } else { ("On", "●") };
                Self::Switch { word: context.translate(word), lamp }
            }
            (Kind::Choice(options), _) => {
                let index = edit.and_then(|edit| edit.value(kind)).unwrap_or(value);
                Self::Words(options.get(index as usize).map_or("", |it| context.translate(it)))
            }
            (Kind::Reading(format), _) => Self::Number { format: *format, value, place: None },
            (Kind::Number(number), Some(Edit::Number(draft))) => Self::Number {
                format: draft.format(number),
                value: draft.value(),
                place: draft.place(),
            },
            (Kind::Number(number), _) => {
                Self::Number { format: number.format(), value, place: None }
            }
            (Kind::Parts(editor, bounds), Some(Edit::Parts(draft))) => {
                Self::Parts(editor.write(*bounds, value, Some(draft)))
            }
            (Kind::Parts(editor, bounds), _) => Self::Parts(editor.write(*bounds, value, None)),
        }
    }

    /// The cells for any value of this kind.
    pub(super) fn widest(kind: &Kind, context: &Context) -> i32 {
        let longest = |texts: &[&'static str]| {
            texts.iter().map(|text| count(context.translate(text))).max().unwrap_or(0)
        };
        match kind {
            Kind::Action => 0,
            Kind::Submenu => 1,
            Kind::Toggle => longest(&["Off", "On"]) + LAMP_COLUMNS,
            Kind::Choice(options) => longest(options),
            Kind::Reading(format) => format.columns(context),
            Kind::Number(number) => number.format().columns(context),
            Kind::Parts(editor, bounds) => {
                let draft = editor.begin(*bounds, bounds.hold(0));
                editor.write(*bounds, 0, Some(&draft)).text.len() as i32
            }
        }
    }

    /// The cells for all of it.
    pub(super) fn length(&self, context: &Context) -> i32 {
        match self {
            Self::Words(words) => count(words),
            Self::Switch { word, .. } => count(word) + LAMP_COLUMNS,
            Self::Number { format, value, .. } => format.width(*value, context),
            Self::Parts(written) => written.text.len() as i32,
        }
    }

    /// The cells that it takes in `row`.
    pub(super) fn columns(&self, row: &Row<'_>) -> i32 {
        let length = self.length(row.context);
        let columns = match self {
            Self::Words(_) => row.columns_for_words(length),
            Self::Switch { .. } if row.columns_for_words(length) < length => 1,
            Self::Number { format, .. } if length > row.columns() => {
                count("OL") + format.unit_columns(row.context)
            }
            Self::Parts(_) if length > row.columns() => 1,
            _ => length,
        };
        columns.min(row.columns())
    }

    /// Whether `row` has room to show what it is. Words that are cut scroll, but digits never do.
    pub(super) fn is_legible(&self, row: &Row<'_>) -> bool {
        match self {
            Self::Words(_) | Self::Switch { .. } => row.columns() > 0,
            Self::Number { .. } | Self::Parts(_) => self.length(row.context) <= row.columns(),
        }
    }

    /// Paints it in `room`, which has its [`columns`](Self::columns). Words move left by `shift`
    /// cells. During an edit, it marks what keys change.
    pub(super) fn paint(
        &self,
        context: &Context,
        canvas: &mut Canvas<'_>,
        room: Rect,
        shift: i32,
        is_edited: bool,
    ) {
        let fits = self.length(context) <= context.columns_in(room.width());
        match self {
            Self::Words(words) => {
                let words = skip(words, shift);
                pen::line(context, canvas, room, words, Align::Start);
                if is_edited {
                    mark_words(context, canvas, room, words);
                }
            }
            Self::Switch { word, lamp } => {
                if fits {
                    canvas.text(room.top_left(), word);
                }
                pen::line(context, canvas, room, lamp, Align::End);
            }
            Self::Number { format, value, place } => {
                let value = format.value(*value);
                let written = format.paint(value, context, canvas, room);
                if is_edited
                    && fits
                    && let Some(digits) = format.digits(value, context.decimal_mark())
                {
                    let text = digits.as_str();
                    let part = place.map_or(0..text.len(), |place| digit_in(text, place));
                    mark(context, canvas, written, text, part);
                }
            }
            Self::Parts(written) if fits => {
                canvas.text(room.top_left(), &written.text);
                if is_edited {
                    mark(context, canvas, room, &written.text, written.cursor.clone());
                }
            }
            Self::Parts(_) => {
                pen::line(context, canvas, room, "#", Align::End);
            }
        }
    }
}

/// `text` without its first `cells`.
fn skip(text: &str, cells: i32) -> &str {
    let mut rest = text.chars();
    while count(text) - count(rest.as_str()) < cells && rest.next().is_some() {}
    rest.as_str()
}

/// Where the digit of `place` stands in the text of a number. The last digit has place 0.
fn digit_in(text: &str, place: u8) -> Range<usize> {
    let mut digits = text.bytes().enumerate().rev().filter(|(_, byte)| byte.is_ascii_digit());
    digits.nth(place.into()).map_or(0..0, |(index, _)| index..index + 1)
}

/// Marks `part` of the ASCII `text` that has been written from the start of `room`.
fn mark(context: &Context, canvas: &mut Canvas<'_>, room: Rect, text: &str, part: Range<usize>) {
    let cell = context.cell_width();
    let left = room.left() + part.start as i32 * cell;
    let cells = Rect::new(left, room.top(), part.len() as i32 * cell, room.height());
    look::cursor(context, canvas, cells, text.get(part).unwrap_or_default());
}

/// Marks all of `words`, which fill `room` and may have been cut to it.
fn mark_words(context: &Context, canvas: &mut Canvas<'_>, room: Rect, words: &str) {
    let cut =
        if count(words) > context.columns_in(room.width()) { context.cell_width() } else { 0 };
    let whole = Rect::new(room.left(), room.top(), room.width() - cut, room.height());
    look::cursor(context, canvas, whole, words);
    let last = Rect::new(whole.right(), room.top(), cut, room.height()).intersection(room);
    look::cursor(context, canvas, last, "…");
}
