//! Widgets that show words.

mod label;
mod lettering;
mod paragraph;

pub use label::Label;
pub use paragraph::Paragraph;
