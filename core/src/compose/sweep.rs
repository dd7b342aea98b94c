//! Cuts the screen into windows, from the top down.

use crate::bits::{Bits, Member};
use crate::geometry::{CellIndex, Cells, Grid};

/// A window of up to this many cells may take in rows that have no damage. A larger one could make
/// a whole sketch paint itself for two labels at its corners.
const SMALL_WINDOW: usize = 90;

/// Which rectangles may be windows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Any,
    InOneRow,
    WholeRow,
}

/// One pass over the screen. It never turns back, so it ends however often values change.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    /// The first cell that it has not passed.
    column: usize,
    row: usize,
}

impl Sweep {
    pub(super) const START: Self = Self { column: 0, row: 0 };

    /// Where it stands once it has passed `cells`.
    pub(super) fn after(cells: &Cells) -> Self {
        Self { column: cells.column + cells.columns, row: cells.row + cells.rows - 1 }
    }

    /// The next rectangle of up to `most` cells round damaged ones.
    pub(super) fn next_damaged(
        mut self,
        damage: &Bits<'_, CellIndex>,
        grid: &Grid,
        most: usize,
        shape: Shape,
    ) -> Option<Cells> {
        match shape {
            Shape::Any => {}
            Shape::InOneRow => return self.damaged_row(damage, grid, most),
            Shape::WholeRow => {
                let part = self.damaged_row(damage, grid, most)?;
                return Some(Cells { column: 0, columns: grid.columns(), ..part });
            }
        }
        let mut window: Option<Cells> = None;
        while let Some(block) = self.damaged_block(damage, grid, most) {
            let above = window.unwrap_or(block);
            let both = around(&above, &block);
            let skips_rows = both.rows > above.rows + block.rows;
            if both.count() > most || (skips_rows && both.count() > SMALL_WINDOW) {
                break;
            }
            window = Some(both);
            if both.count() + both.columns > most {
                break;
            }
            self = Self::after(&block);
        }
        window
    }

    /// The next rectangle of up to `most` cells, damaged or not.
    pub(super) fn next_of_all(self, grid: &Grid, most: usize) -> Option<Cells> {
        let ends_a_row = self.column == grid.columns();
        let (column, row) = if ends_a_row { (0, self.row + 1) } else { (self.column, self.row) };
        let columns = most.min(grid.columns() - column);
        let whole_rows = most.checked_div(columns).filter(|_| columns == grid.columns());
        let rows = whole_rows.unwrap_or(1).min(grid.rows() - row);
        (rows > 0).then_some(Cells { column, row, columns, rows })
    }

    /// In the next row that has damage, the cells from its first to its last, or `most` of them.
    fn damaged_row(&self, damage: &Bits<'_, CellIndex>, grid: &Grid, most: usize) -> Option<Cells> {
        let mut row = self.row;
        let first = damage.first(CellIndex::at(self.column, row, grid)..CellIndex::end(grid))?;
        let mut column = first.after(CellIndex::at(0, row, grid));
        while column >= grid.columns() {
            column -= grid.columns();
            row += 1;
        }
        let end = damage.end(first..first.plus(most.min(grid.columns() - column)))?;
        Some(Cells { column, row, columns: end.after(first), rows: 1 })
    }

    /// The next rows that are all damaged in the same columns. They are most likely one widget,
    /// which would be painted twice if they were parted.
    fn damaged_block(
        &self,
        damage: &Bits<'_, CellIndex>,
        grid: &Grid,
        most: usize,
    ) -> Option<Cells> {
        let mut block = self.damaged_row(damage, grid, most)?;
        while block.count() + block.columns <= most {
            let below = Cells { row: block.row + block.rows, rows: 1, ..block };
            if Self::after(&block).damaged_row(damage, grid, most) != Some(below) {
                break;
            }
            block.rows += 1;
        }
        Some(block)
    }
}

/// The rectangle round `upper` and cells that do not begin above its last row.
fn around(upper: &Cells, lower: &Cells) -> Cells {
    let column = upper.column.min(lower.column);
    let end = (upper.column + upper.columns).max(lower.column + lower.columns);
    Cells {
        column,
        row: upper.row,
        columns: end - column,
        rows: lower.row + lower.rows - upper.row,
    }
}

#[cfg(test)]
mod tests {
    use core::iter::successors;

    use super::*;

    const GRID: Grid = Grid::new(48, 32, 6);

    fn plain(Cells { column, row, columns, rows }: Cells) -> [usize; 4] {
        [column, row, columns, rows]
    }

    #[test]
    fn damaged_rows_share_a_window_while_they_fit() {
        let windows = |most, shape| {
            let mut words = [0x80_00_0C_06];
            let damage = Bits::new(&mut words);
            let next = |sweep: Sweep| sweep.next_damaged(&damage, &GRID, most, shape);
            successors(next(Sweep::START), |window| next(Sweep::after(window)))
                .map(plain)
                .collect::<Vec<_>>()
        };
        assert_eq!(windows(28, Shape::Any), [[1, 0, 7, 4]]);
        assert_eq!(windows(27, Shape::Any), [[1, 0, 3, 2], [7, 3, 1, 1]]);
        assert_eq!(windows(28, Shape::InOneRow), [[1, 0, 2, 1], [2, 1, 2, 1], [7, 3, 1, 1]]);
    }

    #[test]
    fn windows_of_any_size_cover_each_cell_once() {
        for most in 1..40 {
            let (mut sweep, mut covered) = (Sweep::START, Vec::new());
            while let Some(window) = sweep.next_of_all(&GRID, most) {
                sweep = Sweep::after(&window);
                assert!(window.count() <= most);
                window.each_run(&GRID, |run| covered.extend((run.first.get()..).take(run.len)));
            }
            assert_eq!(covered, Vec::from_iter(0..32));
        }
    }
}
