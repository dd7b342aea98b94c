//! The plan: one stream of operations with no I/O in it, which can stop after any of them.
//!
//! A frame is composed and sent whole before the next one begins. Damage that arrives meanwhile
//! waits, so a value that changes all the time cannot starve the rest of the screen.

mod refresh;
mod setup;
mod spans;
mod transfer;

use core::ops::Range;

use crate::compose::{Compositor, Paint};
use crate::ram_map::{Layer, RamMap};
use crate::{Mode, Op, Panel, bits};
use refresh::Refresh;
use transfer::Transfer;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Idle,
    Composing,
    Sending,
}

/// How far the stream has come.
pub(crate) struct Plan {
    phase: Phase,
    /// The index of the layer that is being sent, and the byte reached in it.
    layer: u8,
    offset: u16,
    /// Setup steps that are due before and after the frame's bytes.
    before: u16,
    after: u16,
    /// The mode that the controller is in.
    mode: Mode,
    /// Whether the controller holds what the shadow says. False while a step is under way.
    pub(crate) in_step: bool,
    transfer: Transfer,
    pub(crate) refresh: Refresh,
}

impl Plan {
    pub(crate) const NEW: Self = Self {
        phase: Phase::Idle,
        layer: 0,
        offset: 0,
        before: 0,
        after: 0,
        mode: Mode::Attribute,
        in_step: false,
        transfer: Transfer::NONE,
        refresh: Refresh::OFF,
    };

    /// Starts over with the display off, so that RAM of unknown content never shows.
    pub(crate) fn start_up(&mut self) {
        (self.in_step, self.before) = (false, setup::BLANK);
    }
}

pub(crate) struct Planner<'a> {
    pub(crate) plan: &'a mut Plan,
    panel: &'a Panel,
    /// Whether this update found a frame under way.
    resumed: bool,
    /// Whether this update has begun a frame of its own.
    begun: bool,
    pub(crate) compositor: Compositor<'a>,
}

impl<'a> Planner<'a> {
    #[inline(always)]
    pub(crate) fn new(plan: &'a mut Plan, panel: &'a Panel, compositor: Compositor<'a>) -> Self {
        Self { resumed: plan.phase != Phase::Idle, plan, panel, begun: false, compositor }
    }

    /// Whether the stream has ended, as far as is known without going on.
    pub(crate) fn is_done(&self) -> bool {
        self.begun && self.plan.phase == Phase::Idle
    }

    /// The next step, if there is one that fits `budget`. `buffer` holds its bytes.
    #[inline(never)]
    pub(crate) fn next<'b>(
        &mut self,
        paint: Paint<'_>,
        buffer: &'b mut [u8],
        budget: usize,
    ) -> Option<Op<'b>> {
        if !self.plan.in_step {
            self.resync();
        }
        if budget < if self.plan.transfer.is_streaming() { 1 } else { Op::MOST_WRITES } {
            return None;
        }
        while self.plan.transfer.is_done() {
            if self.plan.phase == Phase::Idle {
                if core::mem::replace(&mut self.begun, true) || !self.begin_frame(paint) {
                    return None;
                }
            } else if let steps @ 1.. = self.plan.before {
                self.plan.before &= steps - 1;
                return Some(self.setup(steps));
            } else if self.plan.phase == Phase::Composing {
                if let Some((layer, bytes)) = self.compositor.take_unshadowed() {
                    self.begin_transfer(layer, bytes);
                } else if self.compositor.compose_frame(paint) {
                    self.begin_sending();
                }
            } else if let Some(&layer) = Layer::ALL.get(usize::from(self.plan.layer)) {
                self.find_span(layer);
            } else if let steps @ 1.. = self.plan.after {
                self.plan.after &= steps - 1;
                return Some(self.setup(steps));
            } else {
                self.plan.phase = Phase::Idle;
            }
        }
        let room = budget.min(buffer.len());
        Some(self.plan.transfer.step(&self.compositor, &mut buffer[..room]))
    }

    fn map(&self) -> RamMap {
        RamMap::new(self.panel)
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
    fn begin_frame(&mut self, paint: Paint<'_>) -> bool {
        // An update that only finishes an earlier one adds no refresh, or a small budget would never end.
        if self.plan.refresh.bytes > 0 && (!self.resumed || self.compositor.is_damaged()) {
            self.refresh();
        }
        let busy = self.compositor.begin_frame(paint) || self.plan.before != 0;
        if busy {
            self.plan.phase = Phase::Composing;
        }
        busy
    }

    fn begin_sending(&mut self) {
        let (plan, mode) = (&mut *self.plan, self.compositor.state.mode);
        (plan.phase, plan.layer, plan.offset) = (Phase::Sending, 0, 0);
        if core::mem::replace(&mut plan.mode, mode) != mode {
            plan.after |= setup::HIDE_GRAPHICS | setup::MODE;
        }
    }

    /// Begins the transfer of the next span in `layer`, or moves on towards the next layer.
    #[inline(never)]
    fn find_span(&mut self, layer: Layer) {
        let (start, total) = (usize::from(self.plan.offset), self.compositor.shown_bytes(layer));
        let end = match self.panel.is_dual_scan().then(|| self.map().bytes_per_scan(layer)) {
            Some(Some(upper)) if start < upper => upper.min(total),
            _ => total,
        };
        let dirty = self.compositor.dirty(layer);
        if let Some(span) = spans::first(dirty, start..end) {
            bits::fill(dirty, span.clone(), false);
            self.plan.offset = span.end as u16;
            self.begin_transfer(layer, span);
        } else if end < total {
            self.plan.offset = end as u16;
        } else {
            (self.plan.layer, self.plan.offset) = (self.plan.layer + 1, 0);
        }
    }

    fn begin_transfer(&mut self, layer: Layer, bytes: Range<usize>) {
        self.plan.transfer = Transfer::new(layer, bytes, &self.map(), self.panel.is_dual_scan());
    }
}
