//! The levels on the module's pins, and the datasheet's limits on their timing.

use std::time::Duration;

use embedded_hal::digital;
use t6963c_ui_driver::Bit;
use t6963c_ui_driver::bus::Channel;

use crate::emulator::Emulator;
use crate::fault::Violation;
use crate::trace::BusWrite;

/// A pin of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Line {
    /// C/D.
    Cd,
    /// /WR.
    Wr,
    /// /RD.
    Rd,
    /// /CE.
    Ce,
    /// /RST.
    Rst,
    /// A data line, behind an open-drain pin.
    Data(Bit),
}

/// The error of a [`Pin`](crate::Pin) on which [`Fault::PinFailure`](crate::Fault::PinFailure) was injected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the pin failed, as injected")]
pub struct PinFailure;

impl digital::Error for PinFailure {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

/// The datasheet's name for a time, and its least nanoseconds.
type Limit = (&'static str, u64);

const CD_SETUP: Limit = ("C/D set-up", 100);
const CD_HOLD: Limit = ("C/D hold", 10);
const STROBE: Limit = ("the strobe", 80);
const DATA_SETUP: Limit = ("data set-up", 80);
const DATA_HOLD: Limit = ("data hold", 40);
const READ_ACCESS: Limit = ("read access", 150);
const OUTPUT_HOLD: Limit = ("the pause after a read", 50);
const POWER_UP_RESET: Limit = ("/RST after power-up", 1_000_000);

/// Times are nanoseconds on the emulator's clock; `None` is long ago.
#[derive(Debug)]
pub(super) struct Signals {
    pub(super) emulator: Emulator,
    /// How long a pull-up takes to lift a data line.
    pub(super) rise_ns: u64,
    cd: bool,
    wr: bool,
    rd: bool,
    ce: bool,
    /// What the client drives. An open-drain line that is high is not driven.
    pub(super) data: u8,
    pub(super) driven: u8,
    /// What the controller drives during a read.
    answer: u8,
    /// Whether the access under way has kept every limit.
    sound: bool,
    cd_changed: Option<u64>,
    data_settled: Option<u64>,
    began: Option<u64>,
    write_ended: Option<u64>,
    read_ended: Option<u64>,
    reset_began: Option<u64>,
}

impl Signals {
    pub(super) fn new(emulator: Emulator) -> Self {
        Self {
            emulator,
            rise_ns: 0,
            cd: true,
            wr: true,
            rd: true,
            ce: true,
            data: 0xFF,
            driven: 0,
            answer: 0,
            sound: true,
            cd_changed: None,
            data_settled: None,
            began: None,
            write_ended: None,
            read_ended: None,
            reset_began: None,
        }
    }

    fn writing(&self) -> bool {
        !self.ce && !self.wr
    }

    fn reading(&self) -> bool {
        !self.ce && !self.rd
    }

    fn channel(&self) -> Channel {
        if self.cd { Channel::Control } else { Channel::Data }
    }

    fn check(&mut self, since: Option<u64>, (name, least): Limit) {
        let Some(since) = since else { return };
        let actual = self.emulator.now_ns.saturating_sub(since);
        if actual < least {
            self.report(Violation::Timing {
                name,
                actual: Duration::from_nanos(actual),
                least: Duration::from_nanos(least),
            });
        }
    }

    fn report(&mut self, violation: Violation) {
        self.emulator.violations.push(violation);
        self.sound = false;
    }

    pub(super) fn set(&mut self, line: Line, high: bool) -> Result<(), PinFailure> {
        let (was_writing, was_reading) = (self.writing(), self.reading());
        match line {
            Line::Wr | Line::Ce if high && was_writing && self.emulator.pin_fails() => {
                return Err(PinFailure);
            }
            Line::Wr => self.wr = high,
            Line::Rd => self.rd = high,
            Line::Ce => self.ce = high,
            Line::Cd => self.set_cd(high),
            Line::Rst => self.set_reset(high),
            Line::Data(bit) => self.set_open_drain(bit, high),
        }
        let starts_writing = self.writing() && !was_writing;
        let starts_reading = self.reading() && !was_reading;
        if starts_writing || starts_reading {
            self.begin_access();
        } else if was_writing && !self.writing() {
            self.end_write();
        } else if was_reading && !self.reading() {
            self.check(self.began, STROBE);
            self.read_ended = Some(self.emulator.now_ns);
        }
        Ok(())
    }

    fn set_cd(&mut self, high: bool) {
        if high == self.cd {
            return;
        }
        let now = Some(self.emulator.now_ns);
        let in_access = self.writing() || self.reading();
        let access_ended = if in_access { now } else { self.write_ended.max(self.read_ended) };
        self.check(access_ended, CD_HOLD);
        self.cd = high;
        self.cd_changed = now;
    }

    fn set_open_drain(&mut self, bit: Bit, high: bool) {
        let line = 1 << bit as u8;
        if high {
            self.drive(self.data | line, self.driven & !line);
        } else {
            self.drive(self.data & !line, self.driven | line);
        }
    }

    pub(super) fn drive(&mut self, data: u8, driven: u8) {
        if driven & !self.driven != 0 {
            self.check(self.read_ended, OUTPUT_HOLD);
            if self.reading() {
                self.report(Violation::Contention);
            }
        }
        if data != self.data {
            self.check(self.write_ended, DATA_HOLD);
            let pulled_up = data & !self.data & !driven;
            let rise_ns = if pulled_up == 0 { 0 } else { self.rise_ns };
            let settled = self.emulator.now_ns.saturating_add(rise_ns);
            self.data_settled = self.data_settled.max(Some(settled));
        }
        self.data = data;
        self.driven = driven;
    }

    pub(super) fn sample(&mut self) -> u8 {
        if !self.reading() {
            return self.data;
        }
        self.check(self.began, READ_ACCESS);
        if self.sound { self.answer } else { 0 }
    }

    fn begin_access(&mut self) {
        self.sound = self.reset_began.is_none();
        self.began = Some(self.emulator.now_ns);
        self.check(self.cd_changed, CD_SETUP);
        if self.reading() {
            if self.writing() || self.driven != 0 {
                self.report(Violation::Contention);
            }
            self.answer = self.emulator.answer(self.channel());
        }
    }

    fn end_write(&mut self) {
        self.check(self.began, STROBE);
        self.check(self.data_settled, DATA_SETUP);
        self.write_ended = Some(self.emulator.now_ns);
        if self.sound {
            self.emulator.receive(BusWrite { channel: self.channel(), byte: self.data });
        }
    }

    fn set_reset(&mut self, high: bool) {
        if !high {
            self.reset_began.get_or_insert(self.emulator.now_ns);
        } else if let began @ Some(_) = self.reset_began.take() {
            self.check(began, ("/RST", self.emulator.oscillator.clocks_ns(6)));
            self.check(Some(0), POWER_UP_RESET);
            self.emulator.reset();
        }
    }
}
