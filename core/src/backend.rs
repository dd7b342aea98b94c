use crate::address::Address;
use crate::costs::Costs;
use crate::panel::Panel;

/// How the controller makes the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mode {
    /// Every cell is a ROM character or a tile. The controller reverses and blinks them.
    Attribute,
    /// Text XOR graphics. It shows any picture, but the toolkit must reverse and blink.
    Mixed,
}

/// A register of the controller, with its new value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// Aligned, so that a Cortex-M0 moves it as one word.
#[repr(align(4))]
pub enum Setting {
    /// Which layers are on.
    Show {
        /// The text layer.
        text: bool,
        /// The graphic layer.
        graphics: bool,
    },
    /// Where the text layer begins.
    TextHome(Address),
    /// Where the attributes or graphics begin.
    GraphicHome(Address),
    /// The bytes from one row of text to the next.
    TextColumns(u8),
    /// The bytes from one row of attributes or graphics to the next.
    GraphicColumns(u8),
    /// An address in the 2 KB page that tiles come from.
    TilePage(Address),
    /// The mode.
    Mode {
        /// How the layers combine.
        mode: Mode,
        /// Whether every character comes from CG RAM.
        uploaded_font: bool,
    },
}

/// One step of a plan. A backend must carry out every kind, so the kinds are fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op<'a> {
    /// Regain step with a controller in any state.
    Recover,
    /// Set a register.
    Set(Setting),
    /// Set the address, and write each byte with a command of its own.
    Singles {
        /// Where the first byte goes.
        address: Address,
        /// One or two bytes.
        bytes: &'a [u8],
    },
    /// Write a span in auto mode, or a piece of one.
    Span {
        /// In the first piece, where it begins. The others go on in auto mode.
        begins_at: Option<Address>,
        /// The bytes.
        bytes: &'a [u8],
        /// Whether auto mode ends after them.
        ends: bool,
    },
}

impl Op<'_> {
    /// The bus writes that a span takes besides its bytes.
    pub(crate) const SPAN_OVERHEAD: usize = 5;
    /// The bus writes that every step can be cut down to.
    pub(crate) const LEAST_BUDGET: usize = 7;

    /// The bus writes that it takes.
    pub const fn writes(&self) -> usize {
        match self {
            Self::Singles { bytes, .. } => 3 + 2 * bytes.len(),
            Self::Span { begins_at, bytes, ends } => {
                4 * begins_at.is_some() as usize + bytes.len() + *ends as usize
            }
            Self::Recover | Self::Set(Setting::Show { .. } | Setting::Mode { .. }) => 1,
            Self::Set(_) => 3,
        }
    }
}

/// Carries out a plan on a panel. The driver is one.
pub trait Backend {
    /// Why a step failed.
    type Error;

    /// The panel behind it.
    fn panel(&self) -> &Panel;

    /// What its bus writes cost. It is asked in each update.
    fn costs(&mut self) -> Costs {
        Costs::WRITES
    }

    /// Carries out one step.
    fn send(&mut self, op: Op<'_>) -> Result<(), Self::Error>;
}

/// A [`Backend`] that lets other tasks run while the controller is busy.
#[expect(async_fn_in_trait, reason = "firmware executors do not need `Send`")]
pub trait AsyncBackend {
    /// Why a step failed.
    type Error;

    /// The panel behind it.
    fn panel(&self) -> &Panel;

    /// What its bus writes cost. It is asked in each update.
    fn costs(&mut self) -> Costs {
        Costs::WRITES
    }

    /// Carries out one step.
    async fn send(&mut self, op: Op<'_>) -> Result<(), Self::Error>;
}
