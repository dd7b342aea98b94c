//! The engine of [t6963c-ui](https://docs.rs/t6963c-ui). Firmware depends on that crate, which
//! re-exports this one.
//!
//! A value reaches the glass through the modules in this order: `tree` finds what changed,
//! `layout` places it, `canvas` paints it, `compose` picks each cell's cheapest form, `shadow`
//! notes which bytes that changes, and `plan` turns them into operations for a [`Backend`].
#![cfg_attr(not(test), no_std)]

mod address;
mod backend;
mod bits;
mod canvas;
mod compose;
mod costs;
mod font;
mod geometry;
mod input;
mod language;
mod layout;
mod memory;
mod outcome;
mod panel;
#[cfg(feature = "plain")]
#[doc(hidden)]
pub mod plain;
mod plan;
mod ram_map;
mod shadow;
pub mod theme;
mod tile;
mod time;
mod tree;
mod ui;
mod update;

pub use address::Address;
pub use backend::{AsyncBackend, Backend, Mode, Op, Setting};
pub use canvas::{Canvas, Damage, DigitFont, Font, Metrics};
pub use compose::ModePolicy;
pub use costs::Costs;
#[doc(hidden)]
pub use font::rom;
pub use font::{takes_cell, text_columns};
pub use geometry::{Align, Axis, CELL_HEIGHT, Rect};
pub use input::*;
pub use language::*;
pub use layout::{Extent, Length};
pub use memory::{Fast, Full, Lean, Memory};
pub use outcome::{Flush, UpdateError};
pub use panel::{CellWidth, Panel, PanelError, Ram};
pub use theme::Theme;
pub use tile::Tile;
pub use time::Millis;
pub use tree::*;
pub use ui::Ui;
