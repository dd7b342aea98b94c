//! Finds wiring faults by reading back.

use t6963c_ui_core::{Address, Ram};

use crate::bus::{Bus, Channel};
use crate::command::{AUTO_END, AUTO_READ, AUTO_WRITE, Bit, READ, SEEK, Step, WRITE};
use crate::driver::{Driver, Outcome};
use crate::error::Error;
use crate::status::{READY, RUNNING};

/// The bytes that are stored and fetched, so that each line must carry both levels.
const PROBES: [u8; 2] = [0x00, 0xFF];
const WAYS: usize = 3;

/// What the data lines have shown. Each byte has a bit for each line.
#[derive(Default)]
struct Evidence {
    was_high: u8,
    was_low: u8,
    /// The lines that were high in a status read of a controller at rest.
    in_status: u8,
    /// What came back for each of the probes, in each of the ways.
    answers: [[u8; WAYS]; 2],
}

impl Evidence {
    fn note(&mut self, byte: u8) -> u8 {
        self.was_high |= byte;
        self.was_low |= !byte;
        byte
    }

    fn verdict<E>(&self) -> Result<(), Error<E>> {
        if self.answers == PROBES.map(|byte| [byte; WAYS]) {
            return Ok(());
        }
        if self.was_high & self.was_low == 0 {
            return Err(Error::NoPanel);
        }
        let [zeros, ones] = self.answers;
        let seven_lines_work = (0..WAYS).any(|way| (zeros[way] ^ ones[way]).count_ones() == 7);
        let mut never_low = !self.was_low;
        let mut never_high = !self.was_high;
        if !seven_lines_work {
            // No data has moved. The running bit is always set, so it says nothing about its line,
            // and of the lines that stayed low only D7 is needed by every command that moves data.
            never_low &= !RUNNING;
            never_high &= 1 << Bit::D7 as u8;
        }
        let never_ready = !self.in_status & (READY | RUNNING);
        for (lines, high) in [(never_ready, false), (never_low, true), (never_high, false)] {
            if let Some(&line) = Bit::ALL.get(lines.trailing_zeros() as usize) {
                return Err(Error::StuckLine { line, high });
            }
        }
        Err(Error::ReadBack)
    }
}

impl<B: Bus> Driver<B> {
    /// Checks the wiring and the RAM's address lines, and returns the size of the RAM; on a
    /// dual-scan panel, that of one half.
    ///
    /// It needs a bus that can read. It overwrites RAM, so resync a UI afterwards.
    pub fn self_test(&mut self) -> Outcome<B, Ram> {
        self.test_lines()?;
        self.recover()?;
        let pattern = Bit::ALL.map(|bit| 1 << bit as u8);
        let mut read = [0; 8];
        self.write(Address(0), pattern)?;
        self.read(Address(0), &mut read)?;
        if read != pattern {
            return Err(Error::ReadBack);
        }
        match self.ram_size()? {
            // The layers never use more than 32 KB.
            ram if ram < self.panel.ram() && ram < Ram::Kb32 => Err(Error::LessRam(ram)),
            ram => Ok(ram),
        }
    }

    /// RAM mirrors above its size, so a write there shows at address 0.
    fn ram_size(&mut self) -> Outcome<B, Ram> {
        for ram in [Ram::Kb4, Ram::Kb8, Ram::Kb32] {
            let above = Address(ram.bytes() as u16);
            let (mut first, mut there) = ([0], [0]);
            self.write(Address(0), [0x55])?;
            self.write(above, [0xAA])?;
            self.read(Address(0), &mut first)?;
            self.read(above, &mut there)?;
            if (first, there) != ([0x55], [0xAA]) {
                return Ok(ram);
            }
        }
        Ok(if self.panel.is_dual_scan() { Ram::Kb32 } else { Ram::Kb64 })
    }

    /// A stuck line spoils the status and most commands too. So this waits by the clock, and tries
    /// three ways to store and fetch a byte, whose commands need different lines.
    fn test_lines(&mut self) -> Outcome<B> {
        use Channel::{Control, Data};
        let (stay, down) = (Step::Stay as u8, Step::Down as u8);
        let mut evidence = Evidence::default();
        for (probe, byte) in PROBES.into_iter().enumerate() {
            let ways: [&[(Channel, u8)]; WAYS] = [
                &[(Data, byte), (Control, WRITE | stay), (Control, READ | stay)],
                &[(Data, byte), (Control, WRITE), (Control, READ | down), (Control, READ)],
                &[
                    (Data, 0),
                    (Data, 0),
                    (Control, SEEK),
                    (Control, AUTO_WRITE),
                    (Data, byte),
                    (Control, AUTO_END),
                    (Data, 0),
                    (Data, 0),
                    (Control, SEEK),
                    (Control, AUTO_READ),
                ],
            ];
            for (way, writes) in ways.into_iter().enumerate() {
                for &(channel, byte) in [(Control, AUTO_END)].iter().chain(writes) {
                    self.wait_out_any_command();
                    evidence.in_status |= evidence.note(self.status()?);
                    self.strobe(channel, byte)?;
                    evidence.note(self.status()?);
                }
                self.wait_out_any_command();
                evidence.answers[probe][way] = evidence.note(self.fetch(Data)?);
            }
        }
        evidence.verdict()
    }
}
