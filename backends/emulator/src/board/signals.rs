//! The levels on the module's pins, and the datasheet's limits on their timing.

use std::time::Duration;

use t6963c_ui_driver::bus::Channel;

use super::{Line, PinFailure};
use crate::{BusWrite, Emulator, Violation};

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
pub(super) struct Signals {
    pub(super) emulator: Emulator,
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
    data_changed: Option<u64>,
    began: Option<u64>,
    write_ended: Option<u64>,
    read_ended: Option<u64>,
    reset_began: Option<u64>,
}

impl Signals {
    pub(super) fn new(emulator: Emulator) -> Self {
        Self {
            emulator,
            cd: true,
            wr: true,
            rd: true,
            ce: true,
            data: 0xFF,
            driven: 0,
            answer: 0,
            sound: true,
            cd_changed: None,
            data_changed: None,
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
        if let Some(actual) =
            since.map(|since| self.emulator.now_ns - since).filter(|&actual| actual < least)
        {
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
        let now = Some(self.emulator.now_ns);
        let (was_writing, was_reading) = (self.writing(), self.reading());
        match line {
            Line::Wr | Line::Ce if high && was_writing && self.emulator.pin_fails() => {
                return Err(PinFailure);
            }
            Line::Wr => self.wr = high,
            Line::Rd => self.rd = high,
            Line::Ce => self.ce = high,
            Line::Cd if high != self.cd => {
                self.check(
                    if was_writing || was_reading {
                        now
                    } else {
                        self.write_ended.max(self.read_ended)
                    },
                    CD_HOLD,
                );
                (self.cd, self.cd_changed) = (high, now);
            }
            Line::Cd => {}
            Line::Rst => self.set_reset(high),
            Line::Data(bit) => {
                let (mask, level) = (1 << bit as u8, u8::from(high) << bit as u8);
                self.drive(self.data & !mask | level, self.driven & !mask | mask & !level);
            }
        }
        if self.writing() && !was_writing || self.reading() && !was_reading {
            self.begin_access();
        } else if was_writing && !self.writing() {
            self.end_write();
        } else if was_reading && !self.reading() {
            self.check(self.began, STROBE);
            self.read_ended = now;
        }
        Ok(())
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
            self.data_changed = Some(self.emulator.now_ns);
        }
        (self.data, self.driven) = (data, driven);
    }

    pub(super) fn sample(&mut self) -> u8 {
        if !self.reading() {
            return self.data;
        }
        self.check(self.began, READ_ACCESS);
        if self.sound { self.answer } else { 0 }
    }

    fn begin_access(&mut self) {
        (self.sound, self.began) = (self.reset_began.is_none(), Some(self.emulator.now_ns));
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
        self.check(self.data_changed, DATA_SETUP);
        self.write_ended = Some(self.emulator.now_ns);
        if self.sound {
            self.emulator.receive(BusWrite { channel: self.channel(), byte: self.data });
        }
    }

    fn set_reset(&mut self, high: bool) {
        if !high {
            self.reset_began.get_or_insert(self.emulator.now_ns);
        } else if let began @ Some(_) = self.reset_began.take() {
            self.check(began, ("/RST", self.emulator.clocks_ns(6)));
            self.check(Some(0), POWER_UP_RESET);
            self.emulator.reset();
        }
    }
}
