use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::interface::{Bus, Channel};
use super::pins::{HOLD_NS, PinError, SETTLE_NS, SETUP_NS, STROBE_NS, lower, raise, select};
use super::port::Port;

/// A bus with /RD tied high. The driver waits by the clock, which is slower than polling the
/// status, but the module never drives a pin.
#[derive(Debug)]
pub struct WriteOnly<P, CD, S, D> {
    port: P,
    cd: CD,
    strobe: S,
    delay: D,
    /// Whether the strobe is known to be high.
    idle: bool,
}

impl<P: Port, CD: OutputPin, S: OutputPin, D: DelayNs> WriteOnly<P, CD, S, D> {
    /// A bus on these pins, which may be at any level. `strobe` is /WR with /CE held low, or /CE
    /// with /WR held low.
    pub const fn new(port: P, cd: CD, strobe: S, delay: D) -> Self {
        Self { port, cd, strobe, delay, idle: false }
    }

    /// Gives back what [`new`](Self::new) took.
    pub fn release(self) -> (P, CD, S, D) {
        (self.port, self.cd, self.strobe, self.delay)
    }
}

impl<P: Port, CD: OutputPin, S: OutputPin, D: DelayNs> Bus for WriteOnly<P, CD, S, D> {
    type Error = PinError;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), PinError> {
        if !self.idle {
            self.raise_strobes()?;
            self.delay.delay_ns(SETTLE_NS);
        }
        self.idle = false;
        select(&mut self.cd, channel)?;
        self.port.write(byte)?;
        self.delay.delay_ns(SETUP_NS.max(self.port.rise_ns()));
        lower(&mut self.strobe)?;
        self.delay.delay_ns(STROBE_NS);
        self.raise_strobes()
    }

    fn read(&mut self, _: Channel) -> Result<Option<u8>, PinError> {
        Ok(None)
    }

    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }

    fn raise_strobes(&mut self) -> Result<(), PinError> {
        raise(&mut self.strobe)?;
        self.delay.delay_ns(HOLD_NS);
        self.idle = true;
        Ok(())
    }

    fn gap_ns(&self) -> u32 {
        HOLD_NS + SETUP_NS
    }
}
