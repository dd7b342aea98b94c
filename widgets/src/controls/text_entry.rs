use heapless::String;
use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use super::edit::{Outcome, TextDraft};
use super::field::{Caption, Row, tap_as_key};
use crate::no_room::NoRoom;
use crate::parts::text::count;
use crate::parts::{look, pen, ticker};

const CHARACTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_/:abcdefghijklmnopqrstuvwxyz";

/// A line of up to `N` bytes that the operator can write.
///
/// Enter begins an edit. Up, Down and the encoder then turn a wheel of characters at the end of the
/// text, and Enter takes the one that shows: `✓` accepts, and `←` deletes. Keys with characters
/// type them, Left deletes, and Back cancels.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let name: TextEntry<(), 8> = TextEntry::new((), "Name");
/// let mut simulator = Simulator::widget(name);
/// simulator.keys("enter cw cw enter 7 enter");
/// assert_eq!(simulator.page().text(), "B7");
/// ```
#[derive(Clone, Debug)]
pub struct TextEntry<A, const N: usize = 16> {
    node: Node,
    action: A,
    caption: &'static str,
    characters: &'static str,
    enabled: bool,
    /// The text until there is another. A `const` cannot copy it into a string.
    first: &'static str,
    text: Option<String<N>>,
    edit: Option<TextDraft<N>>,
}

impl<A, const N: usize> TextEntry<A, N> {
    /// An empty entry that sends `action` when a text is accepted.
    pub const fn new(action: A, caption: &'static str) -> Self {
        Self {
            node: Node::focusable(),
            action,
            caption,
            characters: CHARACTERS,
            enabled: true,
            first: "",
            text: None,
            edit: None,
        }
    }

    /// Allows only these characters, in this order on the wheel.
    #[must_use]
    pub const fn characters(mut self, characters: &'static str) -> Self {
        self.characters = characters;
        self
    }

    /// Begins with this text. An edit begins with as much of it as fits in `N` bytes.
    #[must_use]
    pub const fn initial(mut self, text: &'static str) -> Self {
        self.first = text;
        self
    }

    /// Begins disabled.
    #[must_use]
    pub const fn disabled(mut self) -> Self {
        self.enabled = false;
        self.node.set_focusable(false);
        self
    }

    /// The accepted text.
    pub fn text(&self) -> &str {
        self.text.as_deref().unwrap_or(self.first)
    }

    /// Replaces the text. An open edit goes on undisturbed.
    pub fn set(&mut self, text: &str) -> Result<(), NoRoom> {
        if text != self.text() {
            self.text = Some(text.try_into().map_err(|_| NoRoom)?);
            self.node.change();
        }
        Ok(())
    }

    /// Whether an edit is open.
    pub const fn is_editing(&self) -> bool {
        self.edit.is_some()
    }

    /// The text that the operator is writing, if an edit is open.
    pub fn draft(&self) -> Option<&str> {
        self.edit.as_ref().map(|draft| draft.text.as_str())
    }

    /// Ends any edit as Back does: the text stays, and no action is sent.
    pub fn cancel(&mut self) {
        if self.edit.take().is_some() {
            self.node.change_meaning();
        }
    }

    /// Whether it can be worked.
    pub const fn is_enabled(&self) -> bool {
        self.enabled
    }

    /// Sets whether it can be worked. One that cannot has its caption in parentheses.
    pub fn set_enabled(&mut self, enabled: bool) {
        if core::mem::replace(&mut self.enabled, enabled) != enabled {
            self.edit = None;
            self.node.set_focusable(enabled);
            self.node.change_meaning();
        }
    }

    /// Changes its caption.
    pub fn set_caption(&mut self, caption: &'static str) {
        if core::mem::replace(&mut self.caption, caption) != caption {
            self.node.change_meaning();
        }
    }

    focus_methods!(node);

    /// The edit that `key` opens, if it opens one. A character replaces the text.
    fn begin(&self, key: Key) -> Option<TextDraft<N>> {
        match key {
            Key::Enter => Some(TextDraft::new(self.text())),
            Key::Char(character) => TextDraft::typed(character, self.characters),
            _ => None,
        }
    }
}

impl<A: Copy, const N: usize> Widget<A> for TextEntry<A, N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        let with_wheel = N as i32 + 1;
        look::cells(
            context,
            axis,
            Row::needed_columns(self.caption.columns(context), with_wheel),
            1,
        )
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        if !context.has_focus() {
            self.edit = None;
        }
        damage.add(look::top_row(context));
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let row = Row::alone(context, &self.caption, self.enabled);
        match &self.edit {
            Some(draft) => paint_draft(&row, &draft.text, draft.on_wheel(self.characters), canvas),
            None => paint_text(&row, self.text(), canvas),
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let key = tap_as_key(key, self.is_editing(), context);
        let outcome = match (&mut self.edit, key) {
            (_, Key::Soft(_)) => return Reply::Ignored,
            (Some(draft), _) => draft.handle(key, self.characters),
            (None, _) => {
                let Some(draft) = self.begin(key) else { return Reply::Ignored };
                self.edit = Some(draft);
                Outcome::Editing
            }
        };
        self.node.change();
        match outcome {
            Outcome::Editing | Outcome::Corrected => {}
            Outcome::Cancelled => self.edit = None,
            Outcome::Accepted => {
                self.text = self.edit.take().map(|draft| draft.text);
                return Reply::Action(self.action);
            }
        }
        Reply::Used
    }
}

fn paint_text(row: &Row<'_>, text: &str, canvas: &mut Canvas<'_>) {
    let columns = row.columns_for_words(count(text));
    row.paint_caption(canvas, columns, 0);
    pen::line(row.context, canvas, row.last(columns), text, Align::Start);
    if row.context.has_focus() {
        look::focus(row.context, canvas, row.area);
    }
}

/// A draft that is too long loses its start, since its end is what the operator works on.
fn paint_draft(row: &Row<'_>, text: &str, wheel: char, canvas: &mut Canvas<'_>) {
    let (context, length) = (row.context, count(text) + 1);
    let columns = row.columns_for_words(length);
    let room = row.last(columns);
    row.paint_caption(canvas, columns, 0);
    ticker::shifted(context, canvas, room, length - columns, |canvas, room| {
        canvas.text(room.top_left(), text);
    });
    if length > columns && columns > 1 {
        canvas.cut_mark(room.top_left());
    }
    canvas.character(row.last(1).top_left(), wheel);
    look::cursor(context, canvas, row.last(1), wheel.encode_utf8(&mut [0; 4]));
    look::editing(context, canvas, row.area, room);
}
