//! How the dots of a character are kept in flash.

use crate::tile::{LINES, Tile};

const WIDTH: usize = 5;

/// Eight rows of five dots in five bytes, the top row lowest. A [`Tile`] would take eight.
#[derive(Clone, Copy)]
pub(super) struct Dots([u8; WIDTH]);

impl Dots {
    pub(super) const fn new(rows: [u8; LINES]) -> Self {
        let (mut bits, mut line) = (0, 0);
        while line < LINES {
            assert!(rows[line] < 1 << WIDTH, "a row has five dots");
            bits |= (rows[line] as u64) << (WIDTH * line);
            line += 1;
        }
        let [a, b, c, d, e, ..] = bits.to_le_bytes();
        Self([a, b, c, d, e])
    }

    pub(super) const fn tile(&self) -> Tile {
        let [a, b, c, d, e] = self.0;
        let mut bits = u64::from_le_bytes([a, b, c, d, e, 0, 0, 0]);
        let (mut rows, mut line) = ([0; LINES], 0);
        while line < LINES {
            rows[line] = bits as u8 % (1 << WIDTH);
            bits >>= WIDTH;
            line += 1;
        }
        Tile::new(rows)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_dot_comes_back_in_its_own_place() {
        for dot in 0..WIDTH * LINES {
            let mut rows = [0; LINES];
            rows[dot / WIDTH] = 1 << (dot % WIDTH);
            assert_eq!(Dots::new(rows).tile().rows(), rows);
        }
    }
}
