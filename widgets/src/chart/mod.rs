//! Widgets that plot data.

mod trend;

pub use trend::Trend;
