use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{
    Bus, Channel, HOLD_NS, PinError, Port, SETTLE_NS, SETUP_NS, STROBE_NS, lower, raise, select,
};

/// A bus with /RD tied high. The driver waits by the clock, which is several times slower than
/// polling the status, but 3.3 V pins need no protection.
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
        if !core::mem::take(&mut self.idle) {
            raise(&mut self.strobe)?;
            self.delay.delay_ns(SETTLE_NS);
        }
        select(&mut self.cd, channel)?;
        self.port.write(byte)?;
        self.delay.delay_ns(SETUP_NS);
        lower(&mut self.strobe)?;
        self.delay.delay_ns(STROBE_NS);
        raise(&mut self.strobe)?;
        self.delay.delay_ns(HOLD_NS);
        self.idle = true;
        Ok(())
    }

    fn read(&mut self, _: Channel) -> Result<Option<u8>, PinError> {
        Ok(None)
    }

    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }
}
