//! Widgets that show words.

mod in_cells;
mod in_font;
mod indicator;
mod label;
mod lettering;
mod marquee;
mod paragraph;
mod with_icon;

pub use indicator::{Indication, Indicator};
pub use label::Label;
pub use paragraph::Paragraph;
