//! Turns pictures of characters into tiles, at compile time.

use t6963c_ui_core::Tile;

/// The dots across a character, and the columns of text that its picture takes with the gap.
const WIDTH: usize = 5;
const PITCH: usize = WIDTH + 1;

/// The tiles in `bands`, from left to right and from top to bottom. A band shows rows 1 to 7 of
/// its cells, with `#` for ink. Row 0 stays blank.
pub(super) const fn tiles<const N: usize>(bands: &[[&str; 7]]) -> [Tile; N] {
    let mut tiles = [Tile::new([0; 8]); N];
    let (mut band, mut left, mut index) = (0, 0, 0);
    while band < bands.len() {
        tiles[index] = tile(&bands[band], left);
        index += 1;
        left += PITCH;
        if left >= bands[band][0].len() {
            band += 1;
            left = 0;
        }
    }
    assert!(index == N, "there is a picture for each character");
    tiles
}

const fn tile(band: &[&str; 7], left: usize) -> Tile {
    let mut rows = [0; 8];
    let mut dot = 0;
    while dot < WIDTH * band.len() {
        let (x, line) = (dot % WIDTH, dot / WIDTH);
        if band[line].as_bytes()[left + x] == b'#' {
            rows[1 + line] |= 0x10 >> x;
        }
        dot += 1;
    }
    Tile::new(rows)
}
