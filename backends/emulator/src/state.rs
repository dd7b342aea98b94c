//! All that the picture depends on: the registers and the RAM.

use t6963c_ui_core::Panel;

/// The address bit of a dual-scan panel's lower half.
pub(crate) const LOWER_HALF: u16 = 0x8000;

/// Where a layer lies in RAM.
#[derive(Clone, Copy)]
pub(crate) struct Area {
    pub(crate) home: u16,
    pub(crate) stride: u8,
}

/// How the text and graphic layers combine.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Or,
    Xor,
    And,
    Attribute,
}

/// What the display command has switched on.
#[derive(Clone, Copy, Default)]
pub(crate) struct Display {
    pub(crate) graphics: bool,
    pub(crate) text: bool,
    pub(crate) cursor: bool,
    pub(crate) cursor_blinks: bool,
}

#[derive(Clone)]
pub(crate) struct State {
    pub(crate) panel: Panel,
    pub(crate) text: Area,
    pub(crate) graphic: Area,
    /// The 2 KB page of CG RAM.
    pub(crate) page: u8,
    pub(crate) mode: Mode,
    pub(crate) all_codes_in_ram: bool,
    pub(crate) display: Display,
    /// The cursor's column and row.
    pub(crate) cursor: (u8, u8),
    pub(crate) cursor_lines: u8,
    pub(crate) blink_shown: bool,
    /// The addresses that were written since the log was last cleared.
    pub(crate) written: Vec<u16>,
    ram: Vec<u8>,
}

impl State {
    pub(crate) fn power_up(panel: Panel, random: &mut fastrand::Rng) -> Self {
        let mut ram = vec![0; 1 << 16];
        random.fill(&mut ram);
        let mut area = || Area { home: random.u16(..), stride: random.u8(..) };
        Self {
            panel,
            text: area(),
            graphic: area(),
            page: random.u8(..32),
            mode: Mode::Or,
            all_codes_in_ram: false,
            display: Display::default(),
            cursor: (0, 0),
            cursor_lines: 1,
            blink_shown: true,
            written: Vec::new(),
            ram,
        }
    }

    /// RAM mirrors above its size. Each half of a dual-scan panel has its own.
    pub(crate) fn mirrored(&self, address: u16) -> u16 {
        let within = (self.panel.ram().bytes() - 1) as u16;
        let half = if self.panel.is_dual_scan() { LOWER_HALF } else { 0 };
        address & (within | half)
    }

    pub(crate) fn load(&self, address: u16) -> u8 {
        self.ram[usize::from(self.mirrored(address))]
    }

    pub(crate) fn store(&mut self, address: u16, byte: u8) {
        let address = self.mirrored(address);
        self.ram[usize::from(address)] = byte;
        self.written.push(address);
    }
}
