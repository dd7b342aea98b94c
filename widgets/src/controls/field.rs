//! A row with a caption at its left and a value at its right: a menu item, or a control on its own.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, Canvas, Context, Key, Rect, Reply};

use super::Number;
use super::edit::{Edit, Outcome};
use crate::Format;
use crate::parts::look;
use crate::parts::pen::{self, Pen};
use crate::parts::text::count;

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Action,
    Submenu,
    Reading(Format),
    Number(Number),
    Toggle,
    Choice(&'static [&'static str]),
}

#[derive(Clone, Copy)]
pub(super) struct Field {
    pub(super) caption: &'static str,
    pub(super) kind: Kind,
    pub(super) value: i32,
    pub(super) enabled: bool,
}

/// What a field did with a key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Answer {
    Ignored,
    Used,
    /// It was chosen, or has a new value.
    Done,
}

impl Answer {
    pub(super) fn reply<A>(self, action: A) -> Reply<A> {
        match self {
            Self::Ignored => Reply::Ignored,
            Self::Used => Reply::Used,
            Self::Done => Reply::Action(action),
        }
    }
}

impl Field {
    pub(super) const fn new(caption: &'static str, kind: Kind) -> Self {
        Self { caption, kind, value: 0, enabled: true }.with(0)
    }

    /// The field with this value, or the nearest that it allows.
    pub(super) const fn with(mut self, value: i32) -> Self {
        self.value = match (self.kind, self.range()) {
            (Kind::Toggle, _) => (value != 0) as i32,
            (_, Some(number)) => number.hold(value),
            _ => value,
        };
        self
    }

    /// What an edit may do, if the field has edits.
    const fn range(&self) -> Option<Number> {
        match self.kind {
            Kind::Number(number) => Some(number),
            Kind::Choice(options) => Some(Number::new(0..=options.len() as i32 - 1).by_steps()),
            _ => None,
        }
    }

    /// The cells that the row needs.
    pub(super) fn columns(&self, context: &Context) -> i32 {
        let value = match self.kind {
            Kind::Action => -1,
            Kind::Submenu => 1,
            Kind::Reading(format) => format.columns(context),
            Kind::Number(number) => number.format().columns(context),
            Kind::Toggle => 5,
            Kind::Choice(options) => options.iter().map(|option| count(option)).max().unwrap_or(0),
        };
        count(self.caption) + value + 3
    }

    pub(super) fn handle(
        &mut self,
        edit: &mut Option<Edit>,
        key: Key,
        context: &Context,
    ) -> Answer {
        let key = tap_as_key(key, edit.is_some(), context);
        if let Key::Soft(_) = key {
            return Answer::Ignored;
        }
        let Some(number) = self.range() else {
            return match (key, self.kind) {
                (Key::Enter, Kind::Toggle) => {
                    self.value ^= 1;
                    Answer::Done
                }
                (Key::Enter, Kind::Action | Kind::Submenu) => Answer::Done,
                _ => Answer::Ignored,
            };
        };
        let is_number = matches!(self.kind, Kind::Number(_));
        let under_way = match (edit.as_mut(), key) {
            (Some(_), Key::Char(_)) if !is_number => return Answer::Used,
            (Some(edit), _) => edit,
            (None, Key::Char('0'..='9' | '.' | '-')) if is_number => {
                edit.insert(Edit::begin(self.value, &number))
            }
            (None, Key::Enter) => {
                *edit = Some(Edit::begin(self.value, &number));
                return Answer::Used;
            }
            (None, _) => return Answer::Ignored,
        };
        // Options read as a list, in which Down goes to the next.
        let key = match key {
            Key::Down if !is_number => Key::Up,
            Key::Up if !is_number => Key::Down,
            key => key,
        };
        let answer = match under_way.handle(key, &number, context.now()) {
            Outcome::Editing => return Answer::Used,
            Outcome::Cancelled => Answer::Used,
            Outcome::Accepted(value) => {
                self.value = value;
                Answer::Done
            }
        };
        *edit = None;
        answer
    }

    /// The value gets its room first, and the caption what is left.
    pub(super) fn paint(
        &self,
        edit: Option<&Edit>,
        focused: bool,
        context: &Context,
        canvas: &mut Canvas<'_>,
        row: Rect,
    ) {
        let (room, cell) = (look::inside(context, row), context.cell_width());
        let value = edit.map_or(self.value, |edit| edit.draft);
        let mut words = |text| pen::line(context, canvas, room, text, Align::End);
        let written = match self.kind {
            Kind::Action => Rect::new(room.right() + cell, 0, 0, 0),
            Kind::Submenu => words("►"),
            Kind::Toggle => words(if value == 0 { "Off ○" } else { "On ●" }),
            Kind::Choice(options) => words(options.get(value as usize).map_or("", |option| option)),
            Kind::Reading(format) => format.paint(format.value(value), context, canvas, room),
            Kind::Number(number) => {
                let format = match edit {
                    Some(edit) if edit.place.is_some() => number.format().zeros(),
                    // The operator must see all that was typed.
                    Some(edit) if edit.is_typed() => number.format().widest(),
                    _ => number.format(),
                };
                format.paint(format.value(value), context, canvas, room)
            }
        };

        let mut pen = Pen::new(
            context,
            canvas,
            Rect::new(room.left(), row.top(), written.left() - cell - room.left(), row.height()),
        );
        for text in if self.enabled { ["", self.caption, ""] } else { ["(", self.caption, ")"] } {
            pen.put(text);
        }
        match (edit.map(|edit| edit.place), self.kind) {
            (Some(Some(place)), Kind::Number(number)) => {
                let from_right = i32::from(place)
                    + 1
                    + i32::from(number.decimals > 0 && place >= number.decimals);
                canvas.invert(
                    Rect::new(written.right() - from_right * cell, row.top(), cell, row.height())
                        .intersection(written),
                );
            }
            (Some(_), _) => canvas.invert(written),
            (None, _) if focused => return look::focus(context, canvas, row),
            (None, _) => return,
        }
        canvas.character(Point::new(row.left(), row.top()), '*');
    }
}

/// A tap is Enter. During an edit, one on the left third lowers the value, and one on the right raises it.
pub(super) fn tap_as_key(key: Key, editing: bool, context: &Context) -> Key {
    match key {
        Key::Tap(at) if editing && 3 * at.x < context.area().width() => Key::Anticlockwise,
        Key::Tap(at) if editing && 3 * at.x > 2 * context.area().width() => Key::Clockwise,
        Key::Tap(_) => Key::Enter,
        key => key,
    }
}
