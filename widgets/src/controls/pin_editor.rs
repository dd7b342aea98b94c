use super::edit::Pin;
use super::field::Kind;
use super::single::{Single, single_editor};

/// A PIN that the operator enters, to set it or to have it checked. It shows as `****`.
///
/// Every edit begins empty. The encoder, Up and Down choose a digit, which is the only one that
/// shows, and Enter takes it. Typed digits never show. Left deletes, and Back cancels.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(PinEditor::new((), "PIN", 4));
/// simulator.keys("enter cw enter cw cw");
/// simulator.assert_text("*2__");
/// assert_eq!(simulator.keys("enter 3 4 enter"), [()]);
/// assert_eq!(simulator.page().value(), 1234);
/// ```
#[derive(Clone, Debug)]
pub struct PinEditor<A> {
    single: Single,
    action: A,
}

impl<A> PinEditor<A> {
    /// An editor of 1 to 8 `digits`, which sends `action` when the last is accepted.
    pub const fn new(action: A, caption: &'static str, digits: u8) -> Self {
        Self { single: Single::new(caption, Kind::Parts(&Pin, Pin::bounds(digits)), 0), action }
    }

    /// Begins with this PIN, and not with zeros.
    #[must_use]
    pub const fn initial(mut self, pin: i32) -> Self {
        self.single.field.set(pin);
        self
    }

    /// The number that the accepted digits spell: 42 for `0042`.
    pub const fn value(&self) -> i32 {
        self.single.value()
    }

    /// The digits so far, with zeros for the rest, if an edit is open.
    pub fn draft(&self) -> Option<i32> {
        self.single.draft()
    }

    /// Sets the PIN, held within its digits.
    pub fn set(&mut self, pin: i32) {
        self.single.set(pin);
    }
}

single_editor!(PinEditor);
