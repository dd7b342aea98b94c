//! The plan: one stream of operations with no I/O in it, which can stop after any of them.
//!
//! A frame is composed and sent whole before the next one begins. Damage that arrives meanwhile
//! waits, so a value that changes all the time cannot starve the rest of the screen.

mod refresh;
mod setup;
mod spans;
mod transfer;

use core::ops::Range;

use crate::compose::{Chunk, Compositor, Paint};
use crate::ram_map::{Layer, RamMap};
use crate::{Mode, Op};
use refresh::Refresh;
use transfer::Transfer;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Idle,
    Composing,
    Sending,
    /// The bytes are out, and the mode may still need setting.
    Closing,
}

/// How far the stream has come.
pub(crate) struct Plan {
    phase: Phase,
    /// The index of the layer that is being sent, and what is left of it, or of its upper half.
    layer: u8,
    unsent: Range<u16>,
    /// Setup steps that are due before and after the frame's bytes.
    before: u16,
    after: u16,
    /// The mode that the controller is in.
    mode: Mode,
    /// Whether the controller holds what the shadow says. False while a step is under way.
    pub(crate) in_step: bool,
    pub(crate) map: RamMap,
    transfer: Transfer,
    pub(crate) refresh: Refresh,
}

impl Plan {
    pub(crate) const NEW: Self = Self {
        phase: Phase::Idle,
        layer: 0,
        unsent: 0..0,
        before: 0,
        after: 0,
        mode: Mode::Attribute,
        in_step: false,
        map: RamMap::NONE,
        transfer: Transfer::NONE,
        refresh: Refresh::OFF,
    };

    /// Starts over with the display off, so that RAM of unknown content never shows.
    pub(crate) fn start_up(&mut self, map: RamMap) {
        self.map = map;
        (self.in_step, self.before) = (false, setup::BLANK);
    }
}

pub(crate) struct Planner<'a> {
    pub(crate) plan: &'a mut Plan,
    /// Whether this update found a frame under way.
    resumed: bool,
    /// Whether this update has begun a frame of its own.
    begun: bool,
    pub(crate) compositor: Compositor<'a>,
}

impl<'a> Planner<'a> {
    #[inline(always)]
    pub(crate) fn new(plan: &'a mut Plan, compositor: Compositor<'a>) -> Self {
        Self { resumed: plan.phase != Phase::Idle, plan, begun: false, compositor }
    }

    /// Whether the stream has ended, as far as is known without going on.
    pub(crate) fn is_done(&self) -> bool {
        self.begun && self.plan.phase == Phase::Idle
    }

    /// The next step, if there is one that fits `budget`. `buffer` may hold its bytes.
    /// Until the caller confirms that it was sent, the controller's state counts as unknown.
    #[inline(always)]
    pub(crate) fn next<'b>(
        &'b mut self,
        paint: &mut dyn Paint,
        buffer: &'b mut Chunk,
        budget: usize,
    ) -> Option<Op<'b>> {
        if !self.plan.in_step {
            self.resync();
        }
        if budget < Op::LEAST_BUDGET {
            return None;
        }
        while self.plan.transfer.is_done() {
            if self.plan.phase == Phase::Idle {
                if core::mem::replace(&mut self.begun, true) || !self.begin_frame(paint) {
                    return None;
                }
            } else if self.plan.before != 0
                || self.plan.phase == Phase::Closing && self.plan.after != 0
            {
                self.plan.in_step = false;
                return Some(self.setup().map_or(Op::Recover, Op::Set));
            } else if self.plan.phase == Phase::Sending {
                self.find_span();
            } else if self.plan.phase == Phase::Closing {
                self.plan.phase = Phase::Idle;
            } else if let Some((layer, bytes)) = self
                .compositor
                .state
                .drawing
                .and_then(|drawing| (drawing.take_unshadowed)(&mut self.compositor))
            {
                self.plan.transfer.begin(layer, bytes, &self.plan.map);
            } else if self.compositor.compose_frame(paint) {
                self.begin_sending();
            }
        }
        self.plan.in_step = false;
        Some(self.plan.transfer.step(&self.compositor, budget - Op::SPAN_OVERHEAD, buffer))
    }

    /// Drops the frame under way, and plans to send every register and byte.
    #[inline(never)]
    fn resync(&mut self) {
        for &layer in &Layer::ALL {
            self.compositor.distrust(layer, 0..usize::MAX);
        }
        let plan = &mut *self.plan;
        (plan.phase, plan.transfer, plan.in_step) = (Phase::Idle, Transfer::NONE, true);
        plan.before |= setup::RECOVER | setup::REGISTERS;
        plan.after |= setup::MODE;
    }

    /// Returns whether the frame has anything to do.
    #[inline(never)]
    fn begin_frame(&mut self, paint: &mut dyn Paint) -> bool {
        if let Some(refresh) = self.plan.refresh.run {
            refresh(self);
        }
        let busy = self.compositor.begin_frame(paint) || self.plan.before != 0;
        if busy {
            self.plan.phase = Phase::Composing;
        }
        busy
    }

    fn begin_sending(&mut self) {
        let (plan, mode) = (&mut *self.plan, self.compositor.state.mode);
        (plan.phase, plan.layer, plan.unsent) = (Phase::Sending, 0, 0..0);
        if core::mem::replace(&mut plan.mode, mode) != mode {
            plan.after |= setup::HIDE_GRAPHICS | setup::MODE;
        }
    }

    /// Begins the transfer of the next span, or else closes the frame.
    #[inline(never)]
    fn find_span(&mut self) {
        let plan = &mut *self.plan;
        while let Some(&layer) = Layer::ALL.get(usize::from(plan.layer)) {
            let Range { start, end } = plan.unsent;
            if start < end
                && let Some(span) =
                    spans::first(self.compositor.dirty(layer), start.into()..end.into())
            {
                plan.unsent.start = span.end as u16;
                return plan.transfer.begin(layer, span, &plan.map);
            }
            let total = self.compositor.shown_bytes(layer) as u16;
            if end < total {
                // No span may cross from one half of a dual-scan panel to the other.
                let half = end == 0 && plan.map.is_split(layer);
                plan.unsent = end..total >> u8::from(half);
                continue;
            }
            // Only now that all of it has been sent.
            if start > 0 {
                self.compositor.dirty(layer).fill(0);
            }
            (plan.layer, plan.unsent) = (plan.layer + 1, 0..0);
        }
        plan.phase = Phase::Closing;
    }
}
