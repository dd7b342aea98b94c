//! A software T6963C that is as unforgiving as the datasheet allows.
//!
//! An [`Emulator`] is a bus for the driver, and a [`Board`] gives it pins. Its RAM begins random,
//! it loses what arrives while it is busy, and it lists every [`Violation`] of the protocol. It
//! takes only the `Bus` trait from the driver, so that it can catch the driver out.

mod board;
mod chip;
mod emulator;
mod fault;
mod oscillator;
mod picture;
mod scan;
mod state;
mod trace;

pub use board::{Board, Clock, DataPort, Line, Pin, PinFailure, Spi};
pub use emulator::Emulator;
pub use fault::{Fault, Violation};
pub use picture::Picture;
pub use scan::{CellContent, Layer};
pub use trace::{BusWrite, Trace, TraceError};
