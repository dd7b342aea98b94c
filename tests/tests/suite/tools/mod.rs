//! The simulator, and the shape of the source.
