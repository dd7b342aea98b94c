//! The steps of a frame, and their order.

use crate::backend::{Mode, Op, Setting};
use crate::ram_map::{Layer, RamMap};
use crate::shadow::{Characters, Scheme, Shadow};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    /// Set a register, if that is due.
    Set(Register),
    /// Wait for the compositor to fill the shadow.
    Compose,
    /// Send a layer's dirty bytes.
    Send(Layer),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Register {
    Recover,
    DisplayOff,
    TextHome,
    TextColumns,
    GraphicColumns,
    TilePage,
    GraphicsOff,
    Mode,
    GraphicHome,
    Show,
}

/// A tile is there before a cell shows it, and the layers of a new mode before the mode is set.
pub(super) static FRAME: [Step; 17] = [
    Step::Set(Register::Recover),
    Step::Set(Register::DisplayOff),
    Step::Set(Register::TextHome),
    Step::Set(Register::TextColumns),
    Step::Set(Register::GraphicColumns),
    Step::Set(Register::TilePage),
    Step::Compose,
    Step::Send(Layer::Font),
    Step::Send(Layer::Tiles),
    Step::Send(Layer::Attributes),
    Step::Send(Layer::Graphics),
    Step::Send(Layer::Text),
    // Between setting the mode and the graphic home, that layer would show garbage.
    Step::Set(Register::GraphicsOff),
    Step::Set(Register::Mode),
    Step::Set(Register::GraphicHome),
    Step::Set(Register::Show),
    Step::End,
];

/// Why registers must be set. Each reason holds until a frame has been sent whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Due {
    /// The controller may be in auto mode, where it would take addresses as data.
    pub(super) recovery: bool,
    /// Any register may be wrong.
    pub(super) registers: bool,
    /// The RAM is of unknown content, and must not show.
    pub(super) start_up: bool,
    pub(super) new_mode: bool,
}

impl Due {
    pub(super) const NOTHING: Self =
        Self { recovery: false, registers: false, start_up: false, new_mode: false };
}

impl Register {
    pub(super) fn is_due(self, due: &Due) -> bool {
        match self {
            Self::Recover => due.recovery,
            Self::DisplayOff => due.start_up,
            Self::TextHome | Self::TextColumns | Self::GraphicColumns | Self::TilePage => {
                due.registers
            }
            Self::GraphicsOff => due.new_mode,
            Self::Mode | Self::GraphicHome | Self::Show => due.registers || due.new_mode,
        }
    }

    pub(super) fn op(self, shadow: &Shadow<'_>, map: &RamMap) -> Op<'static> {
        let Scheme { mode, characters } = shadow.scheme();
        let columns = shadow.grid().columns() as u8;
        Op::Set(match self {
            Self::Recover => return Op::Recover,
            Self::DisplayOff => Setting::Show { text: false, graphics: false },
            Self::TextHome => Setting::TextHome(map.home(Layer::Text)),
            Self::TextColumns => Setting::TextColumns(columns),
            Self::GraphicColumns => Setting::GraphicColumns(columns),
            Self::TilePage => Setting::TilePage(map.home(Layer::Tiles)),
            Self::GraphicsOff => Setting::Show { text: true, graphics: false },
            Self::Mode => Setting::Mode { mode, uploaded_font: characters == Characters::Uploaded },
            Self::GraphicHome => Setting::GraphicHome(map.home(match mode {
                Mode::Attribute => Layer::Attributes,
                Mode::Mixed => Layer::Graphics,
            })),
            Self::Show => Setting::Show { text: true, graphics: true },
        })
    }
}
