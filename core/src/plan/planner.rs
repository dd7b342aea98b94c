//! Walks through the steps of a frame.

use super::spans;
use super::steps::{Due, FRAME, Register, Step};
use super::transfer::Transfer;
use crate::backend::{Mode, Op};
use crate::ram_map::{Layer, Offset, RamMap};
use crate::shadow::{Chunk, Shadow};
use crate::tile::Tile;

/// What a frame needs next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Next {
    /// [`Planner::take_op`] has an operation.
    Op,
    /// The compositor must go on. Call [`Planner::composed`] when it is done.
    Compose,
    /// The frame has been sent.
    Rest,
}

/// Sends one frame whole before the next begins. Damage that arrives meanwhile waits, so a value
/// that changes all the time cannot starve the rest of the screen.
#[derive(Debug)]
pub(crate) struct Planner {
    map: RamMap,
    /// How many of the last steps of [`FRAME`] are still to do.
    steps_left: usize,
    due: Due,
    /// How much of the present step's layer has been planned.
    planned: Offset,
    transfer: Transfer,
    /// The mode of the latest frame.
    mode: Mode,
    /// Whether the controller holds what the shadow says. False while an operation is under way.
    in_step: bool,
}

impl Planner {
    pub(crate) const NEW: Self = Self {
        map: RamMap::NONE,
        steps_left: 0,
        due: Due::NOTHING,
        planned: Offset::FIRST,
        transfer: Transfer::NONE,
        mode: Mode::Attribute,
        in_step: false,
    };

    /// Starts over with the display off, so that RAM of unknown content never shows.
    pub(crate) fn start_up(&mut self, map: RamMap) {
        self.map = map;
        self.due.start_up = true;
        self.lose_step();
    }

    pub(crate) fn map(&self) -> &RamMap {
        &self.map
    }

    /// Notes that the controller may be in any state.
    pub(crate) const fn lose_step(&mut self) {
        self.in_step = false;
    }

    /// If step was lost, drops the frame under way, and makes every register and byte due.
    pub(crate) fn regain_step(&mut self, shadow: &mut Shadow<'_>) {
        if self.in_step {
            return;
        }
        Layer::ALL.iter().for_each(|&layer| shadow.distrust_all(layer));
        shadow.graphics().drop_urgent();
        self.repeat_registers();
        self.steps_left = 0;
        self.transfer = Transfer::NONE;
        self.in_step = true;
    }

    /// Makes the next frame begin by leaving auto mode.
    pub(super) fn recover(&mut self) {
        self.due.recovery = true;
    }

    /// Makes the next frame set every register.
    pub(super) fn repeat_registers(&mut self) {
        self.recover();
        self.due.registers = true;
    }

    pub(crate) fn is_resting(&self) -> bool {
        self.steps_left == 0
    }

    /// Whether a frame is needed even if no cell is damaged.
    pub(crate) fn is_due(&self) -> bool {
        self.due != Due::NOTHING
    }

    pub(crate) fn begin_frame(&mut self) {
        self.steps_left = FRAME.len();
        self.planned = Offset::FIRST;
    }

    /// Notes that the shadow holds the frame.
    pub(crate) fn composed(&mut self, shadow: &Shadow<'_>) {
        let mode = shadow.scheme().mode;
        self.due.new_mode |= mode != self.mode;
        self.mode = mode;
        self.steps_left -= 1;
    }

    /// Passes the steps that have nothing to do.
    pub(crate) fn next(&mut self, shadow: &mut Shadow<'_>) -> Next {
        while self.transfer.is_done() {
            match self.step() {
                Some(Step::Set(register)) if register.is_due(&self.due) => break,
                Some(Step::Set(_)) => self.steps_left -= 1,
                Some(Step::Compose) => match shadow.graphics().take_urgent() {
                    Some(bytes) => self.transfer = Transfer::new(Layer::Graphics, bytes, &self.map),
                    None => return Next::Compose,
                },
                Some(Step::Send(layer)) => self.plan_span(layer, shadow),
                Some(Step::End) | None => {
                    self.steps_left = 0;
                    self.due = Due::NOTHING;
                    return Next::Rest;
                }
            }
        }
        Next::Op
    }

    /// The operation that [`next`](Self::next) found, cut to `budget` bus writes. Step is lost
    /// until [`confirm`](Self::confirm) says that it was sent.
    pub(crate) fn take_op<'a>(
        &mut self,
        shadow: &'a Shadow<'_>,
        window: &[Tile],
        budget: usize,
        buffer: &'a mut Chunk,
    ) -> Op<'a> {
        self.lose_step();
        if !self.transfer.is_done() {
            return self.transfer.next_piece(shadow, window, budget - Op::SPAN_OVERHEAD, buffer);
        }
        let register = match self.step() {
            Some(Step::Set(register)) => register,
            _ => Register::Recover,
        };
        self.steps_left -= 1;
        register.op(shadow, &self.map)
    }

    pub(crate) fn confirm(&mut self) {
        self.in_step = true;
    }

    fn step(&self) -> Option<Step> {
        FRAME.get(FRAME.len() - self.steps_left).copied()
    }

    /// Begins the transfer of the layer's next span, or else goes on to what follows.
    fn plan_span(&mut self, layer: Layer, shadow: &mut Shadow<'_>) {
        let end = shadow.end(layer);
        // No span may cross from one half of a dual-scan panel to the other.
        let reach = self
            .map
            .divide(layer)
            .filter(|&divide| self.planned < divide)
            .map_or(end, |divide| divide.min(end));
        let unplanned = self.planned..reach;
        let dirty = shadow.dirty(layer).filter(|_| !unplanned.is_empty());
        if let Some(span) = dirty.and_then(|dirty| spans::first(dirty, unplanned)) {
            self.planned = span.end;
            self.transfer = Transfer::new(layer, span, &self.map);
        } else if reach < end {
            self.planned = reach;
        } else {
            if self.planned > Offset::FIRST {
                shadow.trust(layer);
            }
            self.planned = Offset::FIRST;
            self.steps_left -= 1;
        }
    }
}
