//! The SDL window.

mod desktop;
mod keyboard;
mod screen;
mod viewer;

pub(crate) use desktop::Desktop;
