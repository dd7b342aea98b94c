//! The simulator, and the shape of the source.

mod text_faults;
