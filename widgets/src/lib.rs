//! The widgets of [t6963c-ui](https://docs.rs/t6963c-ui). Firmware depends on that crate, which
//! re-exports this one.
//!
//! They use nothing of the core that a widget of your own cannot use.
#![cfg_attr(not(test), no_std)]

/// The methods that every focusable widget has. It takes the path to the widget's node.
macro_rules! focus_methods {
    ($($node:ident).+) => {
        /// Takes the focus, in the next update.
        pub const fn focus(&mut self) {
            self.$($node).+.focus();
        }

        /// Whether it has the focus.
        pub const fn has_focus(&self) -> bool {
            self.$($node).+.has_focus()
        }
    };
}

mod collections;
mod controls;
mod parts;
mod structure;
mod text;
mod values;

pub use collections::{Column, List, Log, ScrollBar, Table};
pub use controls::{
    Button, Choice, Item, Menu, Number, NumberEditor, RadioGroup, TextEntry, Toggle,
};
pub use structure::{
    Alarm, Dialog, Frame, Image, ImageError, Separator, Sketch, SoftKeys, Stack, StatusBar, Tabs,
    Toast,
};
pub use text::{Label, Paragraph};
pub use values::{Bar, Dial, Format, Progress, Readout, Trend};

/// A menu, stack or alarm has no room for one more, and has not changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no room for one more; raise the capacity in the widget's type")]
pub struct NoRoom;
