//! The shadow: what the display RAM is to hold, and which of its bytes the panel still lacks.

mod codes;
mod graphics;
mod layers;
mod scheme;
mod shadowed;
mod text;
mod tiles;
mod unshadowed;

pub(crate) use codes::{Code, CodeSet, Slot};
pub(crate) use graphics::Graphics;
pub(crate) use layers::{Blanking, Chunk, Shadow, ShadowState};
pub(crate) use scheme::{Characters, Scheme};
pub(crate) use shadowed::Shadowed;
pub(crate) use text::{Attributes, Text, TextBuffers};
pub(crate) use tiles::{TileBuffers, Tiles, dirty_words};
pub(crate) use unshadowed::Unshadowed;
