use super::field::Kind;
use super::single::{Single, single_editor};

/// One of several options, in a single row. Enter begins the choice and accepts it; Back cancels.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(Choice::new((), "Rate", &["Slow", "Medium", "Fast"]));
/// simulator.keys("enter cw cw enter");
/// assert_eq!(simulator.page().selected(), 2);
/// ```
#[derive(Clone, Debug)]
pub struct Choice<A> {
    single: Single,
    action: A,
}

impl<A> Choice<A> {
    /// A choice that sends `action` when an option is accepted. It begins with the first.
    pub const fn new(action: A, caption: &'static str, options: &'static [&'static str]) -> Self {
        Self { single: Single::new(caption, Kind::Choice(options), 0), action }
    }

    /// Begins with this option, or the last if there is no such option.
    #[must_use]
    pub const fn initial(mut self, option: usize) -> Self {
        self.single.field.set(as_value(option));
        self
    }

    /// The index of the accepted option.
    pub const fn selected(&self) -> usize {
        self.single.value() as usize
    }

    /// The index of the option that shows, if an edit is open.
    pub fn draft(&self) -> Option<usize> {
        self.single.draft().map(|option| option as usize)
    }

    /// Selects an option, or the last if there is no such option, without sending the action.
    pub fn select(&mut self, option: usize) {
        self.single.set(as_value(option));
    }
}

single_editor!(Choice);

const fn as_value(option: usize) -> i32 {
    if option > i32::MAX as usize { i32::MAX } else { option as i32 }
}
