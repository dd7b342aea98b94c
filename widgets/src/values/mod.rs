//! Widgets that show measurements.

mod bar;
pub(crate) mod decimal;
mod dial;
mod dial_face;
mod digit_fonts;
mod digit_size;
mod digits;
mod format;
mod large_digits;
mod markers;
mod progress;
mod readout;
mod scale;
mod track;

pub use bar::Bar;
pub use dial::Dial;
pub use format::Format;
pub use progress::Progress;
pub use readout::Readout;
