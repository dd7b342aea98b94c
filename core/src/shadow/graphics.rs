//! The graphic layer. This is the one place where the memory profiles behave differently.

use core::ops::Range;

use crate::bits::{Bits, Member, WORD};
use crate::geometry::{CellIndex, Cells, Grid};
use crate::ram_map::Offset;
use crate::tile::{LINES, Tile};

/// The buffers that a memory profile has for the graphic layer.
pub(crate) enum GraphicsBuffers<'a> {
    /// A copy of each byte, so that only those that change are sent.
    Shadowed { bytes: &'a mut [u8], dirty: Bits<'a, Offset> },
    /// Only a bit for each cell that may have a dot on. Such a cell is sent whole when it is
    /// painted, straight from the window, and before the next window is.
    Unshadowed { inked: Bits<'a, CellIndex> },
}

impl<'a> GraphicsBuffers<'a> {
    pub(crate) fn shadowed(
        bytes: &'a mut [[u8; LINES * WORD]],
        dirty: &'a mut [[u32; LINES]],
    ) -> Self {
        Self::Shadowed {
            bytes: bytes.as_flattened_mut(),
            dirty: Bits::new(dirty.as_flattened_mut()),
        }
    }

    pub(crate) fn unshadowed(inked: &'a mut [u32]) -> Self {
        Self::Unshadowed { inked: Bits::new(inked) }
    }
}

/// What unshadowed graphics keep between updates.
#[derive(Debug)]
pub(super) struct Strip {
    /// The cells of the window that must be sent. They lie in one row.
    painted: Range<usize>,
    /// The top byte of the first of them.
    top: Offset,
    lines_taken: usize,
    /// The window has a whole row, so the bytes between two lines of the strip can be sent too.
    has_whole_row: bool,
    /// Cells whose bytes are not trusted, and that only painting can bring back.
    lost: Range<CellIndex>,
}

impl Strip {
    pub(super) const NONE: Self = Self {
        painted: 0..0,
        top: Offset::FIRST,
        lines_taken: 0,
        has_whole_row: false,
        lost: CellIndex::FIRST..CellIndex::FIRST,
    };
}

pub(crate) struct Graphics<'a> {
    buffers: GraphicsBuffers<'a>,
    strip: &'a mut Strip,
    grid: &'a Grid,
}

impl<'a> Graphics<'a> {
    pub(super) fn new(buffers: GraphicsBuffers<'a>, strip: &'a mut Strip, grid: &'a Grid) -> Self {
        Self { buffers, strip, grid }
    }

    /// Whether cells are sent from the window, which may then have only one row.
    pub(crate) fn is_sent_from_window(&self) -> bool {
        matches!(self.buffers, GraphicsBuffers::Unshadowed { .. })
    }

    /// Notes which cells are about to be [`set`](Self::set).
    pub(crate) fn begin_window(&mut self, cells: &Cells) {
        self.strip.has_whole_row = cells.columns == self.grid.columns();
    }

    /// Sets the dots of a cell. The window holds them too, as its cell number `painted`.
    pub(crate) fn set(&mut self, column: usize, row: usize, dots: Tile, painted: usize) {
        let columns = self.grid.columns();
        let top = Offset::new(row * LINES * columns + column);
        match &mut self.buffers {
            GraphicsBuffers::Shadowed { bytes, dirty } => {
                let mut offset = top;
                for &line in &dots.0 {
                    if let Some(held) = bytes.get_mut(offset.get()).filter(|held| **held != line) {
                        *held = line;
                        dirty.insert(offset);
                    }
                    offset = offset.plus(columns);
                }
            }
            GraphicsBuffers::Unshadowed { inked } => {
                let is_inked = dots != Tile::BLANK;
                let cell = CellIndex::at(column, row, self.grid);
                let was_inked = inked.replace_mask(cell, 1, is_inked.into()) != 0;
                if is_inked || was_inked {
                    if self.strip.painted.is_empty() {
                        self.strip.painted.start = painted;
                        self.strip.top = top;
                    }
                    self.strip.painted.end = painted + 1;
                }
            }
        }
    }

