//! Puts the oven controller in the place of a new project's page.
#![no_std]

pub use t6963c_ui_apps::App;
pub use t6963c_ui_apps::controller::Controller as Instrument;

pub const PANEL: t6963c_ui::Panel = t6963c_ui::Panel::PACIFIC_240128;
