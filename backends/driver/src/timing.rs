//! How long the controller needs.

use core::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use t6963c_ui_core::{Costs, Panel};

use crate::bus::{Channel, PinError};
use crate::command::PEEK;

/// A data byte takes 16 clocks of an oscillator that runs at 5.5 MHz at most.
const FASTEST_BYTE_NS: u32 = 2910;
const SECOND_NS: u32 = 1_000_000_000;

/// How long the driver waits after each write on a bus that cannot read the status.
///
/// ```
/// use t6963c_ui_core::Panel;
/// use t6963c_ui_driver::{Waits, bus::Channel};
///
/// let waits = Waits::for_panel(&Panel::PACIFIC_240128);
/// assert_eq!(waits.after(Channel::Data, 0x55).as_nanos(), 4069);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Waits {
    pub(crate) byte_ns: u32,
    pub(crate) command_ns: u32,
    pub(crate) register_ns: u32,
}

impl Waits {
    /// The waits after a data byte, a plain command, and a command that may stall: one below 80H,
    /// screen peek or copy, or setting a bit. Each is held to one second.
    pub const fn new(byte: Duration, command: Duration, register: Duration) -> Self {
        const fn nanoseconds(wait: Duration) -> u32 {
            if wait.as_secs() > 0 { SECOND_NS } else { wait.subsec_nanos() }
        }
        Self {
            byte_ns: nanoseconds(byte),
            command_ns: nanoseconds(command),
            register_ns: nanoseconds(register),
        }
    }

    /// The driver's default: the waits for 60 frames a second, which hold down to 48.
    pub const fn for_panel(panel: &Panel) -> Self {
        Self::for_frame_rate(panel, 60)
    }

    /// What `panel` needs at this frame rate, and a quarter more for a slow oscillator. A panel too
    /// large for that rate is taken to run as fast as the chip can.
    pub const fn for_frame_rate(panel: &Panel, frames_per_second: u8) -> Self {
        // The scan takes as long for one byte of the picture as the bus does for one data byte.
        let columns = at_least(1, panel.fetched_columns() as u32);
        let cells = columns * at_least(1, panel.rows() as u32);
        let frame_ns = SECOND_NS / at_least(1, frames_per_second as u32);
        let byte_ns = at_least(with_margin(FASTEST_BYTE_NS), with_margin(frame_ns / 8) / cells);

        // A stall lasts until the scan line ends. In dual scan both halves share the line's time.
        let line = if panel.is_dual_scan() { 2 * columns } else { columns };
        Self { byte_ns, command_ns: 2 * byte_ns, register_ns: (line + 2) * byte_ns }
    }

    /// The wait after one write. Its sum over a trace is that trace's time on write-only wiring.
    pub const fn after(&self, channel: Channel, byte: u8) -> Duration {
        Duration::from_nanos(self.after_ns(channel, byte) as u64)
    }

    pub(crate) const fn costs(&self) -> Costs {
        Costs::new(self.byte_ns, self.command_ns, self.register_ns)
    }

    pub(crate) const fn after_ns(&self, channel: Channel, byte: u8) -> u32 {
        match (channel, byte) {
            (Channel::Data, _) => self.byte_ns,
            (Channel::Control, 0x80..PEEK) => self.command_ns,
            // No time is stated for peek, copy and single bits, so they get the longest.
            (Channel::Control, _) => self.register_ns,
        }
    }
}

const fn with_margin(ns: u32) -> u32 {
    ns + ns / 4
}

/// `Ord::max` is not `const`.
const fn at_least(least: u32, value: u32) -> u32 {
    if value < least { least } else { value }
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
