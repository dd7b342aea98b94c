//! Widgets that frame and divide a page.

mod frame;
mod separator;
mod soft_keys;
mod stack;
mod status_bar;
mod tabs;

pub use frame::Frame;
pub use separator::Separator;
pub use soft_keys::SoftKeys;
pub use stack::Stack;
pub use status_bar::StatusBar;
pub use tabs::Tabs;
