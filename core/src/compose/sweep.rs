//! Cuts the screen into windows, from the top down.

use crate::bits::{Bits, Member};
use crate::geometry::{CellIndex, Cells, Grid};

/// How large a window may be.
#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub(super) cells: usize,
    pub(super) rows: usize,
}

/// One pass over the screen. It never turns back, so it ends however often values change.
#[derive(Debug)]
pub(crate) struct Sweep {
    /// The first cell that it has not passed.
    column: usize,
    row: usize,
}

impl Sweep {
    pub(crate) const START: Self = Self { column: 0, row: 0 };

    /// The next rectangle round damaged cells.
    pub(super) fn next_damaged(
        &mut self,
        damage: &Bits<'_, CellIndex>,
        grid: &Grid,
        limit: Limit,
    ) -> Option<Cells> {
        let mut window = self.damaged_row(damage, grid, limit.cells)?;
        self.pass(&window);
        while window.rows < limit.rows
            && window.count() + window.columns <= limit.cells
            && let Some(next) = self.damaged_row(damage, grid, limit.cells)
        {
            let both = around(&window, &next);
            if both.count() > limit.cells {
                break;
            }
            window = both;
            self.pass(&next);
        }
        Some(window)
    }

    /// The next rectangle of up to `most` cells, damaged or not.
    pub(super) fn next_of_all(&mut self, grid: &Grid, most: usize) -> Option<Cells> {
        if self.column == grid.columns() {
            *self = Self { column: 0, row: self.row + 1 };
        }
        let Self { column, row } = *self;
        let mut window = Cells { column, row, columns: most.min(grid.columns() - column), rows: 1 };
        let has_whole_rows = window.columns == grid.columns();
        while has_whole_rows
            && window.count() + window.columns <= most
            && row + window.rows < grid.rows()
        {
            window.rows += 1;
        }
        self.pass(&window);
        (row < grid.rows()).then_some(window)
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
        let end = damage.end(first..first.plus(most.min(grid.columns() - column)));
        Some(Cells { column, row, columns: end.after(first), rows: 1 })
    }

    fn pass(&mut self, cells: &Cells) {
        *self = Self { column: cells.column + cells.columns, row: cells.row + cells.rows - 1 };
    }
}

/// The rectangle round `upper` and a row that is not above its last.
fn around(upper: &Cells, lower: &Cells) -> Cells {
    let column = upper.column.min(lower.column);
    let end = (upper.column + upper.columns).max(lower.column + lower.columns);
    Cells { column, row: upper.row, columns: end - column, rows: lower.row + 1 - upper.row }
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
        let windows = |cells, rows| {
            let (mut words, mut sweep) = ([0x80_00_0C_06], Sweep::START);
            let damage = Bits::new(&mut words);
            from_fn(|| sweep.next_damaged(&damage, &GRID, Limit { cells, rows }))
                .map(plain)
                .collect::<Vec<_>>()
        };
        assert_eq!(windows(28, 4), [[1, 0, 7, 4]]);
        assert_eq!(windows(27, 4), [[1, 0, 3, 2], [7, 3, 1, 1]]);
        assert_eq!(windows(28, 1), [[1, 0, 2, 1], [2, 1, 2, 1], [7, 3, 1, 1]]);
    }

    #[test]
    fn windows_of_any_size_cover_each_cell_once() {
        for most in 1..40 {
            let (mut sweep, mut covered) = (Sweep::START, Vec::new());
            while let Some(window) = sweep.next_of_all(&GRID, most) {
                assert!(window.count() <= most);
                window.each_run(&GRID, |run| covered.extend((run.first.get()..).take(run.len)));
            }
            assert_eq!(covered, Vec::from_iter(0..32));
        }
    }
}
