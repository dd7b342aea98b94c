use core::fmt;

use heapless::Vec;
use t6963c_ui_core::{Align, Canvas, Context, Damage, Key, Millis, Node, Rect, Reply, Widget};

use super::buttons::Buttons;
use super::message::Message;
use super::popup::{self, Popup};
use crate::no_room::NoRoom;
use crate::parts::look;

/// Alarms that float over the page, one at a time, until each is acknowledged.
///
/// Each of up to `N` alarms has a message of up to `CHARACTERS`, and its own action, which is sent
/// when Enter or a tap on the button acknowledges it. Nothing else takes it away. Add it to the
/// tree last of all, raised or not.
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
#[derive(Clone, Debug)]
pub struct Alarm<A, const N: usize = 4, const CHARACTERS: usize = 48> {
    node: Node,
    /// Oldest first. One that has been acknowledged stays while its condition holds.
    raised: Vec<Raised<A, CHARACTERS>, N>,
    title: &'static str,
    /// In the form that [`Buttons`] takes. The action is that of the alarm which shows.
    button: [((), &'static str); 1],
    ignores_enter_ms: u16,
    /// When the alarm that shows reached the glass.
    appeared_at: Millis,
    shown: Rect,
}

#[derive(Clone, Debug)]
struct Raised<A, const CHARACTERS: usize> {
    action: A,
    message: Message<CHARACTERS>,
    holds: bool,
    acknowledged: bool,
}

impl<A: Copy + PartialEq, const N: usize, const CHARACTERS: usize> Alarm<A, N, CHARACTERS> {
    /// No alarm is raised.
    pub const fn new() -> Self {
        Self {
            node: Node::floating(),
            raised: Vec::new(),
            title: "ALARM",
            button: [((), "Acknowledge")],
            ignores_enter_ms: 0,
            appeared_at: Millis(0),
            shown: Rect::EMPTY,
        }
    }

    /// Replaces the words `ALARM` and `Acknowledge`.
    #[must_use]
    pub const fn captions(mut self, title: &'static str, button: &'static str) -> Self {
        self.title = title;
        self.button = [((), button)];
        self
    }

    /// Makes each alarm ignore Enter and taps for this long after it has reached the glass, so that
    /// a press which began earlier does not acknowledge it. A [`Switch`](t6963c_ui_core::Switch)
    /// with a long press sends Enter up to 620 ms after the press began, so 700 suits that.
    #[must_use]
    pub const fn ignore_enter_for(mut self, milliseconds: u16) -> Self {
        self.ignores_enter_ms = milliseconds;
        self
    }

    /// Raises an alarm when `condition` becomes true, so it can be called with every measurement.
    /// The message is a string or `format_args!`. Returns whether this call raised it.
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
            let shows_at_once = !self.is_raised();
            let message = Message::of(&message);
            let raised = Raised { action, message, holds: true, acknowledged: false };
            self.raised.push(raised).map_err(|_| NoRoom)?;
            self.tidy();
            if shows_at_once {
                self.node.change_meaning();
            }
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
        self.waiting().is_some()
    }

    fn waiting(&self) -> Option<&Raised<A, CHARACTERS>> {
        self.raised.iter().find(|raised| !raised.acknowledged)
    }

    fn tidy(&mut self) {
        self.raised.retain(|raised| raised.holds || !raised.acknowledged);
        self.node.set_modal(self.is_raised());
    }

    fn parts(&self, context: &Context) -> Option<(Popup<'_>, Buttons<'_, ()>)> {
        let popup = Popup::new(self.title, &self.waiting()?.message, context);
        let buttons = Buttons::new(&self.button, context);
        Some((popup.with_room_for(&buttons), buttons))
    }

    fn ignores_enter_at(&self, time: Millis) -> bool {
        time.since(self.appeared_at) < self.ignores_enter_ms.into()
    }

    fn is_acknowledged_by(&self, key: Key, context: &Context) -> bool {
        let is_press = match key {
            Key::Tap(dot) => Buttons::new(&self.button, context)
                .places(self.shown, context)
                .any(|(place, _)| place.contains(dot)),
            _ => key == Key::Enter,
        };
        is_press && !self.ignores_enter_at(context.now())
    }
}

impl<A: Copy + PartialEq, const N: usize, const CHARACTERS: usize> Default
    for Alarm<A, N, CHARACTERS>
{
    fn default() -> Self {
        Self::new()
    }
}

impl<A: Copy + PartialEq, const N: usize, const CHARACTERS: usize> Widget<A>
    for Alarm<A, N, CHARACTERS>
{
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let rect = self.parts(context).map(|(popup, _)| popup.rect(Align::Center, context));
        popup::moved(&mut self.shown, rect.unwrap_or(Rect::EMPTY), damage);

        // A key with no time of its own has that of the latest update, so one must end the wait.
        if !context.is_seen() {
            self.appeared_at = context.now();
        }
        if self.is_raised() && self.ignores_enter_at(context.now()) {
            damage.wake_at(self.appeared_at.plus(self.ignores_enter_ms.into()));
        }
    }

    fn appeared_at(&mut self, time: Millis) {
        self.appeared_at = time;
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        canvas.clipped(self.shown, |canvas| {
            let Some((popup, buttons)) = self.parts(context) else { return };
            let title = popup.paint(self.shown, context, canvas);
            look::alert(context, canvas, self.shown, title);
            for (place, caption) in buttons.places(self.shown, context) {
                look::button(context, canvas, place, caption, true);
            }
        });
    }

    fn hidden_dots(&self) -> Rect {
        self.shown
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let is_acknowledged = self.is_acknowledged_by(key, context);
        let Some(waiting) = self.raised.iter_mut().find(|raised| !raised.acknowledged) else {
            return Reply::Ignored;
        };
        if !is_acknowledged {
            return Reply::Used;
        }
        waiting.acknowledged = true;
        let action = waiting.action;
        self.tidy();
        self.node.change_meaning();
        Reply::Action(action)
    }
}
