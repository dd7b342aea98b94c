use super::{Child, Demand, Length, VisitChild};
use crate::geometry::{Align, Axis, Grid, Rect};

type Wrap = fn(&Placement, &Grid, &mut dyn Child, &mut dyn VisitChild);

/// What a page said about where one widget or group goes. Arrays are indexed by axis.
#[derive(Clone, Copy)]
pub(crate) struct Placement {
    /// Changes with any other field, so that a change is cheap to notice. Zero if nothing was said.
    pub(crate) print: u32,
    /// Applies the other fields. It is a pointer so that only pages that set them link it.
    wrap: Option<Wrap>,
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
        wrap: None,
        length: [None; 2],
        offset: [0; 2],
        align: [None; 2],
        padding: [0; 2],
        gap: 0,
        transparent: false,
    };

    #[inline(never)]
    pub(crate) fn clear(&mut self) {
        *self = Self::NONE;
    }

    /// Shows `visitor` the child as this placement makes it.
    pub(crate) fn present(
        &self,
        grid: &Grid,
        content: &mut dyn Child,
        visitor: &mut dyn VisitChild,
    ) {
        match self.wrap {
            Some(wrap) => wrap(self, grid, content, visitor),
            None => visitor.visit(content),
        }
    }

    /// Notes that a field has been set, to `value`.
    #[inline(never)]
    pub(crate) fn touch(&mut self, field: u32, value: u32) {
        self.print = mix(self.print.wrapping_add(field), value) | 1;
        self.wrap = Some(|placement, &grid, content, visitor| {
            visitor.visit(&mut Placed { placement, grid, content })
        });
    }

    fn padding(&self, axis: Axis, grid: &Grid) -> i32 {
        i32::from(self.padding[axis as usize]) * grid.cell(axis)
    }
}

/// A child with the placement that its page gave it.
struct Placed<'a> {
    placement: &'a Placement,
    grid: Grid,
    content: &'a mut dyn Child,
}

impl Child for Placed<'_> {
    #[inline(never)]
    fn demand(&mut self, axis: Axis) -> Demand {
        let length = self.placement.length[axis as usize];
        let mut demand =
            length.and_then(|length| length.demand(axis, &self.grid)).unwrap_or_else(|| {
                let Demand { dots, weight } = self.content.demand(axis);
                Demand {
                    dots: dots + 2 * self.placement.padding(axis, &self.grid),
                    weight: if length.is_some() { 0 } else { weight },
                }
            });
        demand.dots += i32::from(self.placement.offset[axis as usize]);
        demand
    }

    /// The content stretches over the slot, unless it has a size or an alignment.
    fn place(&mut self, slot: Rect) {
        let across = self.narrow(slot, Axis::Horizontal);
        let area = self.narrow(across, Axis::Vertical);
        self.content.place(area);
    }
}

impl Placed<'_> {
    #[inline(never)]
    fn narrow(&mut self, slot: Rect, axis: Axis) -> Rect {
        let placement = self.placement;
        let (align, offset) =
            (placement.align[axis as usize], i32::from(placement.offset[axis as usize]));
        let room = slot.along(axis).1;
        let mut size = room;
        if align.is_some() || placement.length[axis as usize].is_some() {
            let demand = self.demand(axis);
            if demand.weight == 0 {
                size = demand.dots.min(room);
            }
        }
        let (lead, padding) = (
            self.grid.floor(axis, align.unwrap_or_default().offset(room - size)),
            placement.padding(axis, &self.grid),
        );
        slot.slice(axis, lead + offset + padding, size - offset - 2 * padding)
    }
}

/// Folds `value` into a fingerprint.
#[inline(always)]
pub(crate) fn mix(print: u32, value: u32) -> u32 {
    (print.rotate_left(13) ^ value).wrapping_mul(0x9E37_79B1)
}
