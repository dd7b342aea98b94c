use super::length::Demand;
use crate::geometry::{Axis, Grid, Pitch, Rect, near};

/// Shares an area among demands that are first all added, and then all taken in the same order.
pub(super) struct Shares {
    area: Rect,
    axis: Axis,
    cell: Pitch,
    gap: i32,
    /// The room that is not yet taken or set aside.
    spare: i32,
    /// The sum of the weights that are still to be taken.
    weight: i32,
    /// Where the next slot begins.
    offset: i32,
    /// The demands that are still to be taken.
    waiting: u32,
}

impl Shares {
    pub(super) fn new(area: Rect, axis: Axis, gap: i32, grid: &Grid) -> Self {
        let (_, room) = area.along(axis);
        // Each demand sets a gap aside, which is one too many.
        let spare = room + gap;
        Self { area, axis, cell: grid.pitch(axis), gap, spare, weight: 0, offset: 0, waiting: 0 }
    }

    pub(super) fn add(&mut self, demand: Demand) {
        let fixed = if demand.grows() { 0 } else { demand.dots };
        self.spare = (self.spare - fixed - self.gap).max(0);
        self.weight = self.weight.saturating_add(demand.weight);
        self.waiting += 1;
    }

    pub(super) fn take(&mut self, demand: Demand) -> Rect {
        self.waiting = self.waiting.saturating_sub(1);
        let size = if demand.grows() { self.take_spare(demand.weight) } else { demand.dots };
        let slot = self.area.slice(self.axis, self.offset, size);
        self.offset = near(self.offset + size + self.gap);
        slot
    }

    /// Whole cells keep what follows on the grid. The last child takes the odd dots.
    fn take_spare(&mut self, weight: i32) -> i32 {
        let mut dots = self.spare;
        if self.waiting > 0 {
            let whole = self.weight.max(weight);
            let share = ((self.spare * weight) as u32).checked_div(whole as u32).unwrap_or(0);
            dots = self.cell.floor(share as i32);
        }
        self.spare -= dots;
        self.weight -= weight;
        dots
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weights_share_whole_cells_and_the_last_takes_the_odd_dots() {
        let grid = Grid::new(128, 64, 6);
        let mut shares = Shares::new(grid.screen(), Axis::Horizontal, 6, &grid);
        let demands = [(0, 1), (12, 0), (0, 2)].map(|(dots, weight)| Demand { dots, weight });
        demands.iter().for_each(|&demand| shares.add(demand));
        let slots = demands.map(|demand| shares.take(demand).along(Axis::Horizontal));
        assert_eq!(slots, [(0, 30), (36, 12), (54, 74)]);
    }
}
