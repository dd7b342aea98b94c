//! The compositor: repaints damaged cells through a small window, and chooses the mode.

mod blinking;
mod cells;
mod damage;
mod shadow;
mod tiles;

use core::ops::Range;

pub(crate) use blinking::Blinking;
pub use damage::Damage;
pub(crate) use shadow::Chunk;
pub(crate) use tiles::Slot;

use crate::canvas::{Canvas, Cells, Look, Window};
use crate::geometry::Grid;
use crate::memory::Buffers;
use crate::ram_map::FONT_CODES;
use crate::{Millis, Mode, bits};
use shadow::Unsent;

/// How long mixed mode waits before it counts the tiles of a changed page again.
const RECOUNT_MS: u32 = 2000;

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
        let state = &mut *self.state;
        let worth_counting = state.reshaped
            || state.changed_since_count && self.now.since(state.counted_at) >= RECOUNT_MS;
        (state.reshaped, state.unsent) = (false, Unsent::NOTHING);
        state.begin_sweep();
        let mut counted = false;
        match (state.policy, state.mode) {
            (ModePolicy::AlwaysMixed, Mode::Attribute) => self.switch(Mode::Mixed),
            (ModePolicy::AlwaysAttribute, Mode::Mixed) => self.switch(Mode::Attribute),
            // Tiles are still in use if a failed update left the switch to mixed mode half done.
            (ModePolicy::Automatic, Mode::Mixed) if worth_counting && self.tiles_in_use() == 0 => {
                counted = true;
                if self.tiles_fit_easily(paint) {
                    self.switch(Mode::Attribute);
                }
                (self.state.counted_at, self.state.changed_since_count) = (self.now, false);
            }
            _ => {}
        }
        let damaged = self.is_damaged();
        self.state.changed_since_count |= damaged && !counted;
        damaged
    }

    /// Composes on. Returns `false` if it stopped for graphics that must be sent first.
    #[inline(never)]
    pub(crate) fn compose_frame(&mut self, paint: &mut dyn Paint) -> bool {
        let mut retried = false;
        loop {
            while let Some(window) = self.next_window() {
                self.paint(window, paint);
                self.compose(window);
                if !self.state.unsent.is_empty() {
                    return false;
                }
            }
            if !self.state.out_of_slots
                || retried && self.state.policy == ModePolicy::AlwaysAttribute
            {
                return true;
            }
            // Cells further down may have given up their slots since, so one more sweep may do.
            self.state.begin_sweep();
            if retried {
                self.switch(Mode::Mixed);
            }
            retried = true;
        }
    }

    #[inline(never)]
    fn switch(&mut self, mode: Mode) {
        (self.state.mode, self.state.counted_at) = (mode, self.now);
        bits::fill(self.buffers.damage, 0..self.grid.cells());
    }

    /// The next rectangle of damaged cells that fits the window.
    #[inline(never)]
    fn next_window(&mut self) -> Option<Cells> {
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
        (bottom > 0).then(|| Cells {
            column: left as u8,
            row: top as u8,
            columns: (right - left) as u8,
            rows: (bottom - top) as u8,
        })
    }

    #[inline(never)]
    fn paint(&mut self, cells: Cells, paint: &mut dyn Paint) {
        let painted = usize::from(cells.columns) * usize::from(cells.rows);
        self.buffers.looks.get_mut(..painted).unwrap_or_default().fill(Look::BLANK);
        let window = Window::new(
            self.buffers.looks,
            self.buffers.dots,
            cells,
            self.grid,
            self.now.hides_blink(),
        );
        let code_limit = if self.state.uploaded_font { FONT_CODES } else { tiles::FIRST_CODE };
        paint.paint(self.now, &mut Canvas::new(window, cells.dots(self.grid), code_limit));
    }

    /// Counts the page's tiles, in mixed mode, which leaves the cache idle. An eighth of the slots
    /// must stay free, so that a page near the limit does not switch back and forth.
    #[inline(never)]
    fn tiles_fit_easily(&mut self, paint: &mut dyn Paint) -> bool {
        let (mut fits, mut cells) = (true, Cells { rows: 1, ..Cells::NONE });
        while fits && cells.row < self.grid.rows {
            cells.columns = (self.grid.columns - cells.column).min(self.buffers.looks.len() as u8);
            self.paint(cells, paint);
            fits = (0..cells.columns.into()).all(|cell| {
                self.painted_tile(cell).is_none_or(|tile| self.acquire(&tile).is_some())
            });
            cells.column += cells.columns;
            if cells.column == self.grid.columns {
                (cells.column, cells.row) = (0, cells.row + 1);
            }
        }
        fits &= 8 * self.tiles_in_use() <= 7 * self.buffers.slots.len();
        self.buffers.slots.iter_mut().for_each(Slot::release_all);
        fits
    }
}
