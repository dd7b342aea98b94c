use super::field::Kind;
use super::single::{Single, single_widget};

/// A switch. Enter or a tap turns it over, and sends its action.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(Toggle::new((), "Beeper"));
/// simulator.press(Key::Enter);
/// assert!(simulator.page().is_on());
/// ```
#[derive(Clone, Debug)]
pub struct Toggle<A> {
    single: Single,
    action: A,
}

impl<A> Toggle<A> {
    /// A switch that is off.
    pub const fn new(action: A, caption: &'static str) -> Self {
        Self { single: Single::new(caption, Kind::Toggle, 0), action }
    }

    /// Begins on.
    #[must_use]
    pub const fn on(mut self) -> Self {
        self.single.field.set(1);
        self
    }

    /// Whether it is on.
    pub const fn is_on(&self) -> bool {
        self.single.value() != 0
    }

    /// Switches it, without sending its action.
    pub fn set(&mut self, on: bool) {
        self.single.set(on.into());
    }
}

single_widget!(Toggle);
