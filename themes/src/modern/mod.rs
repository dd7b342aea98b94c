//! The fonts of the `MODERN` theme.

mod art;
mod cell_font;
mod letters;
mod units;

pub(crate) use cell_font::tile;
pub(crate) use units::LargeUnits;
