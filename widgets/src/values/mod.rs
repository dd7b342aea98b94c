//! Widgets that show measurements.

mod bar;
pub(crate) mod decimal;
mod dial;
mod format;
mod large_digits;
mod progress;
mod readout;

pub use bar::Bar;
pub use dial::Dial;
pub use format::Format;
pub use progress::Progress;
pub use readout::Readout;
