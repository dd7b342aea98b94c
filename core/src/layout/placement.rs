use super::{Demand, Length};
use crate::geometry::{Align, Axis, Grid, Rect};

/// What a page said about where one widget or group goes. Arrays are indexed by axis.
#[derive(Clone, Copy)]
pub(crate) struct Placement {
    /// Changes with any other field, so that a change is cheap to notice. Zero if nothing was said.
    pub(crate) print: u32,
    pub(crate) length: [Option<Length>; 2],
    pub(crate) offset: [u16; 2],
    pub(crate) align: [Option<Align>; 2],
    /// In cells, as is the gap.
    pub(crate) padding: [u8; 2],
    pub(crate) gap: u8,
    pub(crate) transparent: bool,
}

impl Placement {
    pub(crate) const NONE: Self = Self {
        print: 0,
        length: [None; 2],
        offset: [0; 2],
        align: [None; 2],
        padding: [0; 2],
        gap: 0,
        transparent: false,
    };

    fn padding(&self, axis: Axis, grid: &Grid) -> i32 {
        i32::from(self.padding[axis as usize]) * grid.cell(axis)
    }

    /// What the parent must allow for. `content` is asked only if it matters.
    pub(crate) fn demand(
        &self,
        axis: Axis,
        grid: &Grid,
        content: &mut dyn FnMut(Axis) -> Demand,
    ) -> Demand {
        let mut demand = match self.length[axis as usize] {
            Some(Length::Dots(dots)) => Demand { dots: dots.into(), weight: 0 },
            Some(Length::Cells(cells)) => {
                Demand { dots: i32::from(cells) * grid.cell(axis), weight: 0 }
            }
            Some(Length::Fill(weight)) => Demand { dots: 0, weight: weight.into() },
            length => {
                let Demand { dots, weight } = content(axis);
                Demand {
                    dots: dots + 2 * self.padding(axis, grid),
                    weight: if length.is_some() { 0 } else { weight },
                }
            }
        };
        demand.dots += i32::from(self.offset[axis as usize]);
        demand
    }

    /// The part of `slot` that the content gets. It stretches unless it has a size or alignment.
    pub(crate) fn area(
        &self,
        mut slot: Rect,
        grid: &Grid,
        content: &mut dyn FnMut(Axis) -> Demand,
    ) -> Rect {
        if self.print == 0 {
            return slot;
        }
        for &axis in &[Axis::Horizontal, Axis::Vertical] {
            let (align, offset) =
                (self.align[axis as usize], i32::from(self.offset[axis as usize]));
            let room = slot.along(axis).1;
            let mut size = room;
            if align.is_some() || self.length[axis as usize].is_some() {
                let demand = self.demand(axis, grid, content);
                if demand.weight == 0 {
                    size = demand.dots.min(room);
                }
            }
            let (lead, padding) = (
                grid.floor(axis, align.unwrap_or_default().offset(room - size)),
                self.padding(axis, grid),
            );
            slot = slot.slice(axis, lead + offset + padding, size - offset - 2 * padding);
        }
        slot
    }
}
