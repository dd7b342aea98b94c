//! The controller's registers, RAM and commands. It knows nothing of time.

use t6963c_ui_core::Panel;

use crate::Violation;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Auto {
    Off,
    Write,
    Read,
}

/// Where a layer lies in RAM.
#[derive(Clone, Copy)]
pub(crate) struct Area {
    pub(crate) home: u16,
    pub(crate) stride: u8,
}

#[derive(Clone)]
pub(crate) struct Chip {
    pub(crate) panel: Panel,
    ram: Vec<u8>,
    pub(crate) text: Area,
    pub(crate) graphic: Area,
    pub(crate) page: u8,
    /// The low four bits of the last mode command, and of the last display command.
    pub(crate) mode: u8,
    pub(crate) display: u8,
    pub(crate) cursor: (u8, u8),
    pub(crate) cursor_lines: u8,
    pub(crate) blink_shown: bool,
    pub(crate) auto: Auto,
    pub(crate) refused: bool,
    /// The addresses that were written since the log was last taken.
    pub(crate) written: Vec<u16>,
    pointer: u16,
    /// The last two data bytes, and how many have come since the last command.
    operands: [u8; 2],
    fresh_operands: u8,
    fetched: Option<u8>,
}

impl Chip {
    pub(crate) fn power_up(panel: Panel, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut ram = vec![0; 1 << 16];
        random.fill(&mut ram);
        let mut area = || Area { home: random.u16(..), stride: random.u8(..) };
        Self {
            panel,
            ram,
            text: area(),
            graphic: area(),
            page: random.u8(..32),
            mode: 0,
            display: 0,
            cursor: (0, 0),
            cursor_lines: 1,
            blink_shown: true,
            auto: Auto::Off,
            refused: false,
            written: Vec::new(),
            pointer: random.u16(..),
            operands: [0; 2],
            fresh_operands: 0,
            fetched: None,
        }
    }

    /// Homes and areas survive a reset. Nothing promises that for the rest.
    pub(crate) fn reset(&mut self) {
        (self.display, self.mode, self.page, self.pointer) = (0, 0, 0, 0);
        (self.auto, self.fresh_operands, self.fetched) = (Auto::Off, 0, None);
    }

    /// RAM mirrors above its size. Each half of a dual-scan panel has its own.
    pub(crate) fn mirrored(&self, address: u16) -> u16 {
        let halves = if self.panel.is_dual_scan() { 0x8000 } else { 0 };
        address & ((self.panel.ram().bytes() - 1) as u16 | halves)
    }

    pub(crate) fn load(&self, address: u16) -> u8 {
        self.ram[usize::from(self.mirrored(address))]
    }

    pub(crate) fn store(&mut self, address: u16, byte: u8) {
        let address = self.mirrored(address);
        self.ram[usize::from(address)] = byte;
        self.written.push(address);
    }

    pub(crate) fn write_data(&mut self, byte: u8) -> Result<(), Violation> {
        match self.auto {
            Auto::Read => return Err(Violation::WrongDirection),
            Auto::Write => {
                self.store(self.pointer, byte);
                self.step(1);
            }
            Auto::Off => {
                self.operands = [self.operands[1], byte];
                self.fresh_operands = self.fresh_operands.saturating_add(1);
            }
        }
        Ok(())
    }

    pub(crate) fn read_data(&mut self) -> Result<u8, Violation> {
        match self.auto {
            Auto::Write => Err(Violation::WrongDirection),
            Auto::Off => self.fetched.take().ok_or(Violation::NothingToRead),
            Auto::Read => {
                let byte = self.load(self.pointer);
                self.step(1);
                Ok(byte)
            }
        }
    }

    pub(crate) fn command(&mut self, code: u8) -> Result<(), Violation> {
        if self.auto != Auto::Off && !matches!(code, 0xB2 | 0xB3) {
            return Err(Violation::CommandInAutoMode(code));
        }
        let ([first, last], fresh) = (self.operands, std::mem::take(&mut self.fresh_operands));
        let word = u16::from_le_bytes(self.operands);
        let step = [1, -1, 0, 0][usize::from(code >> 1 & 3)];
        match code {
            0x21 => self.cursor = (first & 0x7F, last & 0x1F),
            0x22 => self.page = first & 0x1F,
            0x24 => self.pointer = word,
            0x40 => self.text.home = word,
            0x41 => self.text.stride = first,
            0x42 => self.graphic.home = word,
            0x43 => self.graphic.stride = first,
            0x80..=0x8F if matches!(code & 7, 0 | 1 | 3 | 4) => self.mode = code & 0xF,
            0x90..=0x9F => self.display = code & 0xF,
            0xA0..=0xA7 => self.cursor_lines = (code & 7) + 1,
            0xB0 => self.auto = Auto::Write,
            0xB1 => self.auto = Auto::Read,
            0xB2 | 0xB3 => self.auto = Auto::Off,
            0xC0 | 0xC2 | 0xC4 => {
                self.store(self.pointer, last);
                self.step(step);
            }
            0xC1 | 0xC3 | 0xC5 => {
                self.fetched = Some(self.load(self.pointer));
                self.step(step);
            }
            0xE0 => {
                self.fetched = self.pointed_place().map(|(column, y)| self.shown_byte(column, y))
            }
            0xE8 if self.is_attribute_mode() => return Err(Violation::CopyInAttributeMode),
            0xE8 => self.copy_line(),
            0xF0..=0xF7 => self.store(self.pointer, self.load(self.pointer) & !(1 << (code & 7))),
            0xF8..=0xFF => self.store(self.pointer, self.load(self.pointer) | 1 << (code & 7)),
            _ => return Err(Violation::UnknownCommand(code)),
        }
        // The command has run all the same, on whatever operands were left from before.
        let needed = match code {
            ..0x80 => 2,
            0xC0 | 0xC2 | 0xC4 => 1,
            _ => 0,
        };
        if fresh < needed { Err(Violation::MissingOperand(code)) } else { Ok(()) }
    }

    fn step(&mut self, by: i16) {
        self.pointer = self.pointer.wrapping_add_signed(by);
    }

    /// The column and line of dots at the pointer. Outside the graphic area it sets the error flag.
    fn pointed_place(&mut self) -> Option<(u16, u16)> {
        let lower = self.panel.is_dual_scan() && self.pointer >= 0x8000;
        let (lines, stride) = (8 * self.panel.scanned_rows(), u16::from(self.graphic.stride));
        let offset = self.pointer.wrapping_sub(self.graphic.home).wrapping_sub(if lower {
            0x8000
        } else {
            0
        });
        let line = offset.checked_div(stride).filter(|&line| line < lines);
        self.refused = line.is_none();
        line.map(|line| (offset % stride, line + if lower { lines } else { 0 }))
    }

    fn copy_line(&mut self) {
        if let Some((first, y)) = self.pointed_place() {
            for column in first..self.graphic.stride.into() {
                self.store(self.pointer, self.shown_byte(column, y));
                self.step(1);
            }
        }
    }
}
