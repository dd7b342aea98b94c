//! The graphic layer of the full and fast profiles.

use core::ops::Range;

use super::graphics::Graphics;
use crate::bits::{Bits, Member, WORD};
use crate::geometry::{Cells, Grid};
use crate::ram_map::Offset;
use crate::tile::{LINES, Tile};

/// A copy of each byte, so that only those that change are sent.
pub(crate) struct Shadowed<const BLOCKS: usize> {
    bytes: [[u8; LINES * WORD]; BLOCKS],
    dirty: [[u32; LINES]; BLOCKS],
}

impl<const BLOCKS: usize> Shadowed<BLOCKS> {
    pub(crate) const NEW: Self =
        Self { bytes: [[0; LINES * WORD]; BLOCKS], dirty: [[0; LINES]; BLOCKS] };
}

impl<const BLOCKS: usize> Graphics for Shadowed<BLOCKS> {
    fn set(&mut self, cells: &Cells, window: &[Tile], grid: &Grid) {
        let (bytes, columns) = (self.bytes.as_flattened_mut(), grid.columns());
        let mut dirty = Bits::new(self.dirty.as_flattened_mut());
        for ((column, row), dots) in cells.places().zip(window) {
            let mut offset = Offset::new(row * LINES * columns + column);
            for &line in &dots.0 {
                if let Some(held) = bytes.get_mut(offset.get()).filter(|held| **held != line) {
                    *held = line;
                    dirty.insert(offset);
                }
                offset = offset.plus(columns);
            }
        }
    }

    fn dirty(&mut self) -> Bits<'_, Offset> {
        Bits::new(self.dirty.as_flattened_mut())
    }

    fn distrust(&mut self, bytes: Range<Offset>, _: &Grid) {
        self.dirty().insert_range(bytes);
    }

    fn read<'a>(&'a self, wanted: Range<Offset>, _: &[Tile], _: &'a mut [u8]) -> &'a [u8] {
        self.bytes.as_flattened().get(wanted.start.get()..wanted.end.get()).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_changed_bytes_are_dirty() {
        let mut graphics = Shadowed::<1>::NEW;
        let cell = Cells { column: 1, row: 1, columns: 1, rows: 1 };
        graphics.set(&cell, &[Tile::new([1, 0, 3, 0, 0, 0, 0, 0])], &Grid::new(24, 16, 6));
        assert_eq!(graphics.take_urgent(4), None);
        assert_eq!(graphics.dirty().mask_from(Offset::new(32)), 0b10_0000_0010);
    }
}
