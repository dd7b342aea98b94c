//! The cell font: the ROM's characters, and those that it lacks.

mod cell_font;
mod extra;
pub mod rom;

pub(crate) use cell_font::{CellFont, Glyph};
