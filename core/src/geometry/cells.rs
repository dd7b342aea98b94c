//! Places that are counted in cells.

use embedded_graphics::prelude::Point;

use super::grid::{Grid, Pitch};
use super::rect::Rect;
use crate::bits::{Member, WORD};

/// A cell of the panel. Cells are counted row by row from the top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct CellIndex(usize);

impl CellIndex {
    pub(crate) const FIRST: Self = Self(0);

    pub(crate) fn at(column: usize, row: usize, grid: &Grid) -> Self {
        Self(row * grid.columns() + column)
    }

    /// Just after the last cell.
    pub(crate) fn end(grid: &Grid) -> Self {
        Self(grid.cells())
    }
}

impl Member for CellIndex {
    fn new(index: usize) -> Self {
        Self(index)
    }

    fn get(self) -> usize {
        self.0
    }
}

/// A rectangle of the panel's cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cells {
    pub(crate) column: usize,
    pub(crate) row: usize,
    pub(crate) columns: usize,
    pub(crate) rows: usize,
}

impl Cells {
    pub(crate) fn count(&self) -> usize {
        self.columns * self.rows
    }

    /// The cells that show the dots of `rect`. It lies on the page's screen, and is not empty.
    pub(crate) fn under(rect: Rect, grid: &Grid) -> Self {
        let cell = |x, y| Point::new(grid.across.cells_in(x), Pitch::DOWN.cells_in(y));
        let first = cell(rect.left(), rect.top());
        let size = cell(rect.right() - 1, rect.bottom() - 1) + Point::new(1, 1) - first;
        let first = grid.across_the_glass(first, size);
        Self {
            column: first.x as usize,
            row: first.y as usize,
            columns: size.x as usize,
            rows: size.y as usize,
        }
    }

    /// The column and row of the page at which they begin. Upside down, these may be −1.
    pub(crate) fn first_on_page(&self, grid: &Grid) -> Point {
        let first = Point::new(self.column as i32, self.row as i32);
        grid.across_the_glass(first, Point::new(self.columns as i32, self.rows as i32))
    }

    /// The column and row of each, row by row.
    pub(crate) fn places(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let columns = self.column..self.column + self.columns;
        (self.row..self.row + self.rows)
            .flat_map(move |row| columns.clone().map(move |column| (column, row)))
    }

    /// Calls `visit` with each run of them, row by row.
    pub(crate) fn each_run(&self, grid: &Grid, mut visit: impl FnMut(Run)) {
        // Whole rows follow one another without a gap.
        let (stretches, len) = if self.columns == grid.columns() {
            (1, self.count())
        } else {
            (self.rows, self.columns)
        };
        for stretch in 0..stretches {
            let mut first = CellIndex::at(self.column, self.row + stretch, grid);
            let mut left = len;
            while left > 0 {
                let len = left.min(WORD - first.0 % WORD);
                visit(Run { first, len });
                first = first.plus(len);
                left -= len;
            }
        }
    }
}

/// One to 32 cells that follow one another, and whose bits in a set lie in one word. They can be
/// handled together with a mask, in which bit 0 stands for the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    pub(crate) first: CellIndex,
    pub(crate) len: usize,
}

impl Run {
    /// The mask of all its cells.
    pub(crate) fn all(self) -> u32 {
        u32::MAX >> (WORD - self.len)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_end_with_a_row_of_the_rectangle_or_with_a_word() {
        let runs = |cells: Cells| {
            let mut runs = Vec::new();
            cells.each_run(&Grid::new(240, 64, 6), |run| runs.push((run.first.0, run.len)));
            runs
        };
        assert_eq!(
            runs(Cells { column: 30, row: 0, columns: 4, rows: 2 }),
            [(30, 2), (32, 2), (70, 4)]
        );
        assert_eq!(
            runs(Cells { column: 0, row: 1, columns: 40, rows: 2 }),
            [(40, 24), (64, 32), (96, 24)]
        );
    }
}
