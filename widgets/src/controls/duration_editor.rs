use core::ops::RangeInclusive;
use core::time::Duration;

use super::edit::Span;
use super::field::Kind;
use super::single::{Single, single_editor};

/// A length of time that the operator can change, with the keys of a
/// [`TimeEditor`](crate::TimeEditor). It counts whole seconds, up to 9999:59:59. If its range ends
/// below an hour, it shows only minutes and seconds.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// use core::time::Duration;
///
/// let range = Duration::ZERO..=Duration::from_secs(600);
/// let mut simulator = Simulator::widget(DurationEditor::new((), "Soak", Duration::from_secs(90), range));
/// simulator.keys("enter cw enter enter");
/// simulator.assert_text("02:30");
/// ```
#[derive(Clone, Debug)]
pub struct DurationEditor<A> {
    single: Single,
    action: A,
}

impl<A> DurationEditor<A> {
    /// An editor of durations in this `range`, which sends `action` when one is accepted.
    pub const fn new(
        action: A,
        caption: &'static str,
        first: Duration,
        range: RangeInclusive<Duration>,
    ) -> Self {
        let kind = Kind::Parts(&Span, Span::bounds(range));
        Self { single: Single::new(caption, kind, Span::seconds(first)), action }
    }

    /// The accepted duration.
    pub const fn value(&self) -> Duration {
        Span::duration(self.single.value())
    }

    /// The duration that the operator is editing, if an edit is open.
    pub fn draft(&self) -> Option<Duration> {
        self.single.draft().map(Span::duration)
    }

    /// Sets the duration, held within the range. An open edit goes on undisturbed.
    pub fn set(&mut self, duration: Duration) {
        self.single.set(Span::seconds(duration));
    }
}

single_editor!(DurationEditor);
