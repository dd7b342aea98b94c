//! The controller on a bus, with its clock.

use std::fmt;
use std::time::Duration;

use t6963c_ui_core::{Address, Panel, Tile};
use t6963c_ui_driver::Cell;
use t6963c_ui_driver::bus::{Bus, Channel, PinError};

use crate::chip::{Auto, Chip};
use crate::fault::{Fault, Violation};
use crate::oscillator::Oscillator;
use crate::picture::Picture;
use crate::scan::{CellContent, FIRST_TILE, Layer};
use crate::trace::BusWrite;

/// How long an access takes where there are no pins to say.
const ACCESS_NS: u64 = 250;
/// A guess: the datasheets give no blink period.
const HALF_BLINK_NS: u64 = 500_000_000;
/// A client that has seen auto mode ready this often is waiting for other bits.
const PATIENCE: u32 = 16;

// The bits of the status.
const READY: u8 = 0b11;
const READY_TO_AUTO_READ: u8 = 1 << 2;
const READY_TO_AUTO_WRITE: u8 = 1 << 3;
const RUNNING: u8 = 1 << 5;
const REFUSED: u8 = 1 << 6;
const BLINK_SHOWN: u8 = 1 << 7;

/// A T6963C with its RAM and glass, on a virtual clock.
#[derive(Clone)]
pub struct Emulator {
    chip: Chip,
    pub(crate) oscillator: Oscillator,
    pub(crate) now_ns: u64,
    busy_until_ns: u64,
    idle_polls: u32,
    /// A fault, and the writes that go before it.
    injected: Option<(usize, Fault)>,
    /// A fault that lasts.
    defect: Option<Fault>,
    log: Vec<BusWrite>,
    pub(crate) violations: Vec<Violation>,
}

impl Emulator {
    /// A module just after power-up: the display is off, and its RAM is random, alike on every run.
    pub fn new(panel: Panel) -> Self {
        Self::with_seed(panel, 6963)
    }

    /// Like [`new`](Self::new), with other random RAM for each seed.
    pub fn with_seed(panel: Panel, seed: u64) -> Self {
        Self {
            chip: Chip::power_up(panel, seed),
            oscillator: Oscillator::new(&panel, 60),
            now_ns: 0,
            busy_until_ns: 0,
            idle_polls: 0,
            injected: None,
            defect: None,
            log: Vec::new(),
            violations: Vec::new(),
        }
    }

    /// Sets the oscillator for another frame rate than 60. It never runs faster than 5.5 MHz.
    #[must_use]
    pub fn with_frame_rate(mut self, frames_per_second: u8) -> Self {
        self.oscillator = Oscillator::new(&self.chip.state.panel, frames_per_second);
        self
    }

    /// What the glass shows.
    pub fn picture(&self) -> Picture {
        self.chip.state.scan(|column, y| self.chip.state.shown_byte(column, y))
    }

    /// One part of the picture on its own.
    pub fn layer(&self, layer: Layer) -> Picture {
        self.chip.state.layer(layer)
    }

    /// What makes the dots of a cell.
    pub fn content(&self, at: Cell) -> CellContent {
        self.chip.state.content(at.column.into(), at.row.into())
    }

    /// The 128 tiles in CG RAM that have the codes from 80H up.
    pub fn tiles(&self) -> impl Iterator<Item = Tile> {
        (FIRST_TILE..=u8::MAX).map(|code| self.tile(code))
    }

    /// The dots that a code shows, be they from the ROM or from CG RAM.
    pub fn tile(&self, code: u8) -> Tile {
        self.chip.state.tile(code, 0)
    }

    /// Whether the codes below 80H come from CG RAM too.
    pub fn has_all_codes_in_ram(&self) -> bool {
        self.chip.state.all_codes_in_ram
    }

    /// Sets the blink phase. It also turns by itself, each half second on the virtual clock.
    pub fn set_blink_shown(&mut self, shown: bool) {
        self.chip.state.blink_shown = shown;
    }

    /// Lets time pass.
    pub fn advance(&mut self, time: Duration) {
        self.advance_ns(nanoseconds(time));
    }

