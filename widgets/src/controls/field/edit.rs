use t6963c_ui_core::{Key, Millis};

use super::kind::{Kind, indices};
use crate::controls::edit::{NumberDraft, Outcome, PartsDraft};

/// An open edit of a field. Every method takes the kind that it began with.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Edit {
    Number(NumberDraft),
    Parts(PartsDraft),
}

impl Edit {
    /// The edit that `key` opens, if it opens one. A character is yet to be typed into it.
    pub(super) fn begin(kind: &Kind, value: i32, key: Key) -> Option<Self> {
        let number = match (kind, key) {
            (Kind::Choice(options), Key::Enter) => indices(options),
            (Kind::Number(number), Key::Enter) => *number,
            (Kind::Number(number), Key::Char(typed)) if NumberDraft::begins_with(typed) => *number,
            (Kind::Parts(editor, bounds), Key::Enter | Key::Char('0'..='9')) => {
                return Some(Self::Parts(editor.begin(*bounds, value)));
            }
            _ => return None,
        };
        Some(Self::Number(NumberDraft::new(value, &number)))
    }

    /// The draft. A number that is being typed may lie outside its range.
    pub(crate) fn value(&self, kind: &Kind) -> Option<i32> {
        match (self, kind) {
            (Self::Number(draft), _) => Some(draft.value()),
            (Self::Parts(draft), Kind::Parts(editor, bounds)) => Some(editor.value(*bounds, draft)),
            (Self::Parts(_), _) => None,
        }
    }

    pub(super) fn handle(&mut self, kind: &Kind, key: Key, now: Millis) -> Outcome {
        match (self, kind) {
            (Self::Number(draft), Kind::Number(number)) => draft.handle(key, number, now),
            (Self::Number(draft), Kind::Choice(options)) => {
                // Options read as a list, in which Down goes to the next.
                let key = match key {
                    Key::Down => Key::Up,
                    Key::Up => Key::Down,
                    Key::Char(_) => return Outcome::Editing,
                    key => key,
                };
                draft.handle(key, &indices(options), now)
            }
            (Self::Parts(draft), Kind::Parts(editor, bounds)) => {
                editor.handle(*bounds, draft, key, now)
            }
            _ => Outcome::Cancelled,
        }
    }
}
