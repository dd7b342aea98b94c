//! Mixed mode: characters on the text layer, XOR dots and reversing on the graphic layer.

use super::attribute::{Need, need};
use crate::canvas::Painted;
use crate::geometry::{CellIndex, Cells};
use crate::shadow::Shadow;
use crate::tile::Tile;
use crate::time::Millis;

/// Composes all of `cells`. It leaves each one's graphics in the window, to be sent from there.
pub(super) fn compose(
    cells: &Cells,
    painted: &mut Painted<'_>,
    now: Millis,
    shadow: &mut Shadow<'_>,
) {
    let (grid, blank) = (shadow.grid(), shadow.scheme().blank());
    shadow.graphics().begin_window(cells);
    for (index, ((column, row), (look, dots))) in
        cells.places().zip(painted.cells_mut()).enumerate()
    {
        let (code, drawn) = match need(look, dots, shadow) {
            _ if look.blinks() && now.hides_blink() => (blank, Tile::BLANK),
            Need::Code(code) => (code, Tile::BLANK),
            Need::Tile(tile) => (blank, tile),
        };
        *dots = if look.is_reversed() { drawn.flipped(grid.full_line()) } else { drawn };
        shadow.text().set_code(CellIndex::at(column, row, grid), code);
        shadow.graphics().set(column, row, *dots, index);
    }
}
