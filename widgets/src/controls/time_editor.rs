use super::edit::{Clock, Span, TimeOfDay};
use super::field::Kind;
use super::single::{Single, single_editor};

/// A time of day that the operator can change.
///
/// Enter begins an edit, goes to the next part, and accepts after the last. Up, Down and the
/// encoder turn a part round, digits replace it, Left and Right choose another, and Back cancels.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(TimeEditor::new((), "Start", TimeOfDay::MIDNIGHT));
/// simulator.keys("enter ccw enter cw cw enter");
/// assert_eq!(Some(simulator.page().value()), TimeOfDay::new(23, 2, 0));
/// ```
#[derive(Clone, Debug)]
pub struct TimeEditor<A> {
    single: Single,
    action: A,
}

impl<A> TimeEditor<A> {
    /// An editor of hours and minutes, which sends `action` when a time is accepted. That time
    /// has zero seconds.
    pub const fn new(action: A, caption: &'static str, first: TimeOfDay) -> Self {
        let kind = Kind::Parts(&Clock, Clock::BOUNDS);
        Self { single: Single::new(caption, kind, first.to_seconds()), action }
    }

    /// An editor of hours, minutes and seconds.
    pub const fn with_seconds(action: A, caption: &'static str, first: TimeOfDay) -> Self {
        let kind = Kind::Parts(&Span, Clock::BOUNDS);
        Self { single: Single::new(caption, kind, first.to_seconds()), action }
    }

    /// The accepted time.
    pub fn value(&self) -> TimeOfDay {
        TimeOfDay::from_seconds(self.single.value()).unwrap_or_default()
    }

    /// The time that the operator is editing, if an edit is open.
    pub fn draft(&self) -> Option<TimeOfDay> {
        TimeOfDay::from_seconds(self.single.draft()?)
    }

    /// Sets the time. An open edit goes on undisturbed, so a running clock may call this.
    pub fn set(&mut self, time: TimeOfDay) {
        self.single.set(time.to_seconds());
    }
}

single_editor!(TimeEditor);
