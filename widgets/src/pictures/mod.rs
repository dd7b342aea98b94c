//! Pictures, and room for your own drawing.

mod icon;
mod icon_view;
pub mod icons;
mod image;
mod sketch;

pub use icon::Icon;
pub use icon_view::IconView;
pub use image::{Image, ImageError};
pub use sketch::Sketch;
