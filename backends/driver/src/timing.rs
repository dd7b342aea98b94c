//! How long the controller needs.

use core::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use t6963c_ui_core::Panel;

use crate::bus::PinError;

/// How long the driver waits after each write on a bus that cannot read the status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Waits {
    pub(crate) byte_ns: u32,
    pub(crate) command_ns: u32,
    pub(crate) register_ns: u32,
}

impl Waits {
    /// The waits after a data byte, a command from 80H up, and a command below 80H.
    /// Each is held to one second.
    pub const fn new(byte: Duration, command: Duration, register: Duration) -> Self {
        const fn nanoseconds(wait: Duration) -> u32 {
            if wait.as_secs() > 0 { 1_000_000_000 } else { wait.subsec_nanos() }
        }
        Self {
            byte_ns: nanoseconds(byte),
            command_ns: nanoseconds(command),
            register_ns: nanoseconds(register),
        }
    }

    /// The datasheet's worst case at 60 frames a second, and a quarter more for a slow oscillator.
    pub(crate) const fn for_panel(panel: &Panel) -> Self {
        // A byte takes 16 clocks, which is also how long the scan takes for one column of one line.
        const LINE_OF_ONE_ROW_NS: u32 = 1_000_000_000 / (60 * 8) * 5 / 4;
        let columns = panel.fetched_columns() as u32;
        let byte_ns = match LINE_OF_ONE_ROW_NS.checked_div(columns * panel.scanned_rows() as u32) {
            Some(ns) => ns,
            None => 0,
        };
        // Commands below 80H can stall until the scan line ends.
        Self { byte_ns, command_ns: 2 * byte_ns, register_ns: (columns + 2) * byte_ns }
    }
}

/// Resets the controller through /RST, which takes 2 ms. Call it once the supply is up.
/// A module whose /RST has its own capacitor needs no call.
pub fn reset(pin: &mut impl OutputPin, delay: &mut impl DelayNs) -> Result<(), PinError> {
    pin.set_low().map_err(|_| PinError::Reset)?;
    delay.delay_ms(1);
    pin.set_high().map_err(|_| PinError::Reset)?;
    delay.delay_ms(1);
    Ok(())
}
