use super::field::Kind;
use super::single::{Single, single_widget};

/// One of several options, in a single row. Enter begins the choice and accepts it; Back cancels.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(Choice::new((), "Rate", &["Slow", "Medium", "Fast"]));
/// simulator.keys("enter cw cw enter");
/// assert_eq!(simulator.page().selected(), 2);
/// ```
#[derive(Clone)]
pub struct Choice<A> {
    single: Single,
    action: A,
}

impl<A> Choice<A> {
    /// A choice that sends `action` when an option is accepted. It begins with the first.
    pub const fn new(action: A, caption: &'static str, options: &'static [&'static str]) -> Self {
        Self { single: Single::new(caption, Kind::Choice(options)), action }
    }

    /// The index of the accepted option.
    pub const fn selected(&self) -> usize {
        self.single.field.value as usize
    }

    /// Selects an option, or the last if there is no such option, without sending the action.
    pub fn select(&mut self, option: usize) {
        self.single.set(option.try_into().unwrap_or(i32::MAX));
    }
}

single_widget!(Choice);
