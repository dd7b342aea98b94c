//! One test program, so that it is linked once.

mod apps;
mod boards;
mod bring_up;
mod buses;
mod charts;
mod compositor;
mod controls;
mod driver;
mod editors;
mod engine;
mod faults;
mod flushing;
mod focus;
mod layout;
mod looks;
mod menus;
mod operator;
mod picture;
mod stale;
mod text;
mod text_only;
mod tools;
mod values;
mod writes;
