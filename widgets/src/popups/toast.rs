use core::fmt;

use t6963c_ui_core::{Align, Canvas, Context, Damage, Key, Millis, Node, Rect, Reply, Widget};

use super::message::Message;
use super::popup::{self, Popup};

/// Times can be compared only up to 24 days apart, so a longer wait is made in parts.
const LONGEST_WAIT_MS: u32 = 1 << 30;

/// A notice of up to `N` characters that floats over the page for a while.
/// Add it to the tree last, whether it shows or not.
///
/// Keys pass it by. But a tap on it, or a key for a widget that it wholly hides, only takes it away.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut toast: Toast = Toast::new();
/// toast.show("Saved");
/// let mut simulator = Simulator::widget(toast);
/// simulator.assert_text("Saved");
/// simulator.advance(2000);
/// assert_eq!(simulator.text(), "");
/// ```
#[derive(Clone, Debug)]
pub struct Toast<const N: usize = 32> {
    node: Node,
    message: Message<N>,
    duration_ms: u32,
    state: State,
    shown: Rect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Hidden,
    /// Its time begins when it reaches the glass. It was first updated at this time, if at all.
    Due(Option<Millis>),
    Since(Millis),
}

impl<const N: usize> Toast<N> {
    /// A toast that shows each notice for two seconds.
    pub const fn new() -> Self {
        Self {
            node: Node::floating(),
            message: Message::EMPTY,
            duration_ms: 2000,
            state: State::Hidden,
            shown: Rect::EMPTY,
        }
    }

    /// Sets for how many milliseconds a notice shows.
    #[must_use]
    pub const fn duration(mut self, milliseconds: u32) -> Self {
        self.duration_ms = milliseconds;
        self
    }

    /// Shows a string or `format_args!`, in place of any notice that shows.
    pub fn show(&mut self, message: impl fmt::Display) {
        self.message = Message::of(&message);
        self.state = State::Due(None);
        self.node.change_meaning();
    }

    /// The milliseconds for which it has yet to show, if it shows.
    fn remaining(&self, now: Millis) -> Option<u32> {
        match self.state {
            State::Hidden => None,
            State::Due(_) => Some(self.duration_ms.max(1)),
            State::Since(start) => {
                self.duration_ms.checked_sub(now.since(start)).filter(|&ms| ms > 0)
            }
        }
    }
}

impl<const N: usize> Default for Toast<N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<A, const N: usize> Widget<A> for Toast<N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let Some(remaining) = self.remaining(context.now()) else {
            self.state = State::Hidden;
            return popup::moved(&mut self.shown, Rect::EMPTY, damage);
        };
        let rect = Popup::new("", &self.message, context).rect(Align::End, context);
        popup::moved(&mut self.shown, rect, damage);
        // Only the next update tells it that it has appeared, and its screen may go before long.
        let is_new = match &mut self.state {
            State::Due(first) => *first.get_or_insert(context.now()) == context.now(),
            _ => false,
        };
        let wait = if is_new { 1 } else { remaining.min(LONGEST_WAIT_MS) };
        damage.wake_at(context.now().plus(wait));
    }

    fn appeared_at(&mut self, time: Millis) {
        if let State::Due(_) = self.state {
            self.state = State::Since(time);
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        canvas.clipped(self.shown, |canvas| {
            Popup::new("", &self.message, context).paint(self.shown, context, canvas);
        });
    }

    fn hidden_dots(&self) -> Rect {
        self.shown
    }

    fn handle(&mut self, _: Key, _: &Context) -> Reply<A> {
        if self.shown.is_empty() {
            return Reply::Ignored;
        }
        // A notice that has yet to show was not the one in the way.
        if !matches!(self.state, State::Due(_)) {
            self.node.set(&mut self.state, State::Hidden);
        }
        Reply::Used
    }
}
