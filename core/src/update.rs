//! One call's share of the work on the chip's side: a stream of operations, which blocking, async
//! and budgeted updates all consume.

use crate::backend::Op;
use crate::compose::{Compositor, Paint};
use crate::outcome::{Flush, UpdateError};
use crate::plan::{Next, Planner, Refresh};
use crate::shadow::{Chunk, Shadow};
use crate::tree::Shown;

/// The parts that a frame passes through.
pub(crate) struct Parts<'a> {
    pub(crate) shown: &'a mut Shown,
    pub(crate) compositor: Compositor<'a>,
    pub(crate) shadow: Shadow<'a>,
    pub(crate) planner: &'a mut Planner,
    pub(crate) refresh: &'a mut Refresh,
}

/// Finishes the frame that is under way, if there is one, and then makes one more.
pub(crate) struct Update<'a, 'p> {
    parts: &'a mut Parts<'p>,
    /// The bus writes that it may still send.
    budget: usize,
    found_a_frame: bool,
    has_begun_a_frame: bool,
    buffer: Chunk,
}

impl<'a, 'p> Update<'a, 'p> {
    pub(crate) fn new(parts: &'a mut Parts<'p>, budget: usize) -> Self {
        parts.planner.regain_step(&mut parts.shadow);
        let found_a_frame = !parts.planner.is_resting();
        Self { parts, budget, found_a_frame, has_begun_a_frame: false, buffer: Chunk::default() }
    }

    /// The next operation, if there is one and the budget allows it.
    /// [`confirm`](Self::confirm) it when it has been sent.
    pub(crate) fn next_op(&mut self, paint: Paint<'_>) -> Option<Op<'_>> {
        loop {
            if self.parts.planner.is_resting() && !self.begin_frame() {
                return None;
            }
            let Parts { shown, compositor, shadow, planner, .. } = self.parts;
            match planner.next(shadow) {
                Next::Compose if compositor.is_done() => planner.composed(shadow),
                Next::Compose => drop(compositor.advance(paint, shadow)),
                Next::Op if self.budget < Op::LEAST_BUDGET => return None,
                Next::Op => break,
                Next::Rest => shown.frame_shown(),
            }
        }
        let Parts { compositor, shadow, planner, .. } = self.parts;
        let op = planner.take_op(shadow, compositor.window(), self.budget, &mut self.buffer);
        self.budget -= op.writes();
        Some(op)
    }

    pub(crate) fn confirm(&mut self) {
        self.parts.planner.confirm();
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
        let Parts { shown, compositor, shadow, planner, refresh } = self.parts;
        // A call that only finishes a frame adds no refresh, or a small budget would never be done.
        if refresh.is_on() && (!self.found_a_frame || compositor.is_damaged()) {
            refresh.advance(planner, shadow);
        }
        shown.frame_begun();
        compositor.begin_frame(shadow);
        let has_work = !compositor.is_done() || planner.is_due();
        if has_work {
            planner.begin_frame();
        } else {
            shown.frame_shown();
        }
        has_work
    }
}
