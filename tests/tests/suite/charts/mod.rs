//! Charts, trends, icons, images and sketches.

mod axes;
mod cursor;
mod damage;
mod instruments;
mod pictures;
mod series;
mod tools;
mod trends;
