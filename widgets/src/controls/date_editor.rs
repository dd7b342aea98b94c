use core::ops::RangeInclusive;

use super::edit::{Calendar, Date};
use super::field::Kind;
use super::single::{Single, single_editor};

/// A date that the operator can change: year, month and day, with the keys of a
/// [`TimeEditor`](crate::TimeEditor). It offers only the days that the month has.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// const FIRST: Date = Date::new(2027, 1, 31).unwrap();
/// let mut simulator = Simulator::widget(DateEditor::new((), "Due", FIRST, 2000..=2099));
/// simulator.keys("enter cw enter cw enter enter");
/// assert_eq!(Some(simulator.page().value()), Date::new(2028, 2, 29));
/// ```
#[derive(Clone, Debug)]
pub struct DateEditor<A> {
    single: Single,
    action: A,
}

impl<A> DateEditor<A> {
    /// An editor of dates in these `years`, which sends `action` when one is accepted.
    pub const fn new(
        action: A,
        caption: &'static str,
        first: Date,
        years: RangeInclusive<u16>,
    ) -> Self {
        let kind = Kind::Parts(&Calendar, Calendar::bounds(years));
        Self { single: Single::new(caption, kind, first.to_days()), action }
    }

    /// The accepted date.
    pub const fn value(&self) -> Date {
        Calendar::date(self.single.value())
    }

    /// The date that the operator is editing, if an edit is open.
    pub fn draft(&self) -> Option<Date> {
        self.single.draft().map(Calendar::date)
    }

    /// Sets the date, held within the years. An open edit goes on undisturbed.
    pub fn set(&mut self, date: Date) {
        self.single.set(date.to_days());
    }
}

single_editor!(DateEditor);
