use core::fmt;

use t6963c_ui_core::{Align, Canvas, Context, Damage, Millis, Node, Rect, Widget};

use super::popup::{self, Popup};
use crate::parts::text::Text;

/// A notice of up to `N` bytes that floats over the page for a while, and takes no keys.
/// Add it to the tree last, whether it shows or not.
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
#[derive(Clone)]
pub struct Toast<const N: usize = 32> {
    node: Node,
    message: Text<N>,
    duration_ms: u32,
    state: State,
    shown: Rect,
}

#[derive(Clone, Copy)]
enum State {
    Hidden,
    /// Its time begins with the next update.
    Due,
    Since(Millis),
}

impl<const N: usize> Toast<N> {
    /// A toast that shows each notice for two seconds.
    pub const fn new() -> Self {
        Self {
            node: Node::floating(),
            message: Text::Literal(""),
            duration_ms: 2000,
            state: State::Hidden,
            shown: Rect::EMPTY,
        }
    }

    /// Sets for how many milliseconds a notice shows.
    pub const fn duration(mut self, milliseconds: u32) -> Self {
        self.duration_ms = milliseconds;
        self
    }

    /// Shows a string or `format_args!`, in place of any notice that shows now.
    pub fn show(&mut self, message: impl fmt::Display) {
        self.message.format(format_args!("{message}"));
        self.state = State::Due;
        self.node.change();
    }

    fn popup(&self) -> Popup<'_> {
        Popup { title: "", message: self.message.as_str(), buttons: 0, align: Align::End }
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
        let since = match self.state {
            State::Due => context.now(),
            State::Since(since) if context.now().since(since) < self.duration_ms => since,
            _ => {
                self.state = State::Hidden;
                return popup::moved(&mut self.shown, Rect::EMPTY, damage);
            }
        };
        if matches!(core::mem::replace(&mut self.state, State::Since(since)), State::Due)
            || context.is_fresh()
        {
            let rect = self.popup().rect(context);
            popup::moved(&mut self.shown, rect, damage);
        }
        self.node.change();
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        canvas.clipped(self.shown, |canvas| {
            self.popup().paint(self.shown, context, canvas);
        });
    }
}
