//! Stock icons, in two sizes. Firmware links only those that it names.

pub mod large;
mod pack;
pub mod small;
