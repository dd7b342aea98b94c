use crate::Panel;

/// A place in the display RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Address(pub u16);

impl Address {
    /// Where the RAM of a dual-scan panel's lower half begins.
    pub const LOWER_HALF: Self = Self(0x8000);

    /// The address `bytes` further on. It wraps, as the controller's pointer does.
    pub const fn plus(self, bytes: u16) -> Self {
        Self(self.0.wrapping_add(bytes))
    }
}

/// How the controller makes the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mode {
    /// Every cell is a ROM character or a tile. The controller reverses and blinks them.
    Attribute,
    /// Text XOR graphics. It shows any picture, but the toolkit must reverse and blink.
    Mixed,
}

/// One step of a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op<'a> {
    /// Regain step with a controller in any state.
    Recover,
    /// Switch both layers off.
    ShowNothing,
    /// Switch the text layer on, and the graphic layer off.
    ShowText,
    /// Switch both layers on.
    ShowBoth,
    /// Set where the text layer begins.
    TextHome(Address),
    /// Set where the attributes or graphics begin.
    GraphicHome(Address),
    /// Set the bytes from one row of text to the next.
    TextColumns(u8),
    /// Set the bytes from one row of attributes or graphics to the next.
    GraphicColumns(u8),
    /// Take tiles from the 2 KB page that holds this address.
    TilePage(Address),
    /// Set the mode.
    Mode {
        /// How the layers combine.
        mode: Mode,
        /// Whether every character comes from CG RAM.
        uploaded_font: bool,
    },
    /// Set the address pointer.
    Seek(Address),
    /// Write one byte, and step the pointer.
    Write(u8),
    /// Begin an auto-write span.
    BeginSpan,
    /// Write these bytes of the span.
    Bytes(&'a [u8]),
    /// End the span. The pointer is unknown afterwards.
    EndSpan,
}

impl Op<'_> {
    /// The most bus writes that a step takes, other than [`Op::Bytes`].
    pub(crate) const MOST_WRITES: usize = 3;

    /// The bus writes that it takes.
    pub const fn writes(&self) -> usize {
        match self {
            Self::Bytes(bytes) => bytes.len(),
            Self::Write(_) => 2,
            Self::Seek(_)
            | Self::TextHome(_)
            | Self::GraphicHome(_)
            | Self::TextColumns(_)
            | Self::GraphicColumns(_)
            | Self::TilePage(_) => 3,
            _ => 1,
        }
    }
}

/// Carries out a plan on a panel. The driver is one.
pub trait Backend {
    /// Why a step failed.
    type Error;

    /// The panel behind it.
    fn panel(&self) -> Panel;

    /// Carries out one step.
    fn send(&mut self, op: Op<'_>) -> Result<(), Self::Error>;
}

/// A [`Backend`] that lets other tasks run while the controller is busy.
#[expect(async_fn_in_trait, reason = "firmware executors do not need `Send`")]
pub trait AsyncBackend {
    /// Why a step failed.
    type Error;

    /// The panel behind it.
    fn panel(&self) -> Panel;

    /// Carries out one step.
    async fn send(&mut self, op: Op<'_>) -> Result<(), Self::Error>;
}
