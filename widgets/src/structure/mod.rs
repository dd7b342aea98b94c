//! Widgets that frame, divide and cover a page.

mod alarm;
mod dialog;
mod frame;
mod image;
mod popup;
mod separator;
mod sketch;
mod soft_keys;
mod stack;
mod status_bar;
mod tabs;
mod toast;

pub use alarm::Alarm;
pub use dialog::Dialog;
pub use frame::Frame;
pub use image::{Image, ImageError};
pub use separator::Separator;
pub use sketch::Sketch;
pub use soft_keys::SoftKeys;
pub use stack::Stack;
pub use status_bar::StatusBar;
pub use tabs::Tabs;
pub use toast::Toast;
