//! Takes a frame from damage to shadow, one window at a time.

use super::attribute::{self, Need};
use super::blinking::Blinking;
use super::mixed;
use super::mode_choice::{ModeChoice, Move};
use super::sweep::{Limit, Sweep};
use super::tile_cache::TileCache;
use crate::backend::Mode;
use crate::bits::{Bits, Member};
use crate::canvas::{Canvas, Painted};
use crate::geometry::{CellIndex, Cells};
use crate::shadow::{Characters, Shadow};
use crate::tile::Tile;
use crate::time::Millis;

/// Paints the page on a canvas.
pub(crate) type Paint<'a> = &'a mut dyn FnMut(&mut Canvas<'_>);

/// How far a frame's composing has come.
#[derive(Debug)]
pub(crate) struct Progress {
    task: Task,
    sweep: Sweep,
    /// This sweep has met a tile for which there was no slot.
    out_of_slots: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Task {
    Done,
    Counting,
    Composing,
}

impl Progress {
    pub(crate) const NONE: Self = Self::of(Task::Done);

    const fn of(task: Task) -> Self {
        Self { task, sweep: Sweep::START, out_of_slots: false }
    }
}

/// Leads the parts through a frame. After it, each cell is in the shadow or still damaged.
pub(crate) struct Compositor<'a> {
    progress: &'a mut Progress,
    choice: &'a mut ModeChoice,
    blinking: &'a mut Blinking,
    damage: Bits<'a, CellIndex>,
    painted: Painted<'a>,
    cache: TileCache<'a>,
    now: Millis,
}

impl<'a> Compositor<'a> {
    pub(crate) fn new(
        (progress, choice, blinking): (&'a mut Progress, &'a mut ModeChoice, &'a mut Blinking),
        damage: Bits<'a, CellIndex>,
        painted: Painted<'a>,
        cache: TileCache<'a>,
        now: Millis,
    ) -> Self {
        Self { progress, choice, blinking, damage, painted, cache, now }
    }

    /// Starts anew, for another panel or other characters.
    pub(crate) fn reset(&mut self, characters: Characters, shadow: &mut Shadow<'_>) {
        *self.blinking = Blinking::NONE;
        self.damage.clear();
        self.cache.release_all();
        shadow.reset(characters);
    }

    pub(crate) fn is_damaged(&self) -> bool {
        !self.damage.is_empty()
    }

    pub(crate) fn is_done(&self) -> bool {
        self.progress.task == Task::Done
    }

    /// Whether the frame left cells blank for want of a slot.
    pub(crate) fn is_out_of_slots(&self) -> bool {
        self.progress.out_of_slots
    }

    /// The dots that were painted last.
    pub(crate) fn window(&self) -> &[Tile] {
        self.painted.dots()
    }

    pub(crate) fn begin_frame(&mut self, shadow: &mut Shadow<'_>) {
        if self.progress.task == Task::Counting {
            self.cache.release_all();
        }
        let mode = shadow.scheme().mode;
        let lost = shadow.graphics().take_lost();
        if mode == Mode::Mixed {
            self.damage.insert_range(lost);
        }
        let is_damaged = self.is_damaged();
        match self.choice.first_move(mode, is_damaged, self.now) {
            Move::Compose if !is_damaged => *self.progress = Progress::NONE,
            first => self.make(first, shadow),
        }
    }

    /// Goes on with the frame. Returns whether that took the painting of a window.
    pub(crate) fn advance(&mut self, paint: Paint<'_>, shadow: &mut Shadow<'_>) -> bool {
        let Some(cells) = self.next_window(shadow) else {
            self.end_sweep(shadow);
            return false;
        };
        self.painted.paint(&cells, shadow.grid(), self.now, paint);
        match self.progress.task {
            Task::Counting => self.count(&cells, shadow),
            _ => self.compose(&cells, shadow),
        }
        true
    }

    fn make(&mut self, next: Move, shadow: &mut Shadow<'_>) {
        match next {
            Move::Compose => *self.progress = Progress::of(Task::Composing),
            Move::Count => *self.progress = Progress::of(Task::Counting),
            Move::Switch(mode) => {
                self.drop_tiles(shadow);
                shadow.set_mode(mode);
                self.damage.insert_range(CellIndex::FIRST..CellIndex::end(shadow.grid()));
                *self.progress = Progress::of(Task::Composing);
            }
            Move::GiveUp => self.progress.task = Task::Done,
        }
    }

    fn next_window(&mut self, shadow: &mut Shadow<'_>) -> Option<Cells> {
        let (grid, cells) = (shadow.grid(), self.painted.capacity());
        match self.progress.task {
            Task::Composing => {
                let one_row =
                    shadow.scheme().mode == Mode::Mixed && shadow.graphics().is_sent_from_window();
                let limit = Limit { cells, rows: if one_row { 1 } else { grid.rows() } };
                self.progress.sweep.next_damaged(&self.damage, grid, limit)
            }
            Task::Counting if !self.progress.out_of_slots => {
                self.progress.sweep.next_of_all(grid, cells)
            }
            Task::Counting | Task::Done => None,
        }
    }

    fn end_sweep(&mut self, shadow: &mut Shadow<'_>) {
        let next = match self.progress.task {
            Task::Counting => {
                let tiles = self.cache.slots_in_use();
                // No cell shows the tiles that were only counted.
                self.cache.release_all();
                self.choice.after_count(tiles, self.cache.capacity(), self.now)
            }
            Task::Composing if self.progress.out_of_slots => self.choice.after_shortage(self.now),
            Task::Composing | Task::Done => return self.progress.task = Task::Done,
        };
        self.make(next, shadow);
    }

    /// Counts different tiles by taking slots for them. Mixed mode leaves the cache idle.
    fn count(&mut self, cells: &Cells, shadow: &mut Shadow<'_>) {
        let characters = shadow.scheme().characters;
        for (look, dots) in self.painted.cells_mut().take(cells.count()) {
            if let Need::Tile(tile) = attribute::need(look, dots, characters)
                && self.cache.acquire(&tile, shadow.tiles()).is_none()
            {
                self.progress.out_of_slots = true;
                return;
            }
        }
    }

    fn compose(&mut self, cells: &Cells, shadow: &mut Shadow<'_>) {
        let mode = shadow.scheme().mode;
        if self.painted.blinks() {
            self.note_blinking(cells, mode);
        }
        match mode {
            Mode::Attribute => self.compose_with_attributes(cells, shadow),
            Mode::Mixed => {
                cells.each_run(shadow.grid(), |run| {
                    self.damage.replace_mask(run.first, run.all(), 0);
                });
                mixed::compose(cells, &mut self.painted, self.now, shadow);
            }
        }
    }

    /// Cells that get no slot stay damaged.
    fn compose_with_attributes(&mut self, cells: &Cells, shadow: &mut Shadow<'_>) {
        let mut passed = 0;
        cells.each_run(shadow.grid(), |run| {
            let within = passed..passed + run.len;
            passed = within.end;
            let painted =
                self.painted.looks().get(within.clone()).zip(self.painted.dots().get(within));
            let damaged = self.damage.replace_mask(run.first, run.all(), 0);
            let Some(painted) = painted.filter(|_| damaged != 0) else { return };
            let lacking = attribute::compose(run, damaged, painted, &mut self.cache, shadow);
            if lacking != 0 {
                self.damage.insert_mask(run.first, lacking);
                self.progress.out_of_slots = true;
            }
        });
    }

    fn note_blinking(&mut self, cells: &Cells, mode: Mode) {
        for ((column, row), look) in cells.places().zip(self.painted.looks()) {
            if look.is_timed() || (look.blinks() && mode == Mode::Mixed) {
                self.blinking.include(column, row);
            }
        }
    }

    /// Makes each cell that shows a tile blank.
    fn drop_tiles(&mut self, shadow: &mut Shadow<'_>) {
        let blank = shadow.scheme().characters.blank();
        for cell in (0..shadow.grid().cells()).map(CellIndex::new) {
            if shadow.text().code(cell).slot().is_some() {
                shadow.text().set_code(cell, blank);
            }
        }
        self.cache.release_all();
    }
}
