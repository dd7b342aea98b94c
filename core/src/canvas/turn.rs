//! Turning by half a circle, for a panel that is mounted upside down.

use super::look::Look;
use crate::geometry::Grid;
use crate::tile::Tile;

/// The code for it. Only the setting names [`HALF_TURN`], so other firmware does not link it.
pub(crate) struct Turn {
    pub(crate) grid: fn(&mut Grid),
    pub(crate) tile: fn(Tile, &Grid) -> Tile,
    /// Turns the cells of a window. Characters keep their codes.
    pub(super) window: fn(&mut [Look], &mut [Tile], &Grid),
}

pub(crate) static HALF_TURN: Turn = Turn { grid: Grid::turn, tile, window };

fn tile(tile: Tile, grid: &Grid) -> Tile {
    // The bits that a narrow cell leaves clear keep one line out of the next.
    Tile((tile.packed().reverse_bits() >> (8 - grid.across.dots())).to_le_bytes())
}

fn window(looks: &mut [Look], dots: &mut [Tile], grid: &Grid) {
    let dots = dots.get_mut(..looks.len()).unwrap_or_default();
    looks.reverse();
    dots.reverse();
    for (look, dots) in looks.iter().zip(dots) {
        if look.character().is_none() {
            *dots = tile(*dots, grid);
        }
    }
}
