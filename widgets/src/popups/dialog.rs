use core::fmt;

use t6963c_ui_core::{Align, Canvas, Context, Damage, Key, Millis, Node, Rect, Reply, Widget};

use super::buttons::Buttons;
use super::message::Message;
use super::popup::{self, Popup};
use crate::parts::look;

/// A question of up to `N` characters that floats over the page, and takes all keys while it is open.
///
/// A button closes it and sends its action. Back closes it and sends nothing. Add it to the tree
/// last, whether it is open or not.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut dialog: Dialog<bool> = Dialog::new("Reset", &[(false, "No"), (true, "Yes")]);
/// dialog.open("Erase all settings?");
/// let mut simulator = Simulator::of(dialog, |dialog, tree| tree.add(dialog));
/// assert_eq!(simulator.keys("right enter"), [true]);
/// ```
#[derive(Clone, Debug)]
pub struct Dialog<A: 'static, const N: usize = 64> {
    node: Node,
    title: &'static str,
    buttons: &'static [(A, &'static str)],
    message: Message<N>,
    state: State,
    /// The index of the selected button.
    selected: usize,
    shown: Rect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Closed,
    /// It has yet to reach the glass, where the question before it may still stand.
    Opening,
    Open,
}

impl<A, const N: usize> Dialog<A, N> {
    /// A closed dialog with these buttons. It opens with the first selected, so put the safe one there.
    pub const fn new(title: &'static str, buttons: &'static [(A, &'static str)]) -> Self {
        Self {
            node: Node::floating(),
            title,
            buttons,
            message: Message::EMPTY,
            state: State::Closed,
            selected: 0,
            shown: Rect::EMPTY,
        }
    }

    /// Opens it with a string or `format_args!`. If it is open, only the message changes.
    ///
    /// No button can be pressed until an update has shown the message. So set one that changes all
    /// the time just before the update, and not just before the keys.
    pub fn open(&mut self, message: impl fmt::Display) {
        let message = Message::of(&message);
        if !self.is_open() {
            self.state = State::Opening;
            self.selected = 0;
            self.node.set_modal(true);
        } else if message.as_str() == self.message.as_str() {
            return;
        }
        self.message = message;
        self.node.change_meaning();
    }

    /// Closes it.
    pub fn close(&mut self) {
        self.node.set(&mut self.state, State::Closed);
        self.node.set_modal(false);
    }

    /// Whether it is open.
    pub const fn is_open(&self) -> bool {
        !matches!(self.state, State::Closed)
    }

    fn parts(&self, context: &Context) -> (Popup<'_>, Buttons<'_, A>) {
        let buttons = Buttons::new(self.buttons, context);
        (Popup::new(self.title, &self.message, context).with_room_for(&buttons), buttons)
    }
}

impl<A: Copy, const N: usize> Dialog<A, N> {
    /// Closes it, and sends the button's action if there is such a button.
    fn press(&mut self, index: usize) -> Reply<A> {
        self.close();
        self.buttons.get(index).map_or(Reply::Used, |&(action, _)| Reply::Action(action))
    }
}

impl<A: Copy, const N: usize> Widget<A> for Dialog<A, N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let mut rect = Rect::EMPTY;
        if self.is_open() {
            rect = self.parts(context).0.rect(Align::Center, context);
        }
        popup::moved(&mut self.shown, rect, damage);
    }

    fn appeared_at(&mut self, _: Millis) {
        if self.state == State::Opening {
            self.state = State::Open;
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        canvas.clipped(self.shown, |canvas| {
            let (popup, buttons) = self.parts(context);
            popup.paint(self.shown, context, canvas);
            for (index, (place, caption)) in buttons.places(self.shown, context).enumerate() {
                look::button(context, canvas, place, caption, index == self.selected);
            }
        });
    }

    fn hidden_dots(&self) -> Rect {
        self.shown
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        match (self.state, key) {
            (State::Closed, _) => return Reply::Ignored,
            (State::Opening, _) => {}
            (State::Open, Key::Enter) => return self.press(self.selected),
            (State::Open, Key::Back) => self.close(),
            (State::Open, Key::Tap(_)) if self.buttons.is_empty() => self.close(),
            (State::Open, Key::Tap(dot)) => {
                let buttons = Buttons::new(self.buttons, context);
                let tapped =
                    buttons.places(self.shown, context).position(|(place, _)| place.contains(dot));
                return tapped.map_or(Reply::Used, |index| self.press(index));
            }
            (State::Open, _) => {
                let step = key.travel().or(key.sideways()).unwrap_or(0);
                let last = self.buttons.len().saturating_sub(1);
                let next = self.selected.saturating_add_signed(step as isize).min(last);
                self.node.set(&mut self.selected, next);
            }
        }
        Reply::Used
    }
}
