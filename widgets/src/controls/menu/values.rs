//! Reading and setting the values of items.

use core::net::Ipv4Addr;
use core::ops::RangeInclusive;
use core::time::Duration;

use super::item::{Item, Quantity};
use super::state::Menu;
use crate::controls::edit::{Date, Ipv4, Span, TimeOfDay};
use crate::controls::field::Kind;

impl<A: Copy + PartialEq, const N: usize> Menu<A, N> {
    /// An item's accepted value, if there is such an item.
    pub fn get(&self, action: A) -> Option<i32> {
        self.items.find(action).map(|item| item.field.value())
    }

    /// An item's accepted value, or 0 if there is no such item.
    pub fn value(&self, action: A) -> i32 {
        self.get(action).unwrap_or(0)
    }

    /// Whether a toggle is on.
    pub fn is_on(&self, action: A) -> bool {
        self.value(action) != 0
    }

    /// The value of an [`Item::time`](crate::Item::time), if there is such an item.
    pub fn time(&self, action: A) -> Option<TimeOfDay> {
        self.get_as(action, Quantity::Time).and_then(TimeOfDay::from_seconds)
    }

    /// The value of an [`Item::date`](crate::Item::date), if there is such an item.
    pub fn date(&self, action: A) -> Option<Date> {
        self.get_as(action, Quantity::Date).and_then(Date::from_days)
    }

    /// The value of an [`Item::duration`](crate::Item::duration), if there is such an item.
    pub fn duration(&self, action: A) -> Option<Duration> {
        self.get_as(action, Quantity::Duration).map(Span::duration)
    }

    /// The value of an [`Item::ipv4`](crate::Item::ipv4), if there is such an item.
    pub fn ipv4(&self, action: A) -> Option<Ipv4Addr> {
        self.get_as(action, Quantity::Address).map(Ipv4::address)
    }

    fn get_as(&self, action: A, quantity: Quantity) -> Option<i32> {
        self.items
            .find(action)
            .filter(|item| item.quantity == quantity)
            .map(|item| item.field.value())
    }

    /// The value that the operator is editing, if an edit of this item is open. It is held within
    /// the item's range, so that hardware can follow it.
    pub fn draft(&self, action: A) -> Option<i32> {
        let kind = &self.items.get(self.selected).filter(|item| item.action == action)?.field.kind;
        self.edit.as_ref()?.value(kind).map(|draft| kind.hold(draft))
    }

    /// Sets an item's value, held within its range. An open edit goes on undisturbed.
    pub fn set(&mut self, action: A, value: i32) {
        let changed = self.change(action, |item| item.field.set(value));
        let is_toggle = |item: &Item<A>| matches!(item.field.kind, Kind::Toggle);
        if changed && self.items.find(action).is_some_and(is_toggle) && self.takes_keys(action) {
            // Enter would now switch it the other way.
            self.node.change_meaning();
        }
    }

    /// Like [`set`](Self::set), for a time.
    pub fn set_time(&mut self, action: A, time: TimeOfDay) {
        self.set(action, time.to_seconds());
    }

    /// Like [`set`](Self::set), for a date.
    pub fn set_date(&mut self, action: A, date: Date) {
        self.set(action, date.to_days());
    }

    /// Like [`set`](Self::set), for a duration.
    pub fn set_duration(&mut self, action: A, duration: Duration) {
        self.set(action, Span::seconds(duration));
    }

    /// Like [`set`](Self::set), for an address.
    pub fn set_ipv4(&mut self, action: A, address: Ipv4Addr) {
        self.set(action, Ipv4::bits(address));
    }

    /// Changes the range of a number. Its value and any draft stay, or go to the nearer end if they
    /// lie outside.
    pub fn set_range(&mut self, action: A, range: RangeInclusive<i32>) {
        let Some(index) = self.items.index_of(action) else { return };
        let Some(item) = self.items.get_mut(index) else { return };
        let edit = self.edit.as_mut().filter(|_| index == self.selected);
        item.changed |= item.field.set_range(range, edit, &mut self.node);
    }
}
