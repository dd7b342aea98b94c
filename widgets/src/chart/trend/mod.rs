//! The trend: a strip chart with one sample to each column of dots.

mod history;
mod labels;
mod paper;
mod strip;
mod widget;

pub use widget::Trend;
