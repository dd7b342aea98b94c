use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::interface::{Bus, Channel};
use super::pins::{
    ACCESS_NS, HOLD_NS, OUTPUT_HOLD_NS, PinError, SETTLE_NS, SETUP_NS, STROBE_NS, lower, raise,
    select,
};
use super::port::ReadPort;

/// The control pins of a [`Gpio`] bus.
#[derive(Debug)]
pub struct ControlPins<CD, WR, RD, CE> {
    /// C/D.
    pub cd: CD,
    /// /WR.
    pub wr: WR,
    /// /RD.
    pub rd: RD,
    /// /CE, or [`Tied`](super::Tied) if it is tied low.
    pub ce: CE,
}

/// A bus on GPIO that reads the status. The data pins must bear the module's 5 V.
#[derive(Debug)]
pub struct Gpio<P, CD, WR, RD, CE, D> {
    port: P,
    pins: ControlPins<CD, WR, RD, CE>,
    delay: D,
    /// Whether the strobes are known to be high.
    idle: bool,
}

impl<P: ReadPort, CD: OutputPin, WR: OutputPin, RD: OutputPin, CE: OutputPin, D: DelayNs>
    Gpio<P, CD, WR, RD, CE, D>
{
    /// A bus on these pins, which may be at any level.
    pub const fn new(port: P, pins: ControlPins<CD, WR, RD, CE>, delay: D) -> Self {
        Self { port, pins, delay, idle: false }
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (P, ControlPins<CD, WR, RD, CE>, D) {
        (self.port, self.pins, self.delay)
    }

    fn begin(&mut self, channel: Channel) -> Result<(), PinError> {
        if !self.idle {
            self.raise_strobes()?;
            self.delay.delay_ns(SETTLE_NS);
        }
        self.idle = false;
        select(&mut self.pins.cd, channel)
    }

    fn end(&mut self, hold_ns: u32) -> Result<(), PinError> {
        raise(&mut self.pins.ce)?;
        self.delay.delay_ns(hold_ns);
        self.idle = true;
        Ok(())
    }
}

impl<P: ReadPort, CD: OutputPin, WR: OutputPin, RD: OutputPin, CE: OutputPin, D: DelayNs> Bus
    for Gpio<P, CD, WR, RD, CE, D>
{
    type Error = PinError;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), PinError> {
        self.begin(channel)?;
        self.port.write(byte)?;
        self.delay.delay_ns(SETUP_NS.max(self.port.rise_ns()));
        lower(&mut self.pins.ce)?;
        lower(&mut self.pins.wr)?;
        self.delay.delay_ns(STROBE_NS);
        raise(&mut self.pins.wr)?;
        self.end(HOLD_NS)
    }

    fn read(&mut self, channel: Channel) -> Result<Option<u8>, PinError> {
        self.begin(channel)?;
        self.port.listen()?;
        self.delay.delay_ns(SETUP_NS.max(self.port.rise_ns()));
        lower(&mut self.pins.ce)?;
        lower(&mut self.pins.rd)?;
        self.delay.delay_ns(ACCESS_NS);
        let byte = self.port.read()?;
        raise(&mut self.pins.rd)?;
        self.end(OUTPUT_HOLD_NS)?;
        Ok(Some(byte))
    }

    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }

    fn raise_strobes(&mut self) -> Result<(), PinError> {
        raise(&mut self.pins.wr)?;
        raise(&mut self.pins.rd)?;
        self.end(OUTPUT_HOLD_NS)
    }
}
