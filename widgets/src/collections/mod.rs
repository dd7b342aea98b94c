//! Widgets that show rows.

mod list;
mod log;
mod rows;
mod scroll_bar;
mod table;

pub use list::List;
pub use log::Log;
pub use scroll_bar::ScrollBar;
pub use table::{Column, Table};
