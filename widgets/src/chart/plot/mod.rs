//! The chart. `widget` is its interface and `board` its work: for each series a `trace` turns
//! samples into dots, and a `footprint` remembers where they were.

mod board;
mod cursor;
mod footprint;
mod header;
mod marks;
mod range;
mod samples;
mod series;
mod trace;
mod track;
mod widget;

pub use cursor::Reading;
pub use samples::{Sample, Samples};
pub use series::Series;
pub use widget::Chart;
