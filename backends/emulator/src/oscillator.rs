//! The controller's clock, and the times that follow from it.

use t6963c_ui_core::Panel;
use t6963c_ui_driver::bus::Channel;

const FASTEST_HZ: u64 = 5_500_000;
const BYTE_CLOCKS: u64 = 16;
const COMMAND_CLOCKS: u64 = 32;

#[derive(Clone, Copy)]
pub(crate) struct Oscillator {
    hertz: u64,
    line_clocks: u64,
}

impl Oscillator {
    /// The oscillator that scans `panel` at this rate, or as near to it as the chip can go.
    pub(crate) fn new(panel: &Panel, frames_per_second: u8) -> Self {
        // Dual scan fetches a line of each half in the time of one, so its oscillator is doubled.
        let halves = if panel.is_dual_scan() { 2 } else { 1 };
        let line_clocks = BYTE_CLOCKS * u64::from(panel.fetched_columns()) * halves;
        let lines = 8 * u64::from(panel.scanned_rows().max(1));
        let hertz = u64::from(frames_per_second.max(1)) * lines * line_clocks;
        Self { hertz: hertz.min(FASTEST_HZ), line_clocks }
    }

    pub(crate) fn clocks_ns(self, clocks: u64) -> u64 {
        clocks * 1_000_000_000 / self.hertz
    }

    /// How long these accesses keep the controller busy, stalls apart.
    pub(crate) fn busy_ns(self, accesses: impl IntoIterator<Item = Channel>) -> u64 {
        let clocks = |channel| if channel == Channel::Data { BYTE_CLOCKS } else { COMMAND_CLOCKS };
        self.clocks_ns(accesses.into_iter().map(clocks).sum())
    }

    /// When the scan line that is under way at `now_ns` ends.
    pub(crate) fn end_of_line_ns(self, now_ns: u64) -> u64 {
        let line_ns = self.clocks_ns(self.line_clocks);
        (now_ns / line_ns + 1).saturating_mul(line_ns)
    }
}
