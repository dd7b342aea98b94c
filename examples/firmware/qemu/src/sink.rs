//! A panel that takes every byte at once.

use core::convert::Infallible;

use t6963c_ui::driver::bus::{Bus, Channel};
use t6963c_ui::prelude::*;

/// The status of a controller that is ready for anything.
pub const READY: u8 = 0x2F;

/// A bus that polls and writes volatile bytes, and never waits.
pub struct Sink {
    status: u8,
    written: [u8; 2],
}

impl Bus for Sink {
    type Error = Infallible;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), Infallible> {
        // SAFETY: the pointer comes from a reference.
        unsafe { core::ptr::from_mut(&mut self.written[channel as usize]).write_volatile(byte) };
        Ok(())
    }

    fn read(&mut self, _: Channel) -> Result<Option<u8>, Infallible> {
        // SAFETY: the pointer comes from a reference.
        Ok(Some(unsafe { core::ptr::from_ref(&self.status).read_volatile() }))
    }

    fn delay_ns(&mut self, _: u32) {}
}

/// A driver for a 240×128 panel on a [`Sink`].
pub const DISPLAY: Driver<Sink> =
    Driver::new(Sink { status: READY, written: [0; 2] }, Panel::PACIFIC_240128);
