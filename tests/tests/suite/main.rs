//! One test program, so that it is linked once.

mod apps;
mod bring_up;
mod buses;
mod compositor;
mod driver;
mod editors;
mod faults;
mod flushing;
mod focus;
mod layout;
mod menus;
mod picture;
mod stale;
mod text;
mod text_only;
mod values;
mod writes;
