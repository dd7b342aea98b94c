use super::Number;
use super::field::{Field, Kind};
use crate::Format;

/// A row of a [`Menu`](crate::Menu).
///
/// Its first argument is a value of your own enum. The menu sends that when the item is chosen or
/// changed, and you find the item by it, so each item needs its own.
#[derive(Clone, Copy)]
pub struct Item<A> {
    pub(super) action: A,
    pub(super) parent: Option<A>,
    pub(super) field: Field,
    pub(super) hidden: bool,
    /// Its row must be repainted.
    pub(super) changed: bool,
}

impl<A: Copy> Item<A> {
    const fn new(action: A, caption: &'static str, kind: Kind) -> Self {
        Self {
            action,
            parent: None,
            field: Field::new(caption, kind),
            hidden: false,
            changed: false,
        }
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

    /// Puts it in a submenu.
    pub const fn under(mut self, submenu: A) -> Self {
        self.parent = Some(submenu);
        self
    }

    /// Begins with this value.
    pub const fn initial(mut self, value: i32) -> Self {
        self.field = self.field.with(value);
        self
    }

    /// Begins on, if it is a toggle.
    pub const fn on(self) -> Self {
        self.initial(1)
    }

    /// Begins hidden.
    pub const fn hidden(mut self) -> Self {
        self.hidden = true;
        self
    }

    /// Begins disabled.
    pub const fn disabled(mut self) -> Self {
        self.field.enabled = false;
        self
    }
}
