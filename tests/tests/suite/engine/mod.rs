//! The way from painted cells to the bus.

mod canvas;
