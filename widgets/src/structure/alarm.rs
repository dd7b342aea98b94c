use heapless::Deque;
use t6963c_ui_core::{Align, Canvas, Context, Damage, Key, Node, Rect, Reply, Widget};

use super::popup::{self, Popup};
use crate::NoRoom;
use crate::parts::look;
use crate::parts::text::count;

/// Alarms that float over the page, one at a time, until each is acknowledged. Up to `N` can wait.
///
/// Only Enter or a tap on the button acknowledges, and sends the alarm's action. Add it to the tree
/// last of all, whether one is raised or not.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut alarm: Alarm<u8> = Alarm::new();
/// alarm.raise(7, "Over temperature")?;
/// let mut simulator = Simulator::of(alarm, |alarm, tree| tree.add(alarm));
/// assert_eq!(simulator.keys("back down enter"), [7]);
/// # Ok::<(), NoRoom>(())
/// ```
#[derive(Clone)]
pub struct Alarm<A, const N: usize = 4> {
    node: Node,
    raised: Deque<(A, &'static str), N>,
    captions: [&'static str; 2],
    shown: Rect,
}

impl<A: Copy + PartialEq, const N: usize> Alarm<A, N> {
    /// No alarm is raised.
    pub const fn new() -> Self {
        Self {
            node: Node::floating(),
            raised: Deque::new(),
            captions: ["ALARM", "Acknowledge"],
            shown: Rect::EMPTY,
        }
    }

    /// Replaces the words `ALARM` and `Acknowledge`.
    pub const fn captions(mut self, title: &'static str, button: &'static str) -> Self {
        self.captions = [title, button];
        self
    }

    /// Raises an alarm, unless the same one is waiting already.
    pub fn raise(&mut self, action: A, message: &'static str) -> Result<(), NoRoom> {
        if !self.raised.iter().any(|&waiting| waiting == (action, message)) {
            self.raised.push_back((action, message)).map_err(|_| NoRoom)?;
            self.node.set_modal(true);
            self.node.change();
        }
        Ok(())
    }

    /// Whether an alarm waits to be acknowledged.
    pub fn is_raised(&self) -> bool {
        !self.raised.is_empty()
    }

    fn popup(&self) -> Option<Popup<'_>> {
        let [title, button] = self.captions;
        self.raised.front().map(|&(_, message)| Popup {
            title,
            message,
            buttons: count(button) + 2,
            align: Align::Center,
        })
    }
}

impl<A: Copy + PartialEq, const N: usize> Default for Alarm<A, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<A: Copy + PartialEq, const N: usize> Widget<A> for Alarm<A, N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let rect = self.popup().map_or(Rect::EMPTY, |popup| popup.rect(context));
        popup::moved(&mut self.shown, rect, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let Some(popup) = self.popup() else { return };
        canvas.clipped(self.shown, |canvas| {
            let title = popup.paint(self.shown, context, canvas);
            canvas.blink(title);
            canvas.invert(title.inset(-context.cell_width(), 0));
            look::button(
                context,
                canvas,
                popup.button_row(self.shown, context),
                self.captions[1],
                true,
            );
        });
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let Some(button) = self.popup().map(|popup| popup.button_row(self.shown, context)) else {
            return Reply::Ignored;
        };
        if key != Key::Enter && !matches!(key, Key::Tap(at) if button.contains(at)) {
            return Reply::Used;
        }
        let acknowledged = self.raised.pop_front();
        self.node.set_modal(self.is_raised());
        self.node.change();
        acknowledged.map_or(Reply::Used, |(action, _)| Reply::Action(action))
    }
}
