//! Charts, trends, icons, images and sketches.

mod axes;
mod cursor;
mod damage;
mod pictures;
mod series;
mod tools;
mod trends;
