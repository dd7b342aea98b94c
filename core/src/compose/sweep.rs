//! Cuts the screen into windows, from the top down.

use core::ops::Range;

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
#[derive(Debug)]
pub(super) struct Sweep {
    /// The first cell that it has not passed.
    column: usize,
    row: usize,
}

impl Sweep {
    pub(super) const START: Self = Self { column: 0, row: 0 };

    pub(super) fn has_damage_ahead(&self, damage: &Bits<'_, CellIndex>, grid: &Grid) -> bool {
        damage.first(self.ahead(grid)).is_some()
    }

    pub(super) fn has_passed_all(&self, grid: &Grid) -> bool {
        self.ahead(grid).is_empty()
    }

    /// The next rectangle of up to `most` cells round damaged ones.
    pub(super) fn next_damaged(
        &mut self,
        damage: &Bits<'_, CellIndex>,
        grid: &Grid,
        most: usize,
        shape: Shape,
    ) -> Option<Cells> {
        let mut window = match shape {
            Shape::Any => self.damaged_block(damage, grid, most)?,
            Shape::InOneRow => self.damaged_row(damage, grid, most)?,
            Shape::WholeRow => Cells {
                column: 0,
                columns: grid.columns(),
                ..self.damaged_row(damage, grid, most)?
            },
        };
        *self = Self::after(&window);
        while shape == Shape::Any
            && window.count() + window.columns <= most
            && let Some(next) = self.damaged_block(damage, grid, most)
        {
            let both = around(&window, &next);
            let skips_rows = both.rows > window.rows + next.rows;
            if both.count() > most || (skips_rows && both.count() > SMALL_WINDOW) {
                break;
            }
            window = both;
            *self = Self::after(&next);
        }
        Some(window)
    }

    /// The next rectangle of up to `most` cells, damaged or not, while not all have been passed.
    pub(super) fn next_of_all(&mut self, grid: &Grid, most: usize) -> Cells {
        if self.column == grid.columns() {
            *self = Self { column: 0, row: self.row + 1 };
        }
        let Self { column, row } = *self;
        let columns = most.min(grid.columns() - column);
        let whole_rows = most.checked_div(columns).filter(|_| columns == grid.columns());
        let window =
            Cells { column, row, columns, rows: whole_rows.unwrap_or(1).min(grid.rows() - row) };
        *self = Self::after(&window);
        window
    }

    fn ahead(&self, grid: &Grid) -> Range<CellIndex> {
        CellIndex::at(self.column, self.row, grid)..CellIndex::end(grid)
    }

    /// In the next row that has damage, the cells from its first to its last, or `most` of them.
    fn damaged_row(&self, damage: &Bits<'_, CellIndex>, grid: &Grid, most: usize) -> Option<Cells> {
        let mut row = self.row;
        let first = damage.first(self.ahead(grid))?;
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

    fn after(cells: &Cells) -> Self {
        Self { column: cells.column + cells.columns, row: cells.row + cells.rows - 1 }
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
    use core::iter::from_fn;

    use super::*;

    const GRID: Grid = Grid::new(48, 32, 6);

    fn plain(Cells { column, row, columns, rows }: Cells) -> [usize; 4] {
        [column, row, columns, rows]
    }

    #[test]
    fn damaged_rows_share_a_window_while_they_fit() {
        let windows = |most, shape| {
            let (mut words, mut sweep) = ([0x80_00_0C_06], Sweep::START);
            let damage = Bits::new(&mut words);
            from_fn(|| sweep.next_damaged(&damage, &GRID, most, shape))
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
            while !sweep.has_passed_all(&GRID) {
                let window = sweep.next_of_all(&GRID, most);
                assert!(window.count() <= most);
                window.each_run(&GRID, |run| covered.extend((run.first.get()..).take(run.len)));
            }
            assert_eq!(covered, Vec::from_iter(0..32));
        }
    }
}
