use core::net::Ipv4Addr;
use core::ops::RangeInclusive;
use core::time::Duration;

use crate::controls::edit::{Bounds, Calendar, Clock, Date, Ipv4, Number, Pin, Span, TimeOfDay};
use crate::controls::field::{Field, Kind};
use crate::pictures::Icon;
use crate::values::Format;

/// A row of a [`Menu`](crate::Menu).
///
/// Its first argument is a value of your own enum. The menu sends that when the item is chosen or
/// changed, and you find the item by it, so each item needs its own.
#[derive(Clone, Copy, Debug)]
pub struct Item<A> {
    pub(super) action: A,
    pub(super) parent: Option<A>,
    pub(super) field: Field,
    pub(super) quantity: Quantity,
    /// The value that it began with.
    pub(super) default: i32,
    pub(super) icon: Option<&'static Icon>,
    /// Of a submenu: the row at the top of the view when it was opened, to go back to.
    pub(super) opened_at: u16,
    pub(super) hidden: bool,
    /// Its row must be repainted.
    pub(super) changed: bool,
}

/// What an item's value counts, so that a date is never read as a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quantity {
    Other,
    Time,
    Date,
    Duration,
    Address,
}

impl<A: Copy> Item<A> {
    const fn new(action: A, caption: &'static str, kind: Kind) -> Self {
        let field = Field::new(caption, kind);
        Self {
            action,
            parent: None,
            field,
            quantity: Quantity::Other,
            default: field.value(),
            icon: None,
            opened_at: 0,
            hidden: false,
            changed: false,
        }
    }

    const fn counting(mut self, quantity: Quantity) -> Self {
        self.quantity = quantity;
        self
    }

    /// An item that is just chosen.
    pub const fn action(action: A, caption: &'static str) -> Self {
        Self::new(action, caption, Kind::Action)
    }

    /// An item that opens the items that are [`under`](Self::under) it. It sends nothing.
    pub const fn submenu(action: A, caption: &'static str) -> Self {
        Self::new(action, caption, Kind::Submenu)
    }

    /// An item that shows a live value. It sends nothing.
    pub const fn reading(action: A, caption: &'static str, format: Format) -> Self {
        Self::new(action, caption, Kind::Reading(format))
    }

    /// A number to edit.
    pub const fn number(action: A, caption: &'static str, number: Number) -> Self {
        Self::new(action, caption, Kind::Number(number))
    }

    /// A switch. Its value is 0 or 1.
    pub const fn toggle(action: A, caption: &'static str) -> Self {
        Self::new(action, caption, Kind::Toggle)
    }

    /// One of several options. Its value is the option's index.
    pub const fn choice(
        action: A,
        caption: &'static str,
        options: &'static [&'static str],
    ) -> Self {
        Self::new(action, caption, Kind::Choice(options))
    }

    /// Hours and minutes, as in a [`TimeEditor`](crate::TimeEditor). Its value is
    /// [`TimeOfDay::to_seconds`].
    pub const fn time(action: A, caption: &'static str, first: TimeOfDay) -> Self {
        Self::new(action, caption, Kind::Parts(&Clock, Clock::BOUNDS))
            .counting(Quantity::Time)
            .initial(first.to_seconds())
    }

    /// Like [`time`](Self::time), with seconds.
    pub const fn time_with_seconds(action: A, caption: &'static str, first: TimeOfDay) -> Self {
        Self::new(action, caption, Kind::Parts(&Span, Clock::BOUNDS))
            .counting(Quantity::Time)
            .initial(first.to_seconds())
    }

    /// A date in these `years`, as in a [`DateEditor`](crate::DateEditor). Its value is
    /// [`Date::to_days`].
    pub const fn date(
        action: A,
        caption: &'static str,
        first: Date,
        years: RangeInclusive<u16>,
    ) -> Self {
        let kind = Kind::Parts(&Calendar, Calendar::bounds(years));
        Self::new(action, caption, kind).counting(Quantity::Date).initial(first.to_days())
    }

    /// A length of time, as in a [`DurationEditor`](crate::DurationEditor). Its value counts seconds.
    pub const fn duration(
        action: A,
        caption: &'static str,
        first: Duration,
        range: RangeInclusive<Duration>,
    ) -> Self {
        let kind = Kind::Parts(&Span, Span::bounds(range));
        Self::new(action, caption, kind).counting(Quantity::Duration).initial(Span::seconds(first))
    }

    /// An address, as in an [`Ipv4Editor`](crate::Ipv4Editor). Its value has the bits of
    /// [`Ipv4Addr::to_bits`].
    pub const fn ipv4(action: A, caption: &'static str, first: Ipv4Addr) -> Self {
        Self::new(action, caption, Kind::Parts(&Ipv4, Bounds::ALL))
            .counting(Quantity::Address)
            .initial(Ipv4::bits(first))
    }

    /// A masked PIN of 1 to 8 `digits`, as in a [`PinEditor`](crate::PinEditor). Its value is the
    /// number that they spell.
    pub const fn pin(action: A, caption: &'static str, digits: u8) -> Self {
        Self::new(action, caption, Kind::Parts(&Pin, Pin::bounds(digits)))
    }

    /// Shows an icon before the caption. It should be no higher than a cell.
    #[must_use]
    pub const fn icon(mut self, icon: &'static Icon) -> Self {
        self.icon = Some(icon);
        self
    }

    /// Puts it in a submenu.
    #[must_use]
    pub const fn under(mut self, submenu: A) -> Self {
        self.parent = Some(submenu);
        self
    }

    /// Begins with this value, which is also its default.
    #[must_use]
    pub const fn initial(mut self, value: i32) -> Self {
        self.field.set(value);
        self.default = value;
        self
    }

    /// Begins on, if it is a toggle.
    #[must_use]
    pub const fn on(self) -> Self {
        self.initial(1)
    }

    /// Begins hidden.
    #[must_use]
    pub const fn hidden(mut self) -> Self {
        self.hidden = true;
        self
    }

    /// Begins disabled.
    #[must_use]
    pub const fn disabled(mut self) -> Self {
        self.field.enabled = false;
        self
    }

    pub(super) const fn is_available(&self) -> bool {
        self.field.enabled && !self.hidden
    }
}
