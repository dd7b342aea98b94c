//! What the driver needs of a wiring.

/// What the C/D line selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    /// C/D high: commands go in, and the status comes out.
    Control,
    /// C/D low: data goes in and out.
    Data,
}

/// Moves single bytes to and from the controller. The driver does all waiting for readiness.
pub trait Bus {
    /// Why a transfer failed.
    type Error;

    /// Writes a byte.
    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), Self::Error>;

    /// Reads a byte. A bus that cannot read returns `None`, and the driver then waits by the clock.
    fn read(&mut self, channel: Channel) -> Result<Option<u8>, Self::Error>;

    /// Waits at least this long.
    fn delay_ns(&mut self, ns: u32);

    /// Raises any strobe that may be low, as after power-up or a failed transfer. That can start a
    /// command, and the caller waits for it to end: an async driver does so without blocking.
    fn raise_strobes(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// The least time that this bus leaves by itself from one write strobe's end to the next one's
    /// start. The driver takes it off its timed waits.
    fn gap_ns(&self) -> u32 {
        0
    }
}
