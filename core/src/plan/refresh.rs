//! Background refresh: resends the registers and then all RAM in turn, a little in each update.

use super::{Planner, setup};
use crate::ram_map::Layer;

pub(crate) struct Refresh {
    /// `None` while it is off. It is a pointer so that only firmware that switches it on links it.
    pub(super) run: Option<fn(&mut Planner<'_>)>,
    bytes_per_update: u16,
    /// How far it has come through the layers that show, laid end to end.
    position: u16,
}

impl Refresh {
    pub(super) const OFF: Self = Self { run: None, bytes_per_update: 0, position: 0 };

    pub(crate) const fn set(&mut self, bytes_per_update: u16) {
        self.bytes_per_update = bytes_per_update;
        self.run = if bytes_per_update > 0 { Some(|planner| planner.refresh()) } else { None };
    }
}

impl Planner<'_> {
    /// Marks this update's share as dirty.
    fn refresh(&mut self) {
        // An update that only finishes an earlier one adds no refresh, or a small budget would never end.
        if self.resumed && !self.compositor.is_damaged() {
            return;
        }
        let Refresh { bytes_per_update: bytes, position, .. } = self.plan.refresh;
        // A lost command can leave the controller in auto mode, where it would take addresses as data.
        self.plan.before |=
            if position == 0 { setup::RECOVER | setup::REGISTERS } else { setup::RECOVER };
        self.plan.after |= if position == 0 { setup::MODE } else { 0 };

        let (start, end) = (usize::from(position), usize::from(position) + usize::from(bytes));
        let mut passed = 0;
        for &layer in &Layer::ALL {
            let shown = self.compositor.shown_bytes(layer);
            if shown == 0 {
                // This costs nothing until the layer shows again.
                self.compositor.distrust(layer, 0..usize::MAX);
            } else if start < passed + shown && end > passed {
                self.compositor
                    .distrust(layer, start.saturating_sub(passed)..shown.min(end - passed));
            }
            passed += shown;
        }
        self.plan.refresh.position = if end < passed { end as u16 } else { 0 };
    }

    /// The updates that one round of the refresh takes in the present mode.
    pub(crate) fn refresh_period(&self) -> Option<usize> {
        let total: usize = Layer::ALL.iter().map(|&layer| self.compositor.shown_bytes(layer)).sum();
        (self.plan.refresh.bytes_per_update > 0)
            .then(|| total.div_ceil(self.plan.refresh.bytes_per_update.into()))
    }
}
