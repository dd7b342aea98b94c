//! What the controller does with each byte. It knows nothing of time.

use t6963c_ui_core::Panel;

use crate::fault::Violation;
use crate::state::{Display, LOWER_HALF, Mode, State};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Auto {
    Off,
    Write,
    Read,
}

#[derive(Clone)]
pub(crate) struct Chip {
    pub(crate) state: State,
    pub(crate) auto: Auto,
    /// Whether the last screen peek or copy pointed outside the graphic area.
    pub(crate) refused: bool,
    pointer: u16,
    /// The last two data bytes, and how many have come since the last command.
    operands: [u8; 2],
    fresh_operands: u8,
    fetched: Option<u8>,
}

impl Chip {
    pub(crate) fn power_up(panel: Panel, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        Self {
            state: State::power_up(panel, &mut random),
            auto: Auto::Off,
            refused: false,
            pointer: random.u16(..),
            operands: [0; 2],
            fresh_operands: 0,
            fetched: None,
        }
    }

    /// Switches the display off, and drops the transfer under way. Every other register is kept.
    pub(crate) fn reset(&mut self) {
        self.state.display = Display::default();
        self.auto = Auto::Off;
        self.fresh_operands = 0;
        self.fetched = None;
    }

    pub(crate) fn write_data(&mut self, byte: u8) -> Result<(), Violation> {
        match self.auto {
            Auto::Read => return Err(Violation::WrongDirection),
            Auto::Write => self.store(byte, 1),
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
            Auto::Read => Ok(self.load(1)),
        }
    }

    /// A command that lacks operands runs all the same, on whatever was left from before.
    pub(crate) fn command(&mut self, code: u8) -> Result<(), Violation> {
        if self.auto != Auto::Off && !matches!(code, 0xB2 | 0xB3) {
            return Err(Violation::CommandInAutoMode(code));
        }
        let given = std::mem::take(&mut self.fresh_operands);
        self.run(code)?;
        let needed = match code {
            ..0x80 => 2,
            0xC0 | 0xC2 | 0xC4 => 1,
            _ => 0,
        };
        if given < needed { Err(Violation::MissingOperand(code)) } else { Ok(()) }
    }

    fn run(&mut self, code: u8) -> Result<(), Violation> {
        let [first, last] = self.operands;
        let word = u16::from_le_bytes(self.operands);
        let has = |bit| code & bit != 0;
        let step = match code & 0b110 {
            0 => 1,
            2 => -1,
            _ => 0,
        };
        let state = &mut self.state;
        match code {
            0x21 => state.cursor = (first & 0x7F, last & 0x1F),
            0x22 => state.page = first & 0x1F,
            0x24 => self.pointer = word,
            0x40 => state.text.home = word,
            0x41 => state.text.stride = first,
            0x42 => state.graphic.home = word,
            0x43 => state.graphic.stride = first,
            0x80..=0x8F => {
                state.mode = match code & 7 {
                    0 => Mode::Or,
                    1 => Mode::Xor,
                    3 => Mode::And,
                    4 => Mode::Attribute,
                    _ => return Err(Violation::UnknownCommand(code)),
                };
                state.all_codes_in_ram = has(8);
            }
            0x90..=0x9F => {
                state.display = Display {
                    graphics: has(8),
                    text: has(4),
                    cursor: has(2),
                    cursor_blinks: has(1),
                }
            }
            0xA0..=0xA7 => state.cursor_lines = (code & 7) + 1,
            0xB0 => self.auto = Auto::Write,
            0xB1 => self.auto = Auto::Read,
            0xB2 | 0xB3 => self.auto = Auto::Off,
            0xC0 | 0xC2 | 0xC4 => self.store(last, step),
            0xC1 | 0xC3 | 0xC5 => self.fetched = Some(self.load(step)),
            0xE0 => self.peek()?,
            0xE8 => self.copy_line()?,
            0xF0..=0xFF => {
                let (byte, bit) = (self.load(0), 1 << (code & 7));
                self.store(if has(8) { byte | bit } else { byte & !bit }, 0);
            }
            _ => return Err(Violation::UnknownCommand(code)),
        }
        Ok(())
    }

    /// Reads at the pointer, and moves that by `step`.
    fn load(&mut self, step: i16) -> u8 {
        let byte = self.state.load(self.pointer);
        self.pointer = self.pointer.wrapping_add_signed(step);
        byte
    }

    /// Writes at the pointer, and moves that by `step`.
    fn store(&mut self, byte: u8, step: i16) {
        self.state.store(self.pointer, byte);
        self.pointer = self.pointer.wrapping_add_signed(step);
    }

    fn peek(&mut self) -> Result<(), Violation> {
        self.fetched = self.pointed_place()?.map(|(column, y)| self.state.shown_byte(column, y));
        Ok(())
    }

    fn copy_line(&mut self) -> Result<(), Violation> {
        if self.state.mode == Mode::Attribute {
            return Err(Violation::CopyInAttributeMode);
        }
        if self.state.panel.is_dual_scan() {
            return Err(Violation::CopyInDualScan);
        }
        if let Some((first, y)) = self.pointed_place()? {
            for column in first..self.state.graphic.stride.into() {
                self.store(self.state.shown_byte(column, y), 1);
            }
        }
        Ok(())
    }

    /// The column and line of dots at the pointer. Outside the graphic area it sets the error flag.
    fn pointed_place(&mut self) -> Result<Option<(u16, u16)>, Violation> {
        let State { panel, text, graphic, .. } = self.state;
        let columns = panel.fetched_columns();
        if text.stride != columns || graphic.stride != columns {
            return Err(Violation::AreaDiffers);
        }
        let lines = 8 * panel.scanned_rows();
        let is_lower = panel.is_dual_scan() && self.pointer >= LOWER_HALF;
        let (half, top) = if is_lower { (LOWER_HALF, lines) } else { (0, 0) };
        let offset = self.pointer.wrapping_sub(graphic.home).wrapping_sub(half);
        let (column, line) = (offset % u16::from(columns), offset / u16::from(columns));
        self.refused = line >= lines;
        Ok((!self.refused).then_some((column, top + line)))
    }
}
