//! Blinking that the controller cannot do.

use crate::bits::{Bits, Member};
use crate::geometry::{CellIndex, Grid};

/// Covers every cell that must be repainted for each half blink: with some rows, and in all of
/// them the same columns.
#[derive(Debug)]
pub(crate) struct Blinking {
    /// A bit for each row. No panel has more than 32.
    rows: u32,
    first_column: u8,
    end_column: u8,
}

impl Blinking {
    pub(crate) const NONE: Self = Self { rows: 0, first_column: 0, end_column: 0 };

    pub(crate) fn is_empty(&self) -> bool {
        self.rows == 0
    }

    pub(super) fn include(&mut self, column: usize, row: usize) {
        let column = column as u8;
        self.first_column = if self.rows == 0 { column } else { self.first_column.min(column) };
        self.end_column = self.end_column.max(column + 1);
        self.rows |= 1 << row;
    }

    /// Damages them all, and forgets them. Those that still blink come back when they are painted.
    pub(crate) fn flip(&mut self, damage: &mut Bits<'_, CellIndex>, grid: &Grid) {
        let Self { mut rows, first_column, end_column } = core::mem::replace(self, Self::NONE);
        let mut first = CellIndex::at(first_column.into(), 0, grid);
        while rows != 0 {
            if rows & 1 != 0 {
                damage.insert_range(first..first.plus((end_column - first_column).into()));
            }
            rows >>= 1;
            first = first.plus(grid.columns());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flip_damages_the_blinking_rows_once() {
        let (mut blinking, grid) = (Blinking::NONE, Grid::new(48, 32, 6));
        blinking.include(4, 0);
        blinking.include(2, 3);
        for expected in [0x1C_00_00_1C, 0] {
            let mut damage = [0];
            blinking.flip(&mut Bits::new(&mut damage), &grid);
            assert_eq!(damage, [expected]);
        }
    }
}
