//! The chart. `interface` has its methods and `board` does its work: for each series a `trace` turns
//! samples into dots, and a `footprint` remembers where they were.

mod board;
mod cursor;
mod footprint;
mod header;
mod interface;
mod marks;
mod range;
mod samples;
mod series;
mod showing;
mod trace;
mod track;

pub use cursor::Reading;
pub use interface::Chart;
pub use samples::{Sample, Samples};
pub use series::Series;
