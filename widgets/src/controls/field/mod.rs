//! A row with a caption at its left and a value at its right: a menu item, or a control on its own.

mod edit;
mod face;
mod kind;
mod row;
mod state;
mod taps;

pub(super) use edit::Edit;
pub(super) use kind::Kind;
pub(super) use row::{Caption, Row};
pub(super) use state::Field;
pub(super) use taps::tap_as_key;
