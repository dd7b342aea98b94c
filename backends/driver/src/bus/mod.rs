//! The wirings between a microcontroller and the module.
//!
//! | Wiring | Bus |
//! | --- | --- |
//! | GPIO with /RD, polling the status (best) | [`Gpio`] on [`OpenDrainPins`] or your own [`ReadPort`] |
//! | GPIO with /RD tied high | [`WriteOnly`] on [`OutputPins`] or your own [`Port`] |
//! | A 74HC595 on SPI | [`WriteOnly`] on a [`ShiftRegister`] |
//! | An external memory bus, such as the STM32's FSMC | [`MemoryMapped`] |

mod gpio;
mod memory_mapped;
mod port;
mod write_only;

use embedded_hal::digital::{OutputPin, PinState};

pub use gpio::{ControlPins, Gpio, Tied};
pub use memory_mapped::MemoryMapped;
pub use port::{OpenDrainPins, OutputPins, Port, ReadPort, ShiftRegister};
pub use write_only::WriteOnly;

// The datasheet's limits.
const SETUP_NS: u32 = 100;
const STROBE_NS: u32 = 80;
const HOLD_NS: u32 = 40;
const ACCESS_NS: u32 = 150;
const OUTPUT_HOLD_NS: u32 = 50;
/// Raising a strobe that was left low may start a command. This outlasts it on any panel.
const SETTLE_NS: u32 = 3_000_000;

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
}

/// The pin that reported an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PinError {
    /// D0 to D7, or what drives them.
    #[error("the data port failed; check its pins, expander or SPI device")]
    Data,
    /// C/D.
    #[error("the C/D pin failed; check its set-up")]
    CommandData,
    /// /WR, /RD or /CE.
    #[error("the /WR, /RD or /CE pin failed; check its set-up")]
    Strobe,
    /// /RST.
    #[error("the /RST pin failed; check its set-up")]
    Reset,
}

fn select(pin: &mut impl OutputPin, channel: Channel) -> Result<(), PinError> {
    pin.set_state(PinState::from(channel == Channel::Control)).map_err(|_| PinError::CommandData)
}

fn lower(pin: &mut impl OutputPin) -> Result<(), PinError> {
    pin.set_low().map_err(|_| PinError::Strobe)
}

fn raise(pin: &mut impl OutputPin) -> Result<(), PinError> {
    pin.set_high().map_err(|_| PinError::Strobe)
}
