//! A driver for the Toshiba T6963C. It knows nothing of widgets.
//!
//! A [`Driver`] speaks the protocol over a [`bus`]. Give it to a UI as its backend, or use it alone
//! through a [`Screen`] or with single [`Command`]s.
//!
//! It follows the datasheets and runs on a strict emulator. It has not met a real panel.
#![no_std]

mod asynchronous;
mod backend;
pub mod bus;
mod command;
mod driver;
mod error;
mod registers;
mod screen;
mod self_test;
mod status;
mod test_pattern;
mod timing;

pub use asynchronous::AsyncDriver;
pub use command::{Bit, Cell, Characters, Combine, Command, Cursor, Step};
pub use driver::Driver;
pub use error::Error;
pub use screen::Screen;
pub use timing::{Waits, reset};
