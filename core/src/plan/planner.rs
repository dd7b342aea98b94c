//! Walks through the steps of a frame.

use core::ops::Range;

use super::registers::{Doubt, Register, Registers};
use super::spans;
use super::steps::{FRAME, FROM_COMPOSE, Step};
use super::transfer::Transfer;
use crate::backend::{Mode, Op};
use crate::costs::Costs;
use crate::ram_map::{Layer, Offset};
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
    /// How many of the last steps of [`FRAME`] are still to do.
    steps_left: usize,
    registers: Registers,
    /// What is left of the present step's layer, or of its share for one half of the panel.
    unplanned: Range<Offset>,
    transfer: Transfer,
    /// Whether the controller holds what the shadow says. False while an operation is under way.
    in_step: bool,
}

impl Planner {
    pub(crate) const NEW: Self = Self {
        steps_left: 0,
        registers: Registers::NEW,
        unplanned: Offset::FIRST..Offset::FIRST,
        transfer: Transfer::NONE,
        in_step: false,
    };

    /// Starts over with the display off, so that RAM of unknown content never shows.
    pub(crate) fn start_up(&mut self) {
        self.registers.doubt(Doubt::StartUp);
        self.lose_step();
    }

    pub(crate) const fn set_dark(&mut self, dark: bool) {
        self.registers.set_dark(dark);
    }

    pub(crate) const fn is_to_be_dark(&self) -> bool {
        self.registers.is_to_be_dark()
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
        self.doubt(Doubt::Registers);
        self.steps_left = 0;
        self.transfer = Transfer::NONE;
        self.in_step = true;
    }

    pub(super) fn doubt(&mut self, doubt: Doubt) {
        self.registers.doubt(doubt);
    }

    pub(crate) fn is_resting(&self) -> bool {
        self.steps_left == 0
    }

    /// Whether a frame is needed even if no cell is damaged.
    pub(crate) fn is_due(&self) -> bool {
        !self.in_step || self.registers.need_a_frame()
    }

    pub(crate) fn begin_frame(&mut self) {
        self.steps_left = if self.registers.need_a_frame() { FRAME.len() } else { FROM_COMPOSE };
        self.unplanned = Offset::FIRST..Offset::FIRST;
    }

    /// Notes that the shadow holds the frame.
    pub(crate) fn composed(&mut self, shadow: &mut Shadow<'_>) {
        // Slots may have been lent, and taken back for mixed mode, before the panel knew of it.
        let keeps_all_meanings = shadow.scheme().mode() == Mode::Mixed && !self.registers.lends();
        if keeps_all_meanings || !self.registers.is_watched() {
            shadow.end_blanking();
        }
        self.steps_left -= 1;
    }

    /// Passes the steps that have nothing to do.
    pub(crate) fn next(&mut self, shadow: &mut Shadow<'_>, costs: &Costs) -> Next {
        while self.transfer.is_done() {
            match self.step() {
                Some(Step::Set(register)) if self.registers.is_due(register, shadow.scheme()) => {
                    break;
                }
                Some(Step::Set(_)) => self.steps_left -= 1,
                Some(Step::Compose) => match shadow.graphics().take_urgent(costs.free_gap()) {
                    Some(bytes) => {
                        self.transfer = Transfer::new(Layer::Graphics, bytes, shadow.map())
                    }
                    None => return Next::Compose,
                },
                Some(Step::Send(layer)) => self.plan_span(layer, shadow, costs),
                Some(Step::End) | None => {
                    self.steps_left = 0;
                    self.registers.end_frame(shadow.scheme());
                    shadow.end_blanking();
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
        self.registers.set(register, shadow)
    }

    pub(crate) fn confirm(&mut self) {
        self.in_step = true;
    }

    fn step(&self) -> Option<Step> {
        FRAME.get(FRAME.len() - self.steps_left).copied()
    }

    /// Begins the transfer of the layer's next span, or else goes on to what follows.
    fn plan_span(&mut self, layer: Layer, shadow: &mut Shadow<'_>, costs: &Costs) {
        if !self.unplanned.is_empty()
            && let Some(span) = spans::first(&shadow.dirty(layer), self.unplanned.clone(), costs)
        {
            self.unplanned.start = span.end;
            self.transfer = Transfer::new(layer, span, shadow.map());
            return;
        }
        let (done, end) = (self.unplanned.end, shadow.end(layer));
        if done < end {
            // No span may cross from one half of a dual-scan panel to the other.
            let divide = shadow.map().divide(layer).filter(|&divide| done < divide);
            self.unplanned = done..divide.unwrap_or(end).min(end);
            return;
        }
        let has_sent_any = self.unplanned.start > Offset::FIRST;
        if has_sent_any {
            shadow.trust(layer);
        }
        self.unplanned = Offset::FIRST..Offset::FIRST;
        self.steps_left -= 1;
    }
}
