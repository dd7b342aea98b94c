//! What the programs for QEMU's Cortex-M0 share.
#![no_std]

pub mod frame_buffer;
mod host;
mod meter;
mod profile;
mod sink;
mod slot;
mod stack;

pub use host::{exit, print, report};
pub use meter::{Meter, check, count, report_mean, start_counter};
pub use profile::{NEW_UI, Profile};
pub use sink::{DISPLAY, READY, Sink};
pub use slot::{AnyScene, Slot};
pub use stack::{paint_stack, peak_stack};
