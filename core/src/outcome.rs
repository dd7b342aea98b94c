//! How an update ends.

use core::convert::Infallible;

use crate::panel::PanelError;

/// Why an update did not bring the panel up to date. Nothing is lost: the next one tries again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum UpdateError<E = Infallible> {
    /// The backend failed. The next update resends every register and byte.
    #[error(transparent)]
    Backend(E),
    /// The panel cannot work.
    #[error(transparent)]
    Panel(PanelError),
    /// The budget is too small for an address and two bytes.
    #[error("a budget must allow at least 7 bus writes")]
    Budget,
    /// Some cells are blank, since [`AlwaysAttribute`](crate::ModePolicy::AlwaysAttribute)
    /// rules out mixed mode.
    #[error("the page needs more tiles than there are slots; simplify it, or allow mixed mode")]
    TooManyTiles,
}

/// How far an update under a budget has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Flush {
    /// The panel shows the page.
    Done,
    /// The budget ran out. The next update goes on from here.
    Pending,
}
