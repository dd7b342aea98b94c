//! The plan: turns the shadow's dirty bytes into operations for a backend. It does no I/O, and can
//! stop after any operation.

mod planner;
mod refresh;
mod registers;
mod spans;
mod steps;
mod transfer;

pub(crate) use planner::{Next, Planner};
pub(crate) use refresh::Refresh;
