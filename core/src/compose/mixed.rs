//! Mixed mode: when to be in it, and the forms that cells take there.

use super::{Compositor, ModePolicy, Paint};
use crate::canvas::{Cells, Damage, Look};
use crate::tile::Tile;
use crate::{Mode, bits};

/// How long mixed mode waits before it counts the tiles of a changed page again.
const RECOUNT_MS: u32 = 2000;

impl Compositor<'_> {
    /// Chooses the mode for the next frame.
    pub(crate) fn choose_mode(&mut self, paint: &mut dyn Paint) {
        let state = &mut *self.state;
        let worth_counting = core::mem::take(&mut state.reshaped)
            || state.changed_since_count && self.now.since(state.counted_at) >= RECOUNT_MS;
        match (state.policy, state.mode) {
            (ModePolicy::AlwaysMixed, Mode::Attribute) => self.switch(Mode::Mixed),
            (ModePolicy::AlwaysAttribute, Mode::Mixed) => self.switch(Mode::Attribute),
            (ModePolicy::Automatic, Mode::Mixed) if worth_counting => {
                if self.tiles_fit_easily(paint) {
                    self.switch(Mode::Attribute);
                }
                (self.state.counted_at, self.state.changed_since_count) = (self.now, false);
            }
            (_, Mode::Mixed) => self.state.changed_since_count |= self.is_damaged(),
            (_, Mode::Attribute) => {}
        }
    }

    /// After this many sweeps: whether cells lack a slot, and one more sweep can compose them.
    pub(crate) fn sweep_again(&mut self, sweeps: u32) -> bool {
        // Cells further down may have given up their slots since, so a second sweep may do.
        let hopeless = sweeps > 1;
        if !self.state.out_of_slots || hopeless && self.state.policy == ModePolicy::AlwaysAttribute
        {
            return false;
        }
        self.state.begin_sweep();
        self.recount();
        if hopeless {
            self.switch(Mode::Mixed);
        }
        true
    }

    #[inline(never)]
    fn switch(&mut self, mode: Mode) {
        let state = &mut *self.state;
        (state.mode, state.counted_at, state.changed_since_count) = (mode, self.now, true);
        Damage::new(self.buffers.damage, self.grid).screen();
    }

    /// Counts the page's tiles, in mixed mode, which leaves the cache idle. An eighth of the slots
    /// must stay free, so that a page near the limit does not switch back and forth.
    #[inline(never)]
    fn tiles_fit_easily(&mut self, paint: &mut dyn Paint) -> bool {
        self.recount();
        // Tiles are still in use if a failed update left the switch to mixed mode half done.
        let (mut fits, mut cells) = (self.tiles_in_use() == 0, Cells { rows: 1, ..Cells::NONE });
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
        // No cell shows the tiles that were only counted, so their slots are free again.
        self.recount();
        fits
    }

    /// The tile that a painted cell needs, if it needs one.
    fn painted_tile(&self, painted: usize) -> Option<Tile> {
        let tile = self.buffers.dots.get(painted)?;
        (self.buffers.looks.get(painted)?.has(Look::DOTS) && *tile != Tile::BLANK).then_some(*tile)
    }

    pub(crate) fn compose_mixed(&mut self, window: Cells) {
        let (columns, width) = (usize::from(self.grid.columns), usize::from(window.columns));
        for row in 0..usize::from(window.rows) {
            let line = (usize::from(window.row) + row) * columns;
            for along in 0..width {
                let cell = line + usize::from(window.column) + along;
                bits::put(self.buffers.damage, cell, false);
                self.compose_mixed_cell(cell, row * width + along, 7 * line + cell);
            }
        }
    }

    /// Leaves the cell's graphics in the window, for the lean profile to send from there.
    #[inline(never)]
    fn compose_mixed_cell(&mut self, cell: usize, painted: usize, mut first_byte: usize) {
        let (Some(&look), Some(dots)) =
            (self.buffers.looks.get(painted), self.buffers.dots.get_mut(painted))
        else {
            return;
        };
        let hidden = look.has(Look::BLINK) && self.now.hides_blink();
        let code = if hidden || look.has(Look::DOTS) { 0 } else { look.code() };
        let drawn = if hidden || !look.has(Look::DOTS) { 0 } else { u8::MAX };
        let reverse = if look.has(Look::REVERSE) { self.grid.full_line } else { 0 };
        let graphics = dots.masked(drawn, reverse);
        *dots = graphics;

        if look.has(Look::BLINK | Look::TIMED) {
            self.state.blinking.include(cell, self.grid);
        }
        let old = self.put_text(cell, code);
        self.release(old);

        if self.is_lean() {
            if graphics != Tile::BLANK || bits::get(self.buffers.graphics_dirty, cell) {
                self.state.unsent.include(painted, first_byte);
            }
            return bits::put(self.buffers.graphics_dirty, cell, graphics != Tile::BLANK);
        }
        for &line in &graphics.0 {
            if let Some(shown) =
                self.buffers.graphics.get_mut(first_byte).filter(|shown| **shown != line)
            {
                *shown = line;
                bits::put(self.buffers.graphics_dirty, first_byte, true);
            }
            first_byte += usize::from(self.grid.columns);
        }
    }
}
