//! The cell font: the ROM's characters, those that it lacks, and those that a theme brings.

mod cell_font;
mod dots;
mod extra;
mod packed;
pub mod rom;
mod twins;
mod width;

pub(crate) use cell_font::{CellFont, Glyph};
pub use width::{takes_cell, text_columns};
