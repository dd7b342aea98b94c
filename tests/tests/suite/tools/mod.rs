//! The simulator, and the shape of the source.

mod inspector;
mod printer;
mod text_faults;