    /// The time since power-up.
    pub fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.now_ns)
    }

    /// The least time in which this panel's controller takes these writes: 16 of its clocks for a
    /// data byte and 32 for a command. Stalls and the bus's own time come on top.
    pub fn least_time(&self, writes: &[BusWrite]) -> Duration {
        Duration::from_nanos(self.oscillator.busy_ns(writes.iter().map(|write| write.channel)))
    }

    /// Everything that the client has done wrong.
    pub fn violations(&self) -> &[Violation] {
        &self.violations
    }

    /// The writes that were sent since the log was last cleared.
    pub fn log(&self) -> &[BusWrite] {
        &self.log
    }

    /// Empties the log.
    pub fn clear_log(&mut self) {
        self.log.clear();
        self.chip.state.written.clear();
    }

    /// Brings `fault` on the write that comes after `writes` more. It replaces one that is waiting.
    pub fn inject(&mut self, writes: usize, fault: Fault) {
        self.injected = Some((writes, fault));
    }

    /// Flips bits in RAM, as noise does.
    pub fn disturb(&mut self, address: Address, bits: u8) {
        self.chip.state.store(address.0, self.chip.state.load(address.0) ^ bits);
    }

    /// Takes a write of a recorded trace, which holds no waits, once the controller is ready for it.
    pub fn play(&mut self, write: BusWrite) {
        self.now_ns = self.now_ns.max(self.busy_until_ns);
        self.receive(write);
    }

    pub(crate) fn advance_ns(&mut self, ns: u64) {
        let later = self.now_ns.saturating_add(ns);
        let turns = later / HALF_BLINK_NS - self.now_ns / HALF_BLINK_NS;
        self.chip.state.blink_shown ^= turns % 2 == 1;
        self.now_ns = later;
    }

    pub(crate) fn reset(&mut self) {
        self.chip.reset();
    }

    /// Whether the write that is due fails at the pins.
    pub(crate) fn pin_fails(&mut self) -> bool {
        self.injected.take_if(|injected| *injected == (0, Fault::PinFailure)).is_some()
    }

    pub(crate) fn receive(&mut self, write: BusWrite) {
        self.log.push(write);
        let BusWrite { channel, mut byte } = write;
        let mut arrivals = 1;
        match self.due_fault() {
            Some(Fault::Lose | Fault::PinFailure) => return,
            Some(Fault::Double) => arrivals = 2,
            Some(Fault::Corrupt(bits)) => byte ^= bits,
            Some(Fault::Reset) => self.reset(),
            Some(Fault::StuckBusy(time)) => {
                self.busy_until_ns = self.now_ns.saturating_add(nanoseconds(time))
            }
            defect @ Some(Fault::StuckLine { .. } | Fault::Unplug(_)) => self.defect = defect,
            None => {}
        }
        if matches!(self.defect, Some(Fault::Unplug(_))) || !self.begin_access(channel) {
            return;
        }
        let byte = self.on_lines(byte);
        for _ in 0..arrivals {
            let outcome = match channel {
                Channel::Data => self.chip.write_data(byte),
                Channel::Control => self.chip.command(byte),
            };
            self.violations.extend(outcome.err());
        }
        if channel == Channel::Control && may_stall(byte) {
            let end_of_line_ns = self.oscillator.end_of_line_ns(self.now_ns);
            self.busy_until_ns = self.busy_until_ns.max(end_of_line_ns);
        }
    }

    /// Counts a write towards the injected fault, and returns that when its turn has come.
    fn due_fault(&mut self) -> Option<Fault> {
        let (writes, fault) = self.injected.take()?;
        self.injected = writes.checked_sub(1).map(|fewer| (fewer, fault));
        (writes == 0).then_some(fault)
    }

    pub(crate) fn answer(&mut self, channel: Channel) -> u8 {
        // A fault that lasts needs no write to begin.
        if let Some((0, Fault::StuckLine { .. } | Fault::Unplug(_))) = self.injected {
            self.defect = self.due_fault();
        }
        let byte = match channel {
            Channel::Control => self.status(),
            Channel::Data if self.begin_access(channel) => {
                self.chip.read_data().unwrap_or_else(|violation| {
                    self.violations.push(violation);
                    0
                })
            }
            Channel::Data => 0,
        };
        self.on_lines(byte)
    }

    /// Returns whether the controller is ready. It is then busy with this access.
    fn begin_access(&mut self, channel: Channel) -> bool {
        if self.now_ns < self.busy_until_ns {
            self.violations.push(Violation::Busy);
            return false;
        }
        self.busy_until_ns = self.now_ns.saturating_add(self.oscillator.busy_ns([channel]));
        self.idle_polls = 0;
        true
    }

    fn status(&mut self) -> u8 {
        let ready = match self.chip.auto {
            _ if self.now_ns < self.busy_until_ns => 0,
            Auto::Off => READY,
            Auto::Read => READY_TO_AUTO_READ | self.relent(),
            Auto::Write => READY_TO_AUTO_WRITE | self.relent(),
        };
        let refused = if self.chip.refused { REFUSED } else { 0 };
        let blink = if self.chip.state.blink_shown { BLINK_SHOWN } else { 0 };
        ready | RUNNING | refused | blink
    }

    /// Counts a poll in auto mode. A client that waits there for the wrong bits gets them in the end.
    fn relent(&mut self) -> u8 {
        self.idle_polls = self.idle_polls.saturating_add(1);
        if self.idle_polls == PATIENCE {
            self.violations.push(Violation::WrongStatusBits);
        }
        if self.idle_polls >= PATIENCE { READY } else { 0 }
    }

    fn on_lines(&self, byte: u8) -> u8 {
        match self.defect {
            Some(Fault::StuckLine { line, high: true }) => byte | (1 << line as u8),
            Some(Fault::StuckLine { line, high: false }) => byte & !(1 << line as u8),
            Some(Fault::Unplug(level)) => level,
            _ => byte,
        }
    }
}

pub(crate) fn nanoseconds(time: Duration) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}

/// Commands below 80H can stall until the scan line ends. Peek, copy and single bits have no stated
/// time, so they are given the same.
fn may_stall(code: u8) -> bool {
    !(0x80..0xE0).contains(&code)
}

impl fmt::Debug for Emulator {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Emulator")
            .field("panel", &self.chip.state.panel)
            .field("elapsed", &self.elapsed())
            .field("violations", &self.violations)
            .finish_non_exhaustive()
    }
}

impl Bus for Emulator {
    type Error = PinError;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), PinError> {
        self.advance_ns(ACCESS_NS);
        if self.pin_fails() {
            return Err(PinError::Strobe);
        }
        self.receive(BusWrite { channel, byte });
        Ok(())
    }

    fn read(&mut self, channel: Channel) -> Result<Option<u8>, PinError> {
        self.advance_ns(ACCESS_NS);
        Ok(Some(self.answer(channel)))
    }

    fn delay_ns(&mut self, ns: u32) {
        self.advance_ns(ns.into());
    }
}
