//! Widgets that float over a page.

mod alarm;
mod buttons;
mod dialog;
mod message;
mod popup;
mod toast;

pub use alarm::Alarm;
pub use dialog::Dialog;
pub use toast::Toast;
