use super::field::Kind;
use super::single::{Single, single_widget};

/// A button. Enter or a tap sends its action.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::of(Button::new("started", "Start"), |button, tree| tree.add(button));
/// assert_eq!(simulator.press(Key::Enter), Some("started"));
/// ```
#[derive(Clone, Debug)]
pub struct Button<A> {
    single: Single,
    action: A,
}

impl<A> Button<A> {
    /// A button that sends `action`.
    pub const fn new(action: A, caption: &'static str) -> Self {
        Self { single: Single::new(caption, Kind::Action, 0), action }
    }
}

single_widget!(Button);
