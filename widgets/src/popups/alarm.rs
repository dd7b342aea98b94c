use core::fmt;

use heapless::Vec;
use t6963c_ui_core::{Align, Canvas, Context, Damage, Key, Node, Rect, Reply, Widget};

use super::popup::{self, Popup};
use crate::NoRoom;
use crate::parts::look;
use crate::parts::text::{Text, count};

/// The most bytes in an alarm's message.
const MESSAGE: usize = 48;

/// Alarms that float over the page, one at a time, until each is acknowledged.
///
/// Each of up to `N` alarms has its own action, which is sent when Enter or a tap on the button
/// acknowledges it. Nothing else takes it away. Add it to the tree last of all, raised or not.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut alarm: Alarm<char> = Alarm::new();
/// let celsius = 93;
/// alarm.watch('t', celsius > 90, format_args!("Too hot: {celsius} °C"))?;
/// let mut simulator = Simulator::of(alarm, |alarm, tree| tree.add(alarm));
/// assert_eq!(simulator.keys("back down enter"), ['t']);
/// # Ok::<(), NoRoom>(())
/// ```
#[derive(Clone)]
pub struct Alarm<A, const N: usize = 4> {
    node: Node,
    /// Oldest first. One that has been acknowledged stays while its condition holds.
    raised: Vec<Raised<A>, N>,
    captions: [&'static str; 2],
    shown: Rect,
}

#[derive(Clone)]
struct Raised<A> {
    action: A,
    message: Text<MESSAGE>,
    holds: bool,
    acknowledged: bool,
}

impl<A: Copy + PartialEq, const N: usize> Alarm<A, N> {
    /// No alarm is raised.
    pub const fn new() -> Self {
        Self {
            node: Node::floating(),
            raised: Vec::new(),
            captions: ["ALARM", "Acknowledge"],
            shown: Rect::EMPTY,
        }
    }

    /// Replaces the words `ALARM` and `Acknowledge`.
    pub const fn captions(mut self, title: &'static str, button: &'static str) -> Self {
        self.captions = [title, button];
        self
    }

    /// Raises an alarm when `condition` becomes true, so it can be called with every measurement.
    /// The message is a string or `format_args!`, of up to 48 bytes. Returns whether it was raised now.
    pub fn watch(
        &mut self,
        action: A,
        condition: bool,
        message: impl fmt::Display,
    ) -> Result<bool, NoRoom> {
        if let Some(known) = self.raised.iter_mut().find(|raised| raised.action == action) {
            known.holds = condition;
            self.tidy();
            return Ok(false);
        }
        if condition {
            let mut raised =
                Raised { action, message: Text::Literal(""), holds: true, acknowledged: false };
            raised.message.format(format_args!("{message}"));
            self.raised.push(raised).map_err(|_| NoRoom)?;
            self.tidy();
            self.node.change();
        }
        Ok(condition)
    }

    /// Raises an alarm for an event, unless it is waiting already.
    pub fn raise(&mut self, action: A, message: impl fmt::Display) -> Result<(), NoRoom> {
        // An event is a condition that comes and goes at once. First, any earlier one ends.
        self.watch(action, false, "")?;
        self.watch(action, true, message)?;
        self.watch(action, false, "").map(drop)
    }

    /// Whether an alarm waits to be acknowledged.
    pub fn is_raised(&self) -> bool {
        self.popup().is_some()
    }

    fn tidy(&mut self) {
        self.raised.retain(|raised| raised.holds || !raised.acknowledged);
        self.node.set_modal(self.is_raised());
    }

    fn popup(&self) -> Option<Popup<'_>> {
        let ([title, button], waiting) =
            (self.captions, self.raised.iter().find(|raised| !raised.acknowledged)?);
        Some(Popup {
            title,
            message: waiting.message.as_str(),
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
        let Some(waiting) = self.raised.iter_mut().find(|raised| !raised.acknowledged) else {
            return Reply::Used;
        };
        waiting.acknowledged = true;
        let action = waiting.action;
        self.tidy();
        self.node.change();
        Reply::Action(action)
    }
}
