//! Painting: text and dots, clipped to a widget and to the cells that are being repainted.

mod base;
mod damage;
mod digit_font;
mod font;
mod formatted;
mod libraries;
mod lines;
mod look;
mod painted;
#[cfg(feature = "plain")]
mod sheet;
mod surface;
mod target;
mod text;
mod turn;
mod window;

pub use base::Canvas;
pub use damage::Damage;
pub use digit_font::DigitFont;
pub use font::{Font, Metrics};
pub(crate) use look::{Look, RomCode};
pub(crate) use painted::Painted;
#[cfg(feature = "plain")]
pub(crate) use sheet::Plain;
#[cfg(feature = "plain")]
pub use sheet::Sheet;
pub(crate) use turn::{HALF_TURN, Turn};
