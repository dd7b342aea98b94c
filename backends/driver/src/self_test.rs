//! Finds wiring faults by reading back.

use t6963c_ui_core::{Address, Ram};

use crate::bus::{Bus, Channel};
use crate::command::{AUTO_END, AUTO_READ, AUTO_WRITE, READ, SEEK, WRITE};
use crate::driver::{Outcome, READY};
use crate::{Bit, Driver, Error, Step};

const RUNNING: u8 = 1 << 5;

/// The levels that the data lines have shown.
struct Seen {
    high: u8,
    low: u8,
}

impl Seen {
    fn note(&mut self, byte: u8) -> u8 {
        self.high |= byte;
        self.low |= !byte;
        byte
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
        let (pattern, mut read) = (Bit::ALL.map(|bit| 1 << bit as u8), [0; 8]);
        self.write(Address(0), pattern)?;
        self.read(Address(0), &mut read)?;
        if read != pattern {
            return Err(Error::ReadBack);
        }
        match self.ram_size()? {
            ram if ram < self.panel.ram() && ram < Ram::Kb32 => Err(Error::LessRam(ram)),
            ram => Ok(ram),
        }
    }

    /// RAM mirrors above its size, so a write there shows at address 0.
    fn ram_size(&mut self) -> Outcome<B, Ram> {
        for ram in [Ram::Kb4, Ram::Kb8, Ram::Kb32] {
            let (above, mut first, mut there) = (Address(ram.bytes() as u16), [0], [0]);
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
        let (mut seen, mut status, mut answers) = (Seen { high: 0, low: 0 }, 0, [[0; 3]; 2]);
        for (byte, answers) in [0x00, 0xFF].into_iter().zip(&mut answers) {
            let ways: [&[(Channel, u8)]; 3] = [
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
            for (way, answer) in ways.into_iter().zip(answers) {
                for &(channel, byte) in [(Control, AUTO_END)].iter().chain(way) {
                    self.bus.delay_ns(self.waits.register_ns);
                    status |= seen.note(self.status()?);
                    self.strobe(channel, byte)?;
                    seen.note(self.status()?);
                }
                self.bus.delay_ns(self.waits.register_ns);
                *answer = seen.note(self.fetch(Data)?);
            }
        }
        if answers == [[0x00; 3], [0xFF; 3]] {
            return Ok(());
        }
        if seen.high & seen.low == 0 {
            return Err(Error::NoPanel);
        }
        // The running bit is always set, so it says nothing about its line until data has moved.
        let moved = (0..3).any(|way| (answers[0][way] ^ answers[1][way]).count_ones() == 7);
        let (never_ready, never_low) =
            (!status & (READY | RUNNING), !seen.low & if moved { 0xFF } else { !RUNNING });
        // Every command that moves data needs D7.
        let never_high = if moved { !seen.high } else { !seen.high & 0x80 };
        for (lines, high) in [(never_ready, false), (never_low, true), (never_high, false)] {
            if let Some(&line) = Bit::ALL.get(lines.trailing_zeros() as usize) {
                return Err(Error::StuckLine { line, high });
            }
        }
        Err(Error::ReadBack)
    }
}
