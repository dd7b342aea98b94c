//! The controller's registers: what they hold, and when one must be set.

use crate::backend::{Mode, Op, Setting};
use crate::ram_map::Layer;
use crate::shadow::{Scheme, Shadow};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Register {
    Recover,
    DisplayOff,
    TextHome,
    TextColumns,
    GraphicColumns,
    TilePage,
    /// Lent tiles overwrite the end of the graphics.
    GraphicsOffForTiles,
    /// Where the codes below 80H come from, still in the old mode.
    Characters,
    /// Between setting the mode and the graphic home, that layer would show garbage.
    GraphicsOffForMode,
    Mode,
    GraphicHome,
    Show,
}

/// How far the controller is trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Doubt {
    None,
    /// It may be in auto mode, where it would take addresses as data.
    AutoMode,
    /// Also, any register may be wrong.
    Registers,
    /// Also, its RAM is of unknown content, and must not show.
    StartUp,
}

/// What the registers held after the last frame that was sent whole.
#[derive(Debug)]
pub(super) struct Registers {
    doubt: Doubt,
    mode: Mode,
    lends: bool,
    is_lit: bool,
    is_to_be_dark: bool,
}

impl Registers {
    pub(super) const NEW: Self = Self {
        doubt: Doubt::None,
        mode: Mode::Attribute,
        lends: false,
        is_lit: false,
        is_to_be_dark: false,
    };

    pub(super) fn doubt(&mut self, doubt: Doubt) {
        self.doubt = self.doubt.max(doubt);
    }

    pub(super) const fn set_dark(&mut self, dark: bool) {
        self.is_to_be_dark = dark;
    }

    pub(super) const fn is_to_be_dark(&self) -> bool {
        self.is_to_be_dark
    }

    pub(super) fn lends(&self) -> bool {
        self.lends
    }

    /// Whether an operator can see the frame go out.
    pub(super) fn is_watched(&self) -> bool {
        self.is_lit && self.doubt != Doubt::StartUp
    }

    pub(super) fn need_a_frame(&self) -> bool {
        self.doubt != Doubt::None || self.is_lit == self.is_to_be_dark
    }

    pub(super) fn end_frame(&mut self, scheme: &Scheme) {
        self.doubt = Doubt::None;
        self.mode = scheme.mode();
        self.lends = scheme.lends();
    }

    // Inlined, all its conditions are worked out for every operation.
    #[inline(never)]
    pub(super) fn is_due(&self, register: Register, scheme: &Scheme) -> bool {
        let all = self.doubt >= Doubt::Registers;
        let new_mode = self.mode != scheme.mode();
        let new_codes = self.lends != scheme.lends();
        match register {
            Register::Recover => self.doubt >= Doubt::AutoMode,
            Register::DisplayOff => {
                self.doubt == Doubt::StartUp || (self.is_to_be_dark && (all || self.is_lit))
            }
            Register::TextHome
            | Register::TextColumns
            | Register::GraphicColumns
            | Register::TilePage => all,
            Register::GraphicsOffForTiles => self.is_lit && new_mode && scheme.lends(),
            Register::Characters => self.is_lit && new_codes,
            Register::GraphicsOffForMode => self.is_lit && new_mode,
            Register::Mode => all || new_mode || (new_codes && !self.is_lit),
            Register::GraphicHome => all || new_mode,
            Register::Show if self.is_to_be_dark => self.is_lit,
            Register::Show => all || new_mode || !self.is_lit,
        }
    }

    /// The operation that sets `register`.
    pub(super) fn set(&mut self, register: Register, shadow: &Shadow<'_>) -> Op<'static> {
        let (scheme, map) = (shadow.scheme(), shadow.map());
        let columns = shadow.grid().columns() as u8;
        let uploaded_font = scheme.takes_all_codes_from_ram();
        Op::Set(match register {
            Register::Recover => return Op::Recover,
            Register::DisplayOff | Register::Show => {
                self.is_lit = register == Register::Show && !self.is_to_be_dark;
                Setting::Show { text: self.is_lit, graphics: self.is_lit }
            }
            Register::TextHome => Setting::TextHome(map.home(Layer::Text)),
            Register::TextColumns => Setting::TextColumns(columns),
            Register::GraphicColumns => Setting::GraphicColumns(columns),
            Register::TilePage => Setting::TilePage(map.home(Layer::Tiles)),
            Register::GraphicsOffForTiles | Register::GraphicsOffForMode => {
                Setting::Show { text: true, graphics: false }
            }
            Register::Characters => Setting::Mode { mode: self.mode, uploaded_font },
            Register::Mode => Setting::Mode { mode: scheme.mode(), uploaded_font },
            Register::GraphicHome => Setting::GraphicHome(map.home(match scheme.mode() {
                Mode::Attribute => Layer::Attributes,
                Mode::Mixed => Layer::Graphics,
            })),
        })
    }
}
