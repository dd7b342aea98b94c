//! Composing: repaints the damaged cells, and gives each its form in the shadow.

mod attribute;
mod blinking;
mod census;
mod compositor;
mod lending;
mod mixed;
mod mode_choice;
mod sweep;
mod tile_cache;

pub(crate) use blinking::Blinking;
pub(crate) use compositor::{Compositor, Paint, Progress, Terms};
pub(crate) use lending::{Lender, lender};
pub(crate) use mode_choice::ModeChoice;
pub use mode_choice::ModePolicy;
pub(crate) use tile_cache::{CacheBuffers, TileCache};
