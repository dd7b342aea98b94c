//! The steps of a frame, and their order.

use super::registers::Register;
use crate::ram_map::Layer;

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

/// The steps from [`Step::Compose`] on. A frame with no register due begins there.
pub(super) const FROM_COMPOSE: usize = 15;

/// A tile is there before a cell shows it, and the layers of a new mode before the mode is set.
pub(super) static FRAME: [Step; 21] = [
    Step::Set(Register::Recover),
    Step::Set(Register::DisplayOff),
    Step::Set(Register::TextHome),
    Step::Set(Register::TextColumns),
    Step::Set(Register::GraphicColumns),
    Step::Set(Register::TilePage),
    Step::Compose,
    Step::Send(Layer::Blanks),
    Step::Set(Register::GraphicsOffForTiles),
    Step::Send(Layer::Font),
    Step::Send(Layer::LentTiles),
    Step::Send(Layer::Tiles),
    Step::Set(Register::Characters),
    Step::Send(Layer::Attributes),
    Step::Send(Layer::Graphics),
    Step::Send(Layer::Text),
    Step::Set(Register::GraphicsOffForMode),
    Step::Set(Register::Mode),
    Step::Set(Register::GraphicHome),
    Step::Set(Register::Show),
    Step::End,
];

const _: () = assert!(matches!(FRAME[FRAME.len() - FROM_COMPOSE], Step::Compose));
