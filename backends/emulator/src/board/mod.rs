//! The emulator behind embedded-hal pins.

mod parts;
mod signals;

pub use parts::{Board, Clock, DataPort, Pin, Spi};
pub use signals::{Line, PinFailure};
