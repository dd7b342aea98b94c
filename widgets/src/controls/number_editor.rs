use core::ops::RangeInclusive;

use super::edit::Number;
use super::field::Kind;
use super::single::{Single, single_editor};

/// A number that the operator can change. [`Number`] tells how.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let volts = Number::new(0..=30_000).decimals(3).unit("V");
/// let mut simulator = Simulator::widget(NumberEditor::new((), "Set", volts));
/// simulator.keys("1 2 . 5 enter");
/// assert_eq!(simulator.page().value(), 12_500);
/// ```
#[derive(Clone, Debug)]
pub struct NumberEditor<A> {
    single: Single,
    action: A,
}

impl<A> NumberEditor<A> {
    /// An editor that sends `action` when a value is accepted. It begins as near zero as it may.
    pub const fn new(action: A, caption: &'static str, number: Number) -> Self {
        Self { single: Single::new(caption, Kind::Number(number), 0), action }
    }

    /// Begins with this value.
    #[must_use]
    pub const fn initial(mut self, value: i32) -> Self {
        self.single.field.set(value);
        self
    }

    /// The accepted value. An edit does not change it until then.
    pub const fn value(&self) -> i32 {
        self.single.value()
    }

    /// The value that the operator is editing, if an edit is open. While it is being typed, it may
    /// lie outside the range.
    pub fn draft(&self) -> Option<i32> {
        self.single.draft()
    }

    /// Sets the value, held within the range. An open edit goes on undisturbed.
    pub fn set(&mut self, value: i32) {
        self.single.set(value);
    }

    /// Changes the range. The value and any draft stay, or go to its nearer end if they lie outside.
    pub fn set_range(&mut self, range: RangeInclusive<i32>) {
        let Single { field, edit, node, .. } = &mut self.single;
        field.set_range(range, edit.as_mut(), node);
    }
}

single_editor!(NumberEditor);
