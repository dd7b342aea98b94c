//! The control pins, and the datasheet's limits on their timing.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin, PinState};

use super::interface::Channel;

pub(super) const SETUP_NS: u32 = 100;
pub(super) const STROBE_NS: u32 = 80;
pub(super) const HOLD_NS: u32 = 40;
pub(super) const ACCESS_NS: u32 = 150;
pub(super) const OUTPUT_HOLD_NS: u32 = 50;
/// Outlasts any command on any panel. A bus waits this long if it had to raise its strobes unasked.
pub(super) const SETTLE_NS: u32 = 3_000_000;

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

/// Stands for a pin that is tied to its level on the board.
#[derive(Debug)]
pub struct Tied;

impl ErrorType for Tied {
    type Error = Infallible;
}

impl OutputPin for Tied {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

pub(super) fn select(pin: &mut impl OutputPin, channel: Channel) -> Result<(), PinError> {
    pin.set_state(PinState::from(channel == Channel::Control)).map_err(|_| PinError::CommandData)
}

pub(super) fn lower(pin: &mut impl OutputPin) -> Result<(), PinError> {
    pin.set_low().map_err(|_| PinError::Strobe)
}

pub(super) fn raise(pin: &mut impl OutputPin) -> Result<(), PinError> {
    pin.set_high().map_err(|_| PinError::Strobe)
}
