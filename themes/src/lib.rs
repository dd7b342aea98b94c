//! Ready-made themes, and the parts for your own. A page picks one in `Page::theme`.
//!
//! Their fonts are Logisoso (SIL Open Font License), ProFont (MIT) and X11's 9x15 (public domain),
//! which a commercial product may ship. Firmware links only the themes that it names.
#![no_std]

mod modern;
mod stock;

pub use stock::{ALL, MODERN, NIGHT, RETRO};
pub use t6963c_ui_core::theme::{
    Border, CLASSIC, Cursor, Focus, Pattern, Popup, Theme, Title, Units,
};
