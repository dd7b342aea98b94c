use core::fmt;

use t6963c_ui_core::{Align, Canvas, Context, Damage, Key, Node, Rect, Reply, Widget};

use super::popup::{self, Popup};
use crate::parts::look;
use crate::parts::scale::share;
use crate::parts::text::{Text, count};

/// A question of up to `N` bytes that floats over the page, and takes all keys while it is open.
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
#[derive(Clone)]
pub struct Dialog<A: 'static, const N: usize = 64> {
    node: Node,
    title: &'static str,
    buttons: &'static [(A, &'static str)],
    message: Text<N>,
    /// The selected button, while it is open.
    selected: Option<usize>,
    shown: Rect,
}

impl<A, const N: usize> Dialog<A, N> {
    /// A closed dialog with these buttons. It opens with the first selected, so put the safe one there.
    pub const fn new(title: &'static str, buttons: &'static [(A, &'static str)]) -> Self {
        Self {
            node: Node::floating(),
            title,
            buttons,
            message: Text::Literal(""),
            selected: None,
            shown: Rect::EMPTY,
        }
    }

    /// Opens it with a string or `format_args!`. If it is open, only the message changes.
    pub fn open(&mut self, message: impl fmt::Display) {
        if self.message.format(format_args!("{message}")).is_some() {
            self.node.change();
        }
        self.select(self.selected.or(Some(0)));
    }

    /// Closes it.
    pub fn close(&mut self) {
        self.select(None);
    }

    /// Whether it is open.
    pub const fn is_open(&self) -> bool {
        self.selected.is_some()
    }

    fn select(&mut self, button: Option<usize>) {
        self.node.set(&mut self.selected, button);
        self.node.set_modal(button.is_some());
    }

    fn popup(&self) -> Popup<'_> {
        let widest = self.buttons.iter().map(|(_, caption)| count(caption) + 3).max().unwrap_or(0);
        let buttons = (widest * self.buttons.len().min(80) as i32 - 1).max(0);
        Popup { title: self.title, message: self.message.as_str(), buttons, align: Align::Center }
    }

    fn button(&self, index: usize, context: &Context) -> Rect {
        let row = self.popup().button_row(self.shown, context);
        let edge = |index| share(index, self.buttons.len(), context.columns_in(row.width()) + 1);
        context.cells(
            context.columns_in(row.left()) + edge(index),
            row.top() / 8,
            edge(index + 1) - edge(index) - 1,
            1,
        )
    }
}

impl<A: Copy, const N: usize> Widget<A> for Dialog<A, N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let rect = if self.is_open() { self.popup().rect(context) } else { Rect::EMPTY };
        popup::moved(&mut self.shown, rect, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        canvas.clipped(self.shown, |canvas| {
            self.popup().paint(self.shown, context, canvas);
            for (index, (_, caption)) in self.buttons.iter().enumerate() {
                look::button(
                    context,
                    canvas,
                    self.button(index, context),
                    caption,
                    self.selected == Some(index),
                );
            }
        });
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let Some(selected) = self.selected else { return Reply::Ignored };
        let tapped =
            |at| (0..self.buttons.len()).find(|&index| self.button(index, context).contains(at));
        let pressed = match key {
            Key::Enter => Some(selected),
            Key::Back => None,
            Key::Tap(at) if self.buttons.is_empty() || tapped(at).is_some() => tapped(at),
            _ => {
                let step = key.travel().or(key.sideways()).unwrap_or(0);
                self.select(Some(
                    selected
                        .saturating_add_signed(step as isize)
                        .min(self.buttons.len().saturating_sub(1)),
                ));
                return Reply::Used;
            }
        };
        self.close();
        pressed
            .and_then(|index| self.buttons.get(index))
            .map_or(Reply::Used, |&(action, _)| Reply::Action(action))
    }
}
