//! The shadow: what the display RAM is to hold, and which of its bytes the panel still lacks.

mod codes;
mod graphics;
mod layers;
mod text;
mod tiles;

pub(crate) use codes::{Characters, Code, Slot};
pub(crate) use graphics::{GraphicsBuffers, Strip};
pub(crate) use layers::{Chunk, Scheme, Shadow};
pub(crate) use text::{Attributes, Text, TextBuffers};
pub(crate) use tiles::{TileBuffers, Tiles};
