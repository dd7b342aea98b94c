//! The widgets of [t6963c-ui](https://docs.rs/t6963c-ui). Firmware depends on that crate, which
//! re-exports this one.
//!
//! They use nothing of the core that a widget of your own cannot use.
#![cfg_attr(not(test), no_std)]

#[macro_use]
mod focus_methods;

mod chart;
mod collections;
mod controls;
mod no_room;
mod parts;
mod pictures;
mod popups;
mod structure;
mod text;
mod values;

pub use chart::*;
pub use collections::*;
pub use controls::*;
pub use no_room::NoRoom;
pub use pictures::*;
pub use popups::*;
pub use structure::*;
pub use text::*;
pub use values::*;
