//! Charts, trends, icons, images and sketches.

mod pictures;
mod tools;
