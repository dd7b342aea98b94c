//! Stands in for the printer's heaters, motors and memory card.

use core::fmt;

/// In tenths of a degree, as all temperatures here.
const AMBIENT: i32 = 220;
const PARTS: [&str; 5] =
    ["bracket_left", "bracket_right", "fan_shroud", "spool_holder", "cable_clip"];

/// A file on the card.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct File(pub(super) usize);

impl File {
    pub(super) const COUNT: usize = 40;

    /// The seconds that it takes to print.
    pub(super) const fn duration(self) -> i32 {
        5400 + 240 * self.0 as i32
    }
}

/// Writes its name without the ending.
impl fmt::Display for File {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (part, version) = (PARTS[self.0 % PARTS.len()], 17 - self.0 / PARTS.len());
        write!(out, "{part}_0.2mm_PLA_v{version}")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum State {
    Ready,
    Printing,
    Paused,
}

#[derive(Debug)]
pub(super) struct Machine {
    pub(super) state: State,
    pub(super) file: File,
    /// The seconds of the file that are printed.
    pub(super) printed: i32,
    /// Of the nozzle and the bed.
    pub(super) temperatures: [i32; 2],
}

impl Machine {
    /// In the middle of a print, so that there is something to see.
    pub(super) const NEW: Self =
        Self { state: State::Printing, file: File(0), printed: 2290, temperatures: [2146, 598] };

    pub(super) fn start(&mut self, file: File) {
        *self = Self { state: State::Printing, file, printed: 0, ..*self };
    }

    pub(super) fn stop(&mut self) {
        self.state = State::Ready;
        self.printed = 0;
    }

    /// Lets a second pass, with the heaters set to these degrees.
    pub(super) fn run(&mut self, targets: [i32; 2], noise: i32) {
        for (temperature, target) in self.temperatures.iter_mut().zip(targets) {
            let goal = if self.state == State::Ready { AMBIENT } else { AMBIENT.max(10 * target) };
            *temperature += ((goal - *temperature) / 3 + noise).clamp(-12, 40);
        }
        if self.state == State::Printing {
            self.printed += 1;
            if self.printed >= self.file.duration() {
                self.state = State::Ready;
            }
        }
    }

    /// The nozzle's height in hundredths of a millimetre: a layer for each half minute.
    pub(super) const fn height(&self) -> i32 {
        20 * ((self.printed + 29) / 30)
    }

    pub(super) const fn minutes_left(&self) -> i32 {
        (self.file.duration() - self.printed + 59) / 60
    }
}
