use heapless::String;
use t6963c_ui_core::{
    Align, Axis, Canvas, Context, Damage, Extent, Key, Node, Rect, Reply, Widget,
};

use super::field;
use crate::NoRoom;
use crate::parts::look;
use crate::parts::pen::{self, Pen};
use crate::parts::text::count;

const ACCEPT: char = '✓';
const DELETE: char = '←';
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
#[derive(Clone)]
pub struct TextEntry<A, const N: usize = 16> {
    node: Node,
    action: A,
    caption: &'static str,
    characters: &'static str,
    text: String<N>,
    /// The draft, and the wheel's position: 0 accepts, and −1 deletes.
    edit: Option<(String<N>, i32)>,
}

impl<A, const N: usize> TextEntry<A, N> {
    /// An empty entry that sends `action` when a text is accepted.
    pub const fn new(action: A, caption: &'static str) -> Self {
        Self {
            node: Node::focusable(),
            action,
            caption,
            characters: CHARACTERS,
            text: String::new(),
            edit: None,
        }
    }

    /// Allows only these characters, in this order on the wheel.
    pub const fn characters(mut self, characters: &'static str) -> Self {
        self.characters = characters;
        self
    }

    /// The accepted text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Replaces the text. An edit that is under way goes on undisturbed.
    pub fn set(&mut self, text: &str) -> Result<(), NoRoom> {
        self.node.set(&mut self.text, text.try_into().map_err(|_| NoRoom)?);
        Ok(())
    }

    focus_methods!(node);
}

fn on_wheel(characters: &str, position: i32) -> char {
    match position {
        0 => ACCEPT,
        _ => characters.chars().nth((position - 1) as usize).unwrap_or(DELETE),
    }
}

impl<A: Copy, const N: usize> Widget<A> for TextEntry<A, N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::cells(context, axis, count(self.caption) + N as i32 + 4, 1)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.edit.take_if(|_| !context.has_focus());
        damage.add(look::top_row(context));
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let (row, cell) = (look::top_row(context), context.cell_width());
        let mut room = look::inside(context, row);
        let mut text = self.text.as_str();
        if let Some((draft, wheel)) = &self.edit {
            let place = Rect::new(room.right() - cell, 0, cell, room.height());
            canvas.character(place.top_left(), on_wheel(self.characters, *wheel));
            canvas.invert(place);
            canvas.character(row.top_left(), '*');
            room = Rect::new(room.left(), 0, room.width() - cell, room.height());
            // The end of the draft is what the operator works on.
            let hidden = (count(draft) - context.columns_in(room.width())).max(0);
            text = draft
                .char_indices()
                .nth(hidden as usize)
                .and_then(|(start, _)| draft.get(start..))
                .unwrap_or_default();
        }
        let written = pen::line(context, canvas, room, text, Align::End);
        Pen::new(
            context,
            canvas,
            Rect::new(room.left(), 0, written.left() - cell - room.left(), room.height()),
        )
        .put(self.caption);
        if context.has_focus() && self.edit.is_none() {
            look::focus(context, canvas, row);
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let key = field::tap_as_key(key, self.edit.is_some(), context);
        match (&self.edit, key) {
            (_, Key::Soft(_)) => return Reply::Ignored,
            (None, Key::Enter) => {
                self.edit = Some((self.text.clone(), 0));
                self.node.change();
                return Reply::Used;
            }
            (None, Key::Char(_)) => self.edit = Some((String::new(), 0)),
            _ => {}
        }
        let Some((draft, wheel)) = &mut self.edit else { return Reply::Ignored };
        self.node.change();
        // A full draft takes no more characters, and shows that by staying as it is.
        match (key, on_wheel(self.characters, *wheel)) {
            (Key::Back, _) => self.edit = None,
            (Key::Enter, ACCEPT) => {
                (self.text, self.edit) = (draft.clone(), None);
                return Reply::Action(self.action);
            }
            (Key::Enter, DELETE) | (Key::Left, _) => {
                draft.pop();
            }
            (Key::Enter, character) | (Key::Char(character), _)
                if self.characters.contains(character) =>
            {
                let _ = draft.push(character);
                *wheel = 0;
            }
            _ => {
                *wheel = (*wheel + 1 + key.adjustment().unwrap_or(0))
                    .rem_euclid(count(self.characters) + 2)
                    - 1
            }
        }
        Reply::Used
    }
}
