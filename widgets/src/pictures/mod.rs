//! Pictures, and room for your own drawing.

mod image;
mod sketch;

pub use image::{Image, ImageError};
pub use sketch::Sketch;
