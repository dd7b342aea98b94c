use super::Number;
use super::field::Kind;
use super::single::{Single, single_widget};

/// A number that the operator can change. [`Number`] tells how.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let volts = Number::new(0..=30_000).decimals(3).unit("V");
/// let mut simulator = Simulator::widget(NumberEditor::new((), "Set", volts));
/// simulator.keys("1 2 . 5 enter");
/// assert_eq!(simulator.page().value(), 12_500);
/// ```
#[derive(Clone)]
pub struct NumberEditor<A> {
    single: Single,
    action: A,
}

impl<A> NumberEditor<A> {
    /// An editor that sends `action` when a value is accepted. It begins as near zero as it may.
    pub const fn new(action: A, caption: &'static str, number: Number) -> Self {
        Self { single: Single::new(caption, Kind::Number(number)), action }
    }

    /// Begins with this value.
    pub const fn initial(mut self, value: i32) -> Self {
        self.single.field = self.single.field.with(value);
        self
    }

    /// The accepted value. An edit does not change it until then.
    pub const fn value(&self) -> i32 {
        self.single.field.value
    }

    /// The value that the operator is editing, if an edit is under way.
    pub fn draft(&self) -> Option<i32> {
        self.single.edit.map(|edit| edit.draft)
    }

    /// Sets the value, held within the range. An edit that is under way goes on undisturbed.
    pub fn set(&mut self, value: i32) {
        self.single.set(value);
    }
}

single_widget!(NumberEditor);
