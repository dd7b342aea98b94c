//! Widgets that plot data. `plot` holds the chart and `trend` the trend. Both draw their lines with
//! `stroke`, and their ticks and labels with `axes`.

mod axes;
mod plot;
mod stroke;
mod trend;

pub use axes::Scale;
pub use plot::{Chart, Reading, Sample, Samples, Series};
pub use trend::Trend;
