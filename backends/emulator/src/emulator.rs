//! The controller on a bus, with its clock.

use std::time::Duration;

use t6963c_ui_core::{Address, Panel, Tile};
use t6963c_ui_driver::Cell;
use t6963c_ui_driver::bus::{Bus, Channel, PinError};

use crate::chip::{Auto, Chip};
use crate::{BusWrite, CellContent, Fault, Layer, Picture, Violation};

/// How long an access takes where there are no pins to say.
const ACCESS_NS: u64 = 250;
/// A guess: the datasheets give no blink period.
const HALF_BLINK_NS: u64 = 500_000_000;
/// A client that has seen auto mode ready this often is waiting for other bits.
const PATIENCE: u32 = 16;

/// A T6963C with its RAM and glass, on a virtual clock.
#[derive(Clone)]
pub struct Emulator {
    chip: Chip,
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
        let chip = Chip::power_up(panel, seed);
        Self {
            chip,
            now_ns: 0,
            busy_until_ns: 0,
            idle_polls: 0,
            injected: None,
            defect: None,
            log: Vec::new(),
            violations: Vec::new(),
        }
    }

    /// What the glass shows.
    pub fn picture(&self) -> Picture {
        self.chip.scan(|column, y| self.chip.shown_byte(column, y))
    }

    /// One part of the picture on its own.
    pub fn layer(&self, layer: Layer) -> Picture {
        self.chip.layer(layer)
    }

    /// What makes the dots of a cell.
    pub fn content(&self, at: Cell) -> CellContent {
        self.chip.content(at.column.into(), at.row.into())
    }

    /// The 128 tiles in CG RAM.
    pub fn tiles(&self) -> impl Iterator<Item = Tile> {
        let line = |code, y| {
            self.chip.tile_address(code, y as u16).map_or(0, |address| self.chip.load(address))
        };
        (0x80..=0xFF).map(move |code| Tile::new(std::array::from_fn(|y| line(code, y))))
    }

    /// Sets the blink phase. It also turns by itself, each half second on the virtual clock.
    pub fn set_blink_shown(&mut self, shown: bool) {
        self.chip.blink_shown = shown;
    }

    /// Lets time pass.
    pub fn advance(&mut self, time: Duration) {
        self.advance_ns(time.as_nanos().try_into().unwrap_or(u64::MAX));
    }

    /// The time since power-up.
    pub fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.now_ns)
    }

    /// The least time in which this panel's controller takes these writes: 16 of its clocks for a
    /// data byte and 32 for a command. Stalls and the bus's own time come on top.
    pub fn least_time(&self, writes: &[BusWrite]) -> Duration {
        Duration::from_nanos(self.clocks_ns(writes.iter().map(|write| clocks(write.channel)).sum()))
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
        self.chip.written.clear();
    }

    /// Brings `fault` on the write that comes after `writes` more. It replaces one that is waiting.
    pub fn inject(&mut self, writes: usize, fault: Fault) {
        self.injected = Some((writes, fault));
    }

    /// Flips bits in RAM, as noise does.
    pub fn disturb(&mut self, address: Address, bits: u8) {
        self.chip.store(address.0, self.chip.load(address.0) ^ bits);
    }

    /// Takes a write of a recorded trace, which holds no waits, once the controller is ready for it.
    pub fn play(&mut self, write: BusWrite) {
        self.now_ns = self.now_ns.max(self.busy_until_ns);
        self.receive(write);
    }

    pub(crate) fn advance_ns(&mut self, ns: u64) {
        let later = self.now_ns.saturating_add(ns);
        self.chip.blink_shown ^= ((later / HALF_BLINK_NS) ^ (self.now_ns / HALF_BLINK_NS)) & 1 != 0;
        self.now_ns = later;
    }

    /// The oscillator runs at 60 frames × 128 clocks × columns × rows.
    pub(crate) fn clocks_ns(&self, clocks: u64) -> u64 {
        let cells = u64::from(self.chip.panel.fetched_columns())
            * u64::from(self.chip.panel.scanned_rows());
        clocks * 1_000_000_000 / (60 * 128 * cells.max(1))
    }

    pub(crate) fn reset(&mut self) {
        self.chip.reset();
    }

    /// Whether the write that is due fails at the pins.
    pub(crate) fn pin_fails(&mut self) -> bool {
        self.injected.take_if(|injected| *injected == (0, Fault::PinFailure)).is_some()
    }

    pub(crate) fn receive(&mut self, BusWrite { channel, mut byte }: BusWrite) {
        self.log.push(BusWrite { channel, byte });
        let fault = self.injected.take_if(|(writes, _)| *writes == 0).map(|(_, fault)| fault);
        if let Some((writes, _)) = &mut self.injected {
            *writes -= 1;
        }
        match fault {
            Some(Fault::Lose | Fault::PinFailure) => return,
            Some(Fault::Corrupt(bits)) => byte ^= bits,
            Some(Fault::Reset) => self.reset(),
            Some(Fault::StuckBusy(time)) => {
                self.busy_until_ns = self.now_ns.saturating_add(time.as_nanos() as u64)
            }
            Some(Fault::StuckLine { .. } | Fault::Unplug(_)) => self.defect = fault,
            Some(Fault::Double) | None => {}
        }
        if matches!(self.defect, Some(Fault::Unplug(_))) || !self.begin_access(channel) {
            return;
        }
        let byte = self.on_lines(byte);
        for _ in 0..=u8::from(fault == Some(Fault::Double)) {
            let outcome = if channel == Channel::Data {
                self.chip.write_data(byte)
            } else {
                self.chip.command(byte)
            };
            self.violations.extend(outcome.err());
        }
        if channel == Channel::Control && byte < 0x80 {
            // The worst case: it stalls to the end of the scan line.
            let line_ns = self.clocks_ns(16 * u64::from(self.chip.panel.fetched_columns()));
            self.busy_until_ns =
                self.busy_until_ns.max((self.now_ns / line_ns + 1).saturating_mul(line_ns));
        }
    }

    pub(crate) fn answer(&mut self, channel: Channel) -> u8 {
        // A fault that lasts needs no write to begin.
        let lasts =
            |injected: &mut _| matches!(injected, (0, Fault::StuckLine { .. } | Fault::Unplug(_)));
        self.defect = self.injected.take_if(lasts).map(|(_, fault)| fault).or(self.defect);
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
        (self.busy_until_ns, self.idle_polls) =
            (self.now_ns.saturating_add(self.clocks_ns(clocks(channel))), 0);
        true
    }

    fn status(&mut self) -> u8 {
        let mut ready = match self.chip.auto {
            _ if self.now_ns < self.busy_until_ns => 0,
            Auto::Off => 0b0011,
            Auto::Read => 0b0100,
            Auto::Write => 0b1000,
        };
        if ready > 0b11 {
            self.idle_polls = self.idle_polls.saturating_add(1);
            if self.idle_polls == PATIENCE {
                self.violations.push(Violation::WrongStatusBits);
            }
            ready |= if self.idle_polls >= PATIENCE { 0b11 } else { 0 };
        }
        ready | 1 << 5 | u8::from(self.chip.refused) << 6 | u8::from(self.chip.blink_shown) << 7
    }

    fn on_lines(&self, byte: u8) -> u8 {
        match self.defect {
            Some(Fault::StuckLine { line, high }) => {
                byte & !(1 << line as u8) | u8::from(high) << line as u8
            }
            Some(Fault::Unplug(level)) => level,
            _ => byte,
        }
    }
}

fn clocks(channel: Channel) -> u64 {
    if channel == Channel::Data { 16 } else { 32 }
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
