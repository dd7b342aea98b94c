//! One call's share of the work on the chip's side: a stream of operations, which blocking, async
//! and budgeted updates all consume.

use crate::backend::Op;
use crate::compose::{Compositor, Paint, Terms};
use crate::costs::Costs;
use crate::outcome::{Flush, UpdateError};
use crate::plan::{Next, Planner, Refresh};
use crate::shadow::{Chunk, Shadow};
use crate::tree::Shown;

/// A call may paint one window for this much of its budget, and at least one.
const WRITES_PER_WINDOW: usize = 64;

/// The parts that a frame passes through.
pub(crate) struct Parts<'a> {
    pub(crate) shown: &'a mut Shown,
    pub(crate) compositor: Compositor<'a>,
    pub(crate) shadow: Shadow<'a>,
    pub(crate) planner: &'a mut Planner,
    pub(crate) refresh: &'a mut Refresh,
    /// Kept apart from [`Update`], so that firmware with no budget links no code for one.
    pub(crate) buffer: Chunk,
}

/// Finishes the frame that is under way, if there is one, and then makes one more.
pub(crate) struct Update<'a, 'p> {
    parts: &'a mut Parts<'p>,
    /// The bus writes that it may still send.
    budget: usize,
    /// The windows that it may still paint.
    windows: usize,
    costs: &'a Costs,
    terms: Terms,
    found_a_frame: bool,
    has_begun_a_frame: bool,
}

impl<'a, 'p> Update<'a, 'p> {
    pub(crate) fn new(parts: &'a mut Parts<'p>, budget: usize, costs: &'a Costs) -> Self {
        parts.planner.regain_step(&mut parts.shadow);
        let found_a_frame = !parts.planner.is_resting();
        let windows = (budget / WRITES_PER_WINDOW).max(1);
        let terms = Terms { is_budgeted: budget < usize::MAX, free_gap: costs.free_gap() };
        Self { parts, budget, windows, costs, terms, found_a_frame, has_begun_a_frame: false }
    }

    /// The next operation, if there is one and the budget allows it.
    /// [`report`](Self::report) whether it was sent.
    pub(crate) fn next_op(&mut self, paint: Paint<'_>) -> Option<Op<'_>> {
        loop {
            if self.parts.planner.is_resting() && !self.begin_frame() {
                return None;
            }
            let Parts { compositor, shadow, planner, .. } = self.parts;
            match planner.next(shadow, self.costs) {
                Next::Compose => match compositor.next_window(self.terms, shadow) {
                    None => planner.composed(shadow),
                    Some(_) if self.windows == 0 => return None,
                    Some(cells) => {
                        self.windows -= 1;
                        compositor.paint_window(&cells, paint, shadow);
                    }
                },
                Next::Op if self.budget < Op::LEAST_BUDGET => return None,
                Next::Op => break,
                Next::Rest => self.end_frame(),
            }
        }
        let Parts { compositor, shadow, planner, buffer, .. } = self.parts;
        let op = planner.take_op(shadow, compositor.window(), self.budget, buffer);
        self.budget -= op.writes();
        Some(op)
    }

    pub(crate) fn report<E>(&mut self, sent: Result<(), E>) -> Result<(), UpdateError<E>> {
        match sent {
            Ok(()) => self.parts.planner.confirm(),
            Err(_) => self.parts.shown.frame_failed(),
        }
        sent.map_err(UpdateError::Backend)
    }

    /// How far it came, once there is no next operation.
    pub(crate) fn outcome<E>(&self) -> Result<Flush, UpdateError<E>> {
        if !self.parts.planner.is_resting() {
            Ok(Flush::Pending)
        } else if self.parts.compositor.is_out_of_slots() {
            Err(UpdateError::TooManyTiles)
        } else {
            Ok(Flush::Done)
        }
    }

    /// Returns whether there is a new frame with anything to do.
    fn begin_frame(&mut self) -> bool {
        if core::mem::replace(&mut self.has_begun_a_frame, true) {
            return false;
        }
        let Parts { shown, compositor, shadow, planner, refresh, .. } = self.parts;
        // A call that only finishes a frame adds no refresh, or a small budget would never be done.
        if !self.found_a_frame || compositor.is_damaged() {
            refresh.advance(planner, shadow);
        }
        shown.frame_begun();
        let has_work = compositor.begin_frame(self.terms, shadow) || planner.is_due();
        if has_work {
            planner.begin_frame();
        } else {
            self.end_frame();
        }
        has_work
    }

    fn end_frame(&mut self) {
        if !self.parts.planner.is_to_be_dark() {
            self.parts.shown.frame_shown();
        }
    }
}
