//! Any widget, with random settings and random changes. Each kind is a function in the file that is
//! named after the widget's folder, and is listed in `kinds.rs`.

mod chart;
mod collections;
mod controls;
mod kinds;
mod pictures;
mod popups;
mod sample;
mod settings;
mod structure;
mod text;
mod values;

pub use kinds::Specimen;
