//! The way from painted cells to the bus.

mod budget;
mod canvas;
mod mounting;
mod rig;
mod slots;
mod write_only;
