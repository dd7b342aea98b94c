//! How each module looks.

use std::str::FromStr;

use embedded_graphics::pixelcolor::Rgb888;
use t6963c_ui_core::{Panel, Ram};

use crate::error::Error;

/// An LCD module: a panel, and its look. The colours are estimates from the datasheets' words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Module {
    name: &'static str,
    panel: Panel,
    pub(crate) glass: Glass,
    /// Across and down, in micrometres.
    pub(crate) dot: [u32; 2],
    pub(crate) pitch: [u32; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Glass {
    /// Between the dots.
    pub(crate) ground: Rgb888,
    pub(crate) off: Rgb888,
    pub(crate) on: Rgb888,
}

const fn glass(ground: u32, off: u32, on: u32) -> Glass {
    const fn color(hex: u32) -> Rgb888 {
        Rgb888::new((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
    }
    Glass { ground: color(ground), off: color(off), on: color(on) }
}

impl Module {
    /// Pacific Display 240128-06, in grey STN.
    pub const PACIFIC_240128: Self = Self::new(
        "pacific-240128",
        Panel::PACIFIC_240128,
        glass(0xC3CDB8, 0xB9C4B0, 0x1B2440),
        [400; 2],
        [450; 2],
    );
    /// Powertip PG24064LRS-ETA-H: grey STN with a yellow-green light.
    pub const POWERTIP_24064: Self = Self::new(
        "powertip-24064",
        Panel::POWERTIP_24064,
        glass(0xB4D235, 0xA9C830, 0x1C2E14),
        [490; 2],
        [530; 2],
    );
    /// Jewel Hill GB240128A: negative FSTN with a white light.
    pub const JEWELHILL_240128: Self = Self::new(
        "jewelhill-240128",
        Panel::JEWELHILL_240128,
        glass(0x0C0E14, 0x151822, 0xF0F4FF),
        [400; 2],
        [450; 2],
    );
    /// Bolymin BG12864D, in FSTN. Its dots are taller than wide.
    pub const BOLYMIN_12864: Self = Self::new(
        "bolymin-12864",
        Panel::BOLYMIN_12864,
        glass(0xD9DED6, 0xCFD5CD, 0x16181C),
        [400, 560],
        [440, 600],
    );
    /// Raystar RG240128A-TIF-V: negative FSTN with a cold-cathode light.
    pub const RAYSTAR_240128: Self = Self::new(
        "raystar-240128",
        Panel::RAYSTAR_240128,
        glass(0x0E1638, 0x152049, 0xDDF0FF),
        [470; 2],
        [500; 2],
    );

    /// All five.
    pub const ALL: &[Self] = &[
        Self::PACIFIC_240128,
        Self::POWERTIP_24064,
        Self::JEWELHILL_240128,
        Self::BOLYMIN_12864,
        Self::RAYSTAR_240128,
    ];

    const fn new(
        name: &'static str,
        panel: Panel,
        glass: Glass,
        dot: [u32; 2],
        pitch: [u32; 2],
    ) -> Self {
        Self { name, panel, glass, dot, pitch }
    }

    /// Its look on another panel.
    #[must_use]
    pub const fn with_panel(self, panel: Panel) -> Self {
        Self { panel, ..self }
    }

    /// Its name on the command line.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// Its panel.
    pub const fn panel(&self) -> Panel {
        self.panel
    }
}

/// Any panel, with the look of the Pacific module.
impl From<Panel> for Module {
    fn from(panel: Panel) -> Self {
        Self::PACIFIC_240128.with_panel(panel)
    }
}

/// Reads a module's name, or a size such as `160x80`. A size gets 32 KB of RAM and dual scan if it
/// cannot work without.
impl FromStr for Module {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let named = Self::ALL.iter().find(|module| module.name == name).copied();
        named.or_else(|| panel_of_size(name).map(Self::from)).ok_or_else(|| {
            let names = Self::ALL.iter().map(Self::name);
            Error::unknown("panel", name, names.chain(["or a size such as 160x80"]))
        })
    }
}

fn panel_of_size(size: &str) -> Option<Panel> {
    // A number that is too large is still a size, and `Panel::check` says what is wrong with it.
    let dots = |text: &str| {
        let is_number = text.bytes().all(|digit| digit.is_ascii_digit());
        is_number.then(|| text.parse().unwrap_or(u16::MAX))
    };
    let (width, height) = size.split_once(['x', 'X'])?;
    let panel = Panel::new(dots(width)?, dots(height)?);
    let large = panel.with_ram(Ram::Kb32);
    let candidates = [panel, large, panel.with_dual_scan(), large.with_dual_scan()];
    Some(candidates.into_iter().find(|panel| panel.check().is_ok()).unwrap_or(large))
}
