//! Takes a frame from damage to shadow, one window at a time.

use super::blinking::Blinking;
use super::census::Census;
use super::lending::Lender;
use super::mode_choice::{ModeChoice, Move, Room};
use super::sweep::{Shape, Sweep};
use super::tile_cache::{Guard, TileCache};
use super::{attribute, lending, mixed};
use crate::backend::Mode;
use crate::bits::Bits;
use crate::canvas::{Canvas, Painted};
use crate::geometry::{CellIndex, Cells};
use crate::shadow::{Blanking, Shadow, Slot};
use crate::tile::Tile;
use crate::time::Millis;

/// Paints the page on a canvas.
pub(crate) type Paint<'a> = &'a mut dyn FnMut(&mut Canvas<'_>);

/// What a frame must allow for on its way out.
#[derive(Clone, Copy)]
pub(crate) struct Terms {
    /// It may stand half sent on the glass for long.
    pub(crate) is_budgeted: bool,
    /// Clean bytes that are cheaper to resend than to skip.
    pub(crate) free_gap: usize,
}

/// How far a frame's composing has come.
#[derive(Debug)]
pub(crate) struct Progress {
    task: Task,
    sweep: Sweep,
    census: Census,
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
        Self { task, sweep: Sweep::START, census: Census::NEW, out_of_slots: false }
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
    lender: Option<Lender>,
    now: Millis,
}

impl<'a> Compositor<'a> {
    pub(crate) fn new(
        (progress, choice, blinking): (&'a mut Progress, &'a mut ModeChoice, &'a mut Blinking),
        damage: Bits<'a, CellIndex>,
        painted: Painted<'a>,
        cache: TileCache<'a>,
        lender: Option<Lender>,
        now: Millis,
    ) -> Self {
        Self { progress, choice, blinking, damage, painted, cache, lender, now }
    }

    /// Starts anew, for another panel or other characters.
    pub(crate) fn reset(&mut self) {
        *self.blinking = Blinking::NONE;
        self.damage.clear();
        self.cache.release_all();
    }

    pub(crate) fn is_damaged(&self) -> bool {
        !self.damage.is_empty()
    }

    /// Whether the frame left cells blank for want of a slot.
    pub(crate) fn is_out_of_slots(&self) -> bool {
        self.progress.out_of_slots
    }

    /// The dots that were painted last.
    pub(crate) fn window(&self) -> &[Tile] {
        self.painted.dots()
    }

    /// Returns whether there is anything to compose.
    pub(crate) fn begin_frame(&mut self, terms: Terms, shadow: &mut Shadow<'_>) -> bool {
        if shadow.scheme().mode() == Mode::Mixed {
            shadow.graphics().damage_lost(&mut self.damage);
            // A count that was cut short still holds its slots.
            if self.progress.task == Task::Counting {
                self.cache.release_all();
            }
        }
        let is_damaged = self.is_damaged();
        let first = self.choice.first_move(shadow.scheme(), is_damaged, self.now);
        if first == Move::Compose && !is_damaged {
            self.progress.task = Task::Done;
            self.progress.out_of_slots = false;
            return false;
        }
        if terms.is_budgeted {
            self.cache.begin_guard()
        } else {
            self.cache.end_guard()
        }
        self.make(first, shadow);
        true
    }

    /// Goes on with the frame, up to where it needs a window painted. Returns that window.
    pub(crate) fn next_window(&mut self, terms: Terms, shadow: &mut Shadow<'_>) -> Option<Cells> {
        let (grid, most) = (shadow.grid(), self.painted.capacity());
        loop {
            let Progress { task, sweep, out_of_slots, .. } = *self.progress;
            let window = match task {
                Task::Done => return None,
                Task::Counting => sweep.next_of_all(grid, most).filter(|_| !out_of_slots),
                Task::Composing => {
                    sweep.next_damaged(&self.damage, grid, most, self.shape(terms, shadow))
                }
            };
            if window.is_some() {
                return window;
            }
            let next = match task {
                Task::Counting => self.end_count(shadow),
                _ => self.end_sweep(shadow),
            };
            self.make(next, shadow);
        }
    }

    /// Paints the next window, and composes or counts it.
    pub(crate) fn paint_window(
        &mut self,
        cells: &Cells,
        paint: Paint<'_>,
        shadow: &mut Shadow<'_>,
    ) {
        self.progress.sweep = Sweep::after(cells);
        self.painted.paint(cells, shadow.grid(), self.now, paint);
        if let Some(turn) = shadow.turn() {
            self.painted.turn(cells.count(), turn, shadow.grid());
        }
        if self.progress.task == Task::Composing {
            return self.compose(cells, shadow);
        }
        let census = &mut self.progress.census;
        let (looks, dots) = self.painted.cells(0..cells.count());
        self.progress.out_of_slots = !looks
            .iter()
            .zip(dots)
            .all(|(&look, dots)| census.count(look, dots, &mut self.cache, shadow));
    }

    fn shape(&self, terms: Terms, shadow: &mut Shadow<'_>) -> Shape {
        let columns = shadow.grid().columns();
        if shadow.scheme().mode() == Mode::Attribute || !shadow.graphics().is_sent_from_window() {
            return Shape::Any;
        }
        // The eight lines of a whole row are one span, and those of a part of it are eight.
        let whole_rows_pay = terms.free_gap >= columns && self.painted.capacity() >= columns;
        if whole_rows_pay { Shape::WholeRow } else { Shape::InOneRow }
    }

    fn end_count(&mut self, shadow: &mut Shadow<'_>) -> Move {
        let (mode, can_lend) = (shadow.scheme().mode(), self.lender.is_some());
        let (tiles, slots) = self.progress.census.finish(&mut self.cache, mode, can_lend);
        self.choice.after_count(tiles, slots, self.now)
    }

    fn end_sweep(&mut self, shadow: &mut Shadow<'_>) -> Move {
        let mut room = Room::Enough;
        if self.cache.guard() == Guard::Broken {
            shadow.blank_first(Blanking::Tiles);
            room = Room::Cramped;
        }
        if self.progress.out_of_slots {
            room = Room::Lacking;
        }
        self.choice.after_sweep(room, self.lender.is_some(), shadow.scheme(), self.now)
    }

    fn make(&mut self, next: Move, shadow: &mut Shadow<'_>) {
        let mut task = Task::Composing;
        match next {
            Move::Compose => {}
            Move::Count => task = Task::Counting,
            Move::Lend => {
                if let Some(lend) = self.lender {
                    lend(&mut self.cache, shadow);
                }
            }
            Move::Switch(mode) => {
                let kept_slots = if mode == Mode::Attribute { Slot::UPPER_HALF } else { 0 };
                lending::vacate(kept_slots, &mut self.cache, shadow);
                shadow.switch(mode);
                self.damage.insert_range(CellIndex::FIRST..CellIndex::end(shadow.grid()));
            }
            Move::Finish => return self.progress.task = Task::Done,
        }
        *self.progress = Progress::of(task);
    }

    fn compose(&mut self, cells: &Cells, shadow: &mut Shadow<'_>) {
        let mode = shadow.scheme().mode();
        if self.painted.blinks() {
            self.note_blinking(cells, mode);
        }
        let mut passed = 0;
        cells.each_run(shadow.grid(), |run| {
            let damaged = self.damage.replace_mask(run.first, run.all(), 0);
            let (looks, dots) = self.painted.cells(passed..passed + run.len);
            passed += run.len;
            if mode == Mode::Mixed {
                mixed::compose(run, (looks, dots), self.now, shadow);
            } else if damaged != 0 {
                let lacking =
                    attribute::compose(run, damaged, (looks, dots), &mut self.cache, shadow);
                // Cells that get no slot stay damaged.
                if lacking != 0 {
                    self.damage.insert_mask(run.first, lacking);
                    self.progress.out_of_slots = true;
                }
            }
        });
        if mode == Mode::Mixed {
            let grid = shadow.grid();
            shadow.graphics().set(cells, self.painted.cells(0..passed).1, grid);
        }
    }

    fn note_blinking(&mut self, cells: &Cells, mode: Mode) {
        for ((column, row), look) in cells.places().zip(self.painted.cells(0..cells.count()).0) {
            if look.is_timed() || (look.blinks() && mode == Mode::Mixed) {
                self.blinking.include(column, row);
            }
        }
    }
}
