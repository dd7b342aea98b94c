//! One test program, so that it is linked once.

mod picture;
