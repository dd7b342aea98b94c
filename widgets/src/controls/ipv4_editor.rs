use core::net::Ipv4Addr;

use super::edit::{Bounds, Ipv4};
use super::field::Kind;
use super::single::{Single, single_editor};

/// An IPv4 address or mask that the operator can change, with the keys of a
/// [`TimeEditor`](crate::TimeEditor). An edit needs 15 cells for the address.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// use core::net::Ipv4Addr;
///
/// let mut simulator = Simulator::widget(Ipv4Editor::new((), "Gateway", Ipv4Addr::UNSPECIFIED));
/// simulator.keys("1 9 2 . 1 6 8 . 0 . 1 enter");
/// assert_eq!(simulator.page().value(), Ipv4Addr::new(192, 168, 0, 1));
/// ```
#[derive(Clone, Debug)]
pub struct Ipv4Editor<A> {
    single: Single,
    action: A,
}

impl<A> Ipv4Editor<A> {
    /// An editor that sends `action` when an address is accepted.
    pub const fn new(action: A, caption: &'static str, first: Ipv4Addr) -> Self {
        let kind = Kind::Parts(&Ipv4, Bounds::ALL);
        Self { single: Single::new(caption, kind, Ipv4::bits(first)), action }
    }

    /// The accepted address.
    pub const fn value(&self) -> Ipv4Addr {
        Ipv4::address(self.single.value())
    }

    /// The address that the operator is editing, if an edit is open.
    pub fn draft(&self) -> Option<Ipv4Addr> {
        self.single.draft().map(Ipv4::address)
    }

    /// Sets the address. An open edit goes on undisturbed.
    pub fn set(&mut self, address: Ipv4Addr) {
        self.single.set(Ipv4::bits(address));
    }
}

single_editor!(Ipv4Editor);