    /// The next bytes that must be sent before the window is painted again. They take in gaps of
    /// up to `free_gap` bytes.
    pub(crate) fn take_urgent(&mut self, free_gap: usize) -> Option<Range<Offset>> {
        let strip = &mut *self.strip;
        if strip.painted.is_empty() || strip.lines_taken == LINES {
            self.drop_urgent();
            return None;
        }
        let (columns, len) = (self.grid.columns(), strip.painted.len());
        let lines = if strip.has_whole_row && columns - len <= free_gap { LINES } else { 1 };
        let start = strip.top.plus(strip.lines_taken * columns);
        strip.lines_taken += lines;
        Some(start..start.plus((lines - 1) * columns + len))
    }

    /// Forgets what was left to send from the window.
    pub(crate) fn drop_urgent(&mut self) {
        self.strip.painted = 0..0;
        self.strip.lines_taken = 0;
    }

    /// The cells that must be painted again, if graphics are to show.
    pub(crate) fn take_lost(&mut self) -> Range<CellIndex> {
        core::mem::replace(&mut self.strip.lost, Strip::NONE.lost)
    }

    pub(super) fn dirty(&mut self) -> Bits<'_, Offset> {
        match &mut self.buffers {
            GraphicsBuffers::Shadowed { dirty, .. } => dirty.lend(),
            GraphicsBuffers::Unshadowed { .. } => Bits::new(&mut []),
        }
    }

    pub(super) fn distrust(&mut self, bytes: Range<Offset>) {
        match &mut self.buffers {
            GraphicsBuffers::Shadowed { dirty, .. } => dirty.insert_range(bytes),
            GraphicsBuffers::Unshadowed { inked } => {
                // Not the cells that hold these bytes, but as many: a round still covers them all.
                let cell = |byte: Offset| CellIndex::new(byte.get().div_ceil(LINES));
                let (start, end) =
                    (cell(bytes.start), cell(bytes.end).min(CellIndex::end(self.grid)));
                inked.insert_range(start..end);
                let lost = &mut self.strip.lost;
                *lost = if lost.start == lost.end {
                    start..end
                } else {
                    lost.start.min(start)..lost.end.max(end)
                };
            }
        }
    }

    pub(super) fn bytes(&self) -> &[u8] {
        match &self.buffers {
            GraphicsBuffers::Shadowed { bytes, .. } => bytes,
            GraphicsBuffers::Unshadowed { .. } => &[],
        }
    }

    /// Takes urgent bytes from the dots of the window.
    pub(super) fn read_window(&self, window: &[Tile], start: Offset, bytes: &mut [u8]) {
        let columns = self.grid.columns();
        let (mut line, mut along) = (0, start.after(self.strip.top) + self.strip.painted.start);
        for byte in bytes {
            while along >= columns {
                along -= columns;
                line += 1;
            }
            let Some(dots) = window.get(along) else { return };
            *byte = dots.0[line % LINES];
            along += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const GRID: Grid = Grid::new(24, 16, 6);
    const DOTS: Tile = Tile::new([1, 0, 3, 0, 0, 0, 0, 0]);

    #[test]
    fn with_a_shadow_only_changed_bytes_are_dirty() {
        let (mut bytes, mut dirty, mut strip) = ([[0; 256]], [[0; 8]], Strip::NONE);
        let buffers = GraphicsBuffers::shadowed(&mut bytes, &mut dirty);
        let mut graphics = Graphics::new(buffers, &mut strip, &GRID);
        graphics.set(1, 1, DOTS, 0);
        assert_eq!(graphics.take_urgent(4), None);
        assert_eq!(graphics.dirty().mask_from(Offset::new(32)), 0b10_0000_0010);
    }

    #[test]
    fn without_one_a_cell_is_sent_while_it_has_dots_and_once_more() {
        let (mut inked, mut strip) = ([0], Strip::NONE);
        let mut graphics =
            Graphics::new(GraphicsBuffers::unshadowed(&mut inked), &mut strip, &GRID);
        for (dots, lines) in
            [(Tile::BLANK, 0), (DOTS, 8), (DOTS, 8), (Tile::BLANK, 8), (Tile::BLANK, 0)]
        {
            graphics.set(1, 1, dots, 0);
            assert_eq!(core::iter::from_fn(|| graphics.take_urgent(4)).count(), lines);
        }
    }
}
