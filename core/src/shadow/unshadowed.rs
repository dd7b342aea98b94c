//! The graphic layer of the lean profile.

use core::ops::Range;

use super::graphics::Graphics;
use crate::bits::{Bits, Member};
use crate::geometry::{CellIndex, Cells, Grid};
use crate::ram_map::Offset;
use crate::tile::{LINES, Tile};

/// Only a bit for each cell that may have a dot on. Such a cell is sent whole when it is painted,
/// straight from the window, and before the next window is.
pub(crate) struct Unshadowed<const BLOCKS: usize> {
    strip: Strip,
    /// Cells whose bytes are not trusted.
    lost: Range<CellIndex>,
    inked: [u32; BLOCKS],
}

/// What must be sent of a window, which lies in one row.
struct Strip {
    /// The top byte of the window's first cell.
    top: Offset,
    /// Which of its cells.
    cells: Range<usize>,
    lines_taken: usize,
    /// Those of the panel.
    columns: usize,
    /// The window has a whole row, so the bytes between two lines can be sent too.
    has_whole_row: bool,
}

const NO_CELLS: Range<CellIndex> = CellIndex::FIRST..CellIndex::FIRST;

impl<const BLOCKS: usize> Unshadowed<BLOCKS> {
    pub(crate) const NEW: Self = Self {
        strip: Strip {
            top: Offset::FIRST,
            cells: 0..0,
            lines_taken: 0,
            columns: 0,
            has_whole_row: false,
        },
        lost: NO_CELLS,
        inked: [0; BLOCKS],
    };
}

impl<const BLOCKS: usize> Graphics for Unshadowed<BLOCKS> {
    fn set(&mut self, cells: &Cells, window: &[Tile], grid: &Grid) {
        let (first, columns) = (CellIndex::at(cells.column, cells.row, grid), grid.columns());
        let mut to_send = 0..0;
        for (along, dots) in window.iter().enumerate() {
            let is_inked = *dots != Tile::BLANK;
            let mut inked = Bits::new(&mut self.inked);
            let was_inked = inked.replace_mask(first.plus(along), 1, is_inked.into()) != 0;
            if is_inked || was_inked {
                to_send = if to_send.is_empty() { along } else { to_send.start }..along + 1;
            }
        }
        self.strip = Strip {
            top: Offset::new(cells.row * LINES * columns + cells.column),
            cells: to_send,
            lines_taken: 0,
            columns,
            has_whole_row: cells.columns == columns,
        };
    }

    fn dirty(&mut self) -> Bits<'_, Offset> {
        Bits::new(&mut [])
    }

    fn distrust(&mut self, bytes: Range<Offset>, grid: &Grid) {
        // Not the cells that hold these bytes, but as many: a round still covers them all.
        let cell = |byte: Offset| CellIndex::new(byte.get().div_ceil(LINES));
        let (start, end) = (cell(bytes.start), cell(bytes.end).min(CellIndex::end(grid)));
        Bits::new(&mut self.inked).insert_range(start..end);
        self.lost = if self.lost.start == self.lost.end {
            start..end
        } else {
            self.lost.start.min(start)..self.lost.end.max(end)
        };
    }

    fn read<'a>(
        &'a self,
        wanted: Range<Offset>,
        window: &[Tile],
        buffer: &'a mut [u8],
    ) -> &'a [u8] {
        let (mut line, mut along) = (0, wanted.start.after(self.strip.top));
        for byte in &mut *buffer {
            while along >= self.strip.columns {
                along -= self.strip.columns;
                line += 1;
            }
            *byte = window.get(along).map_or(0, |dots| dots.0[line % LINES]);
            along += 1;
        }
        buffer
    }

    fn is_sent_from_window(&self) -> bool {
        true
    }

    fn take_urgent(&mut self, free_gap: usize) -> Option<Range<Offset>> {
        let Strip { top, ref cells, lines_taken, columns, has_whole_row } = self.strip;
        if cells.is_empty() || lines_taken == LINES {
            return None;
        }
        let lines = if has_whole_row && columns - cells.len() <= free_gap { LINES } else { 1 };
        let line = top.plus(lines_taken * columns);
        self.strip.lines_taken += lines;
        Some(line.plus(cells.start)..line.plus((lines - 1) * columns + cells.end))
    }

    fn drop_urgent(&mut self) {
        self.strip.lines_taken = LINES;
    }

    fn damage_lost(&mut self, damage: &mut Bits<'_, CellIndex>) {
        damage.insert_range(core::mem::replace(&mut self.lost, NO_CELLS));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_is_sent_while_it_has_dots_and_once_more() {
        const DOTS: Tile = Tile::new([1, 0, 3, 0, 0, 0, 0, 0]);
        let mut graphics = Unshadowed::<1>::NEW;
        let cell = Cells { column: 1, row: 1, columns: 1, rows: 1 };
        for (dots, lines) in
            [(Tile::BLANK, 0), (DOTS, 8), (DOTS, 8), (Tile::BLANK, 8), (Tile::BLANK, 0)]
        {
            graphics.set(&cell, &[dots], &Grid::new(24, 16, 6));
            assert_eq!(core::iter::from_fn(|| graphics.take_urgent(4)).count(), lines);
        }
    }
}
