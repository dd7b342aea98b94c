//! The compositor: repaints damaged cells through a small window, and chooses the mode.

mod blinking;
mod cells;
mod mixed;
mod shadow;
mod tiles;
mod unshadowed;

use core::ops::Range;

pub(crate) use blinking::Blinking;
pub(crate) use shadow::Chunk;
pub(crate) use tiles::Slot;

use crate::canvas::{Canvas, Cells, Look, Window};
use crate::drawing::Drawing;
use crate::geometry::Grid;
use crate::memory::Buffers;
use crate::ram_map::FONT_CODES;
use crate::{Millis, Mode, bits};
use unshadowed::Unsent;

/// Which [`Mode`]s a UI may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ModePolicy {
    /// Attribute mode while the page's tiles fit CG RAM, and mixed mode otherwise.
    #[default]
    Automatic,
    /// Only attribute mode. A page with too many tiles is an error.
    AlwaysAttribute,
    /// Only mixed mode, for a chip that does not reverse or blink tiles.
    AlwaysMixed,
}

/// Paints the page on a canvas.
pub(crate) trait Paint {
    fn paint(&mut self, now: Millis, canvas: &mut Canvas<'_>);
}

/// What the compositor keeps between updates, besides its buffers.
pub(crate) struct Composition {
    pub(crate) drawing: Option<&'static Drawing>,
    pub(crate) mode: Mode,
    pub(crate) policy: ModePolicy,
    pub(crate) uploaded_font: bool,
    /// The last sweep left cells damaged for want of a slot.
    pub(crate) out_of_slots: bool,
    /// The page is new, so its tiles are worth counting at once.
    pub(crate) reshaped: bool,
    pub(crate) blinking: Blinking,
    changed_since_count: bool,
    counted_at: Millis,
    next_slot: u8,
    /// For each hash, the code of the first slot that has it.
    buckets: [u8; tiles::BUCKETS],
    /// The cell that the sweep has reached, and a row that is not below it.
    swept: u16,
    swept_row: u8,
    unsent: Unsent,
    unsent_font: Range<u16>,
}

impl Composition {
    pub(crate) const NEW: Self = Self {
        drawing: None,
        mode: Mode::Attribute,
        policy: ModePolicy::Automatic,
        uploaded_font: false,
        out_of_slots: false,
        reshaped: false,
        blinking: Blinking::NONE,
        changed_since_count: false,
        counted_at: Millis(0),
        next_slot: 0,
        buckets: [0; tiles::BUCKETS],
        swept: 0,
        swept_row: 0,
        unsent: Unsent::NOTHING,
        unsent_font: 0..0,
    };

    fn begin_sweep(&mut self) {
        (self.out_of_slots, self.swept, self.swept_row) = (false, 0, 0);
    }
}

pub(crate) struct Compositor<'a> {
    pub(crate) grid: &'a Grid,
    pub(crate) state: &'a mut Composition,
    pub(crate) now: Millis,
    pub(crate) buffers: Buffers<'a>,
}

impl Compositor<'_> {
    fn is_lean(&self) -> bool {
        self.buffers.graphics.is_empty()
    }

    #[inline(never)]
    pub(crate) fn is_damaged(&self) -> bool {
        self.buffers.damage.iter().any(|&cells| cells != 0)
    }

    /// Chooses the mode for the next frame. Returns whether there is anything to compose.
    pub(crate) fn begin_frame(&mut self, paint: &mut dyn Paint) -> bool {
        self.state.unsent = Unsent::NOTHING;
        self.state.begin_sweep();
        if let Some(drawing) = self.state.drawing {
            (drawing.choose_mode)(self, paint);
        }
        self.is_damaged()
    }

    /// Composes on. Returns `false` if it stopped for graphics that must be sent first.
    #[inline(never)]
    pub(crate) fn compose_frame(&mut self, paint: &mut dyn Paint) -> bool {
        let mut sweeps = 0;
        while self.state.unsent.is_empty() {
            let window = self.next_window();
            if window.rows == 0 {
                sweeps += 1;
                if self.state.drawing.is_some_and(|drawing| (drawing.sweep_again)(self, sweeps)) {
                    continue;
                }
                return true;
            }
            self.paint(window, paint);
            match (self.state.mode, self.state.drawing) {
                (Mode::Mixed, Some(drawing)) => (drawing.compose_mixed)(self, window),
                _ => self.compose(window),
            }
        }
        false
    }

    /// The next rectangle of damaged cells that fits the window. It has no rows if there is none.
    #[inline(never)]
    fn next_window(&mut self) -> Cells {
        let (columns, capacity) = (usize::from(self.grid.columns), self.buffers.looks.len());
        let one_row = self.state.mode == Mode::Mixed && self.is_lean();
        let mut row = usize::from(self.state.swept_row);
        let mut row_start = row * columns;
        let (mut left, mut right, mut top, mut bottom) = (columns, 0, usize::MAX, 0);
        while let Some(first) =
            bits::first(self.buffers.damage, self.state.swept.into()..self.grid.cells())
        {
            while first >= row_start + columns {
                (row, row_start) = (row + 1, row_start + columns);
            }
            let end =
                bits::end(self.buffers.damage, first..(row_start + columns).min(first + capacity));
            let wider = (left.min(first - row_start), right.max(end - row_start));
            if bottom > 0 && (wider.1 - wider.0) * (row + 1 - top) > capacity {
                break;
            }
            ((left, right), top, bottom) = (wider, top.min(row), row + 1);
            (self.state.swept, self.state.swept_row) = (end as u16, row as u8);
            if one_row || (right - left) * (bottom + 1 - top) > capacity {
                break;
            }
        }
        if bottom == 0 {
            return Cells::NONE;
        }
        Cells {
            column: left as u8,
            row: top as u8,
            columns: (right - left) as u8,
            rows: (bottom - top) as u8,
        }
    }

    #[inline(never)]
    fn paint(&mut self, cells: Cells, paint: &mut dyn Paint) {
        let painted = usize::from(cells.columns) * usize::from(cells.rows);
        if let Some(looks) = self.buffers.looks.get_mut(..painted) {
            looks.fill(Look::BLANK);
        }
        let window = Window::new(
            self.buffers.looks,
            self.buffers.dots,
            cells,
            self.grid,
            self.now.hides_blink(),
            self.state.drawing,
        );
        let code_limit = if self.state.uploaded_font { FONT_CODES } else { tiles::FIRST_CODE };
        let mut canvas = Canvas::new(window, cells.dots(self.grid), code_limit);
        paint.paint(self.now, &mut canvas);
        self.state.drawing = canvas.drawing();
    }
}
