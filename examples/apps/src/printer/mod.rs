//! The panel of a 3D printer, in three languages.

mod app;
mod machine;
mod status;
mod texts;

pub use app::{Action, Printer};
pub use texts::LANGUAGES;
