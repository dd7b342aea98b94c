use core::ops::RangeInclusive;

use t6963c_ui_core::{Canvas, Context, Key, Node, Reply};

use super::edit::Edit;
use super::face::Face;
use super::kind::Kind;
use super::row::Row;
use crate::controls::edit::Outcome;
use crate::parts::look;

/// A caption and a value. Its widget keeps the edit, as a menu has only one for all of its fields.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    pub(crate) caption: &'static str,
    pub(crate) kind: Kind,
    /// Always one that the kind allows.
    value: i32,
    pub(crate) enabled: bool,
}

impl Field {
    /// It begins as near zero as it may.
    pub(crate) const fn new(caption: &'static str, kind: Kind) -> Self {
        Self { caption, kind, value: kind.hold(0), enabled: true }
    }

    pub(crate) const fn value(&self) -> i32 {
        self.value
    }

    /// Takes `value`, or the nearest that it allows. Returns whether that is a change.
    pub(crate) const fn set(&mut self, value: i32) -> bool {
        let value = self.kind.hold(value);
        core::mem::replace(&mut self.value, value) != value
    }

    /// Gives a number another range, within which it holds the value and any draft. Returns whether
    /// that is a change.
    pub(crate) fn set_range(
        &mut self,
        range: RangeInclusive<i32>,
        edit: Option<&mut Edit>,
        node: &mut Node,
    ) -> bool {
        let Kind::Number(number) = &mut self.kind else { return false };
        if !number.set_range(range) {
            return false;
        }
        if let Some(Edit::Number(draft)) = edit {
            let before = draft.value();
            draft.fit(number);
            if draft.value() != before {
                node.change_meaning();
            }
        }
        self.set(self.value);
        node.change();
        true
    }

    /// The cells for the widest value.
    pub(crate) fn value_columns(&self, context: &Context) -> i32 {
        Face::widest(&self.kind, context)
    }

    /// Takes a key that is no tap. The action says that it was chosen, or has a new value.
    pub(crate) fn handle(
        &mut self,
        key: Key,
        edit: &mut Option<Edit>,
        row: &Row<'_>,
        node: &mut Node,
    ) -> Reply<()> {
        let reply = match (key, self.kind, edit.as_mut()) {
            (Key::Soft(_), ..) => return Reply::Ignored,
            (Key::Enter, Kind::Action | Kind::Submenu, _) => Reply::Action(()),
            (Key::Enter, Kind::Toggle, _) => {
                self.value ^= 1;
                Reply::Action(())
            }
            (_, _, Some(_)) => self.go_on(key, edit, row, node),
            (_, _, None) => {
                *edit = Edit::begin(&self.kind, self.value, key);
                match (&edit, key) {
                    (None, _) => return Reply::Ignored,
                    (Some(_), Key::Enter) => Reply::Used,
                    (Some(_), _) => self.go_on(key, edit, row, node),
                }
            }
        };
        node.change();
        reply
    }

    fn go_on(
        &mut self,
        key: Key,
        edit: &mut Option<Edit>,
        row: &Row<'_>,
        node: &mut Node,
    ) -> Reply<()> {
        let Some(open) = edit else { return Reply::Ignored };
        match open.handle(&self.kind, key, row.context.now()) {
            Outcome::Editing => {}
            Outcome::Corrected => node.change_meaning(),
            Outcome::Cancelled => *edit = None,
            Outcome::Accepted if self.face(Some(open), row).is_legible(row) => {
                self.value = open.value(&self.kind).unwrap_or(self.value);
                *edit = None;
                return Reply::Action(());
            }
            // An overflow mark stands in its place, so the operator cannot know the value.
            Outcome::Accepted => {}
        }
        Reply::Used
    }

    /// The characters that scrolling would bring into `row`: those of the option during an edit,
    /// and otherwise those of the caption.
    pub(crate) fn excess(&self, edit: Option<&Edit>, row: &Row<'_>) -> i32 {
        let face = self.face(edit, row);
        match (edit, &face) {
            (None, _) => row.caption_excess(face.columns(row)),
            (Some(_), Face::Words(_)) => face.length(row.context) - face.columns(row),
            (Some(_), _) => 0,
        }
    }

    /// `shift` is how much of the [`excess`](Self::excess) has scrolled into view.
    pub(crate) fn paint(
        &self,
        edit: Option<&Edit>,
        row: &Row<'_>,
        shift: i32,
        canvas: &mut Canvas<'_>,
    ) {
        let face = self.face(edit, row);
        let columns = face.columns(row);
        let room = row.last(columns);
        let (caption_shift, value_shift) = if edit.is_some() { (0, shift) } else { (shift, 0) };
        row.paint_caption(canvas, columns, caption_shift);
        face.paint(row.context, canvas, room, value_shift, edit.is_some());
        if edit.is_some() {
            look::editing(row.context, canvas, row.area, room);
        }
    }

    fn face(&self, edit: Option<&Edit>, row: &Row<'_>) -> Face {
        Face::of(&self.kind, self.value, edit, row.context)
    }
}
