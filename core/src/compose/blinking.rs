use crate::bits;
use crate::geometry::Grid;

/// The rows and the range of columns that hold cells which the toolkit blinks itself.
pub(crate) struct Blinking {
    rows: u32,
    start: u8,
    end: u8,
}

impl Blinking {
    pub(crate) const NONE: Self = Self { rows: 0, start: 0, end: 0 };

    #[inline(never)]
    pub(crate) fn include(&mut self, mut cell: usize, grid: &Grid) {
        let mut row = 1;
        while let Some(above) = cell.checked_sub(grid.columns.max(1).into()) {
            (cell, row) = (above, row << 1);
        }
        self.start = if self.rows == 0 { cell as u8 } else { self.start.min(cell as u8) };
        (self.end, self.rows) = (self.end.max(cell as u8 + 1), self.rows | row);
    }

    /// Damages them all. Those that still blink are included again when they are composed.
    pub(crate) fn damage(&mut self, damage: &mut [u32], grid: &Grid) {
        let (Self { mut rows, start, end }, mut line) = (core::mem::replace(self, Self::NONE), 0);
        while rows != 0 {
            bits::fill(
                damage,
                line + usize::from(start)..line + usize::from(end) * (rows & 1) as usize,
            );
            (rows, line) = (rows >> 1, line + usize::from(grid.columns));
        }
    }
}
