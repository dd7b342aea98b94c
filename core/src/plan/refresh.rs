//! Repair in the background: resends the registers and then all RAM, a little in each update.

use super::planner::Planner;
use super::registers::Doubt;
use crate::bits::Member;
use crate::ram_map::{Layer, Offset};
use crate::shadow::Shadow;

#[derive(Debug)]
pub(crate) struct Refresh {
    bytes_per_update: u16,
    /// How far it has come through the layers that show, laid end to end.
    position: u16,
    /// As only [`set`](Self::set) names the code for a step, other firmware does not link it.
    step: Option<fn(&mut Self, &mut Planner, &mut Shadow<'_>)>,
}

impl Refresh {
    /// How often firmware that sleeps between updates is asked to wake for it.
    pub(crate) const INTERVAL_MS: u32 = 100;

    pub(crate) const OFF: Self = Self { bytes_per_update: 0, position: 0, step: None };

    pub(crate) const fn set(&mut self, bytes_per_update: u16) {
        self.bytes_per_update = bytes_per_update;
        self.step = if bytes_per_update > 0 { Some(Self::distrust_share) } else { None };
    }

    pub(crate) fn is_on(&self) -> bool {
        self.step.is_some()
    }

    /// Makes one update's share due, if it is on.
    pub(crate) fn advance(&mut self, planner: &mut Planner, shadow: &mut Shadow<'_>) {
        if let Some(step) = self.step {
            step(self, planner, shadow);
        }
    }

    fn distrust_share(&mut self, planner: &mut Planner, shadow: &mut Shadow<'_>) {
        // A lost command can have left the controller in auto mode.
        planner.doubt(if self.position == 0 { Doubt::Registers } else { Doubt::AutoMode });
        let start = usize::from(self.position);
        let end = start + usize::from(self.bytes_per_update);
        let mut passed = 0;
        for layer in Layer::ALL {
            let shown = shadow.end(layer).get();
            let within = |position: usize| Offset::new(position.saturating_sub(passed).min(shown));
            if shown == 0 {
                // This costs nothing until the layer shows again.
                shadow.distrust_all(layer);
            } else if within(start) < within(end) {
                shadow.distrust(layer, within(start)..within(end));
            }
            passed += shown;
        }
        self.position = if end < passed { end as u16 } else { 0 };
    }

    /// The updates that one round takes in the present mode.
    pub(crate) fn period(&self, shadow: &Shadow<'_>) -> Option<usize> {
        let total: usize = Layer::ALL.iter().map(|&layer| shadow.end(layer).get()).sum();
        self.is_on().then(|| total.div_ceil(self.bytes_per_update.into()))
    }
}
