#![expect(unsafe_code, reason = "the controller is reached through raw addresses")]

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;

use super::interface::{Bus, Channel};

/// A controller on an external memory bus, such as the STM32's FSMC, with an address line as C/D.
///
/// Set the memory controller to 8 bits, with at least 150 ns of address set-up, 250 ns of strobe
/// and 80 ns of hold. The chip may take 150 ns to answer a read; the rest of the strobe is for the
/// cable, any level shifter, and the memory controller's own set-up time.
#[derive(Debug)]
pub struct MemoryMapped<D> {
    data: *mut u8,
    control: *mut u8,
    delay: D,
}

// SAFETY: `new` gives this value the sole use of both addresses.
unsafe impl<D: Send> Send for MemoryMapped<D> {}

impl<D: DelayNs> MemoryMapped<D> {
    /// A bus on the addresses at which C/D is low (`data`) and high (`control`).
    ///
    /// # Safety
    ///
    /// Both must stay valid for volatile reads and writes of a byte, and nothing else may use them
    /// at the same time.
    pub const unsafe fn new(data: *mut u8, control: *mut u8, delay: D) -> Self {
        Self { data, control, delay }
    }

    /// Gives the delay back.
    pub fn release(self) -> D {
        self.delay
    }

    fn address(&self, channel: Channel) -> *mut u8 {
        if channel == Channel::Data { self.data } else { self.control }
    }
}

impl<D: DelayNs> Bus for MemoryMapped<D> {
    type Error = Infallible;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), Infallible> {
        // SAFETY: promised to `new`.
        unsafe { self.address(channel).write_volatile(byte) };
        Ok(())
    }

    fn read(&mut self, channel: Channel) -> Result<Option<u8>, Infallible> {
        // SAFETY: promised to `new`.
        Ok(Some(unsafe { self.address(channel).read_volatile() }))
    }

    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }
}
