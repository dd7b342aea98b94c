//! Rows, columns, overlays and grids.

use super::{Child, Children, Demand, Flow, Length};
use crate::geometry::{Axis, Grid, Rect, near};

/// Shares a length among demands that are first all added, and then all taken in the same order.
struct Shares {
    axis: Axis,
    gap: i32,
    /// The room that is not yet taken or set aside.
    spare: i32,
    weight: i32,
    offset: i32,
    left: u32,
}

impl Shares {
    #[inline(never)]
    fn new(area: Rect, axis: Axis, gap: i32) -> Self {
        Self { axis, gap, spare: area.along(axis).1 + gap, weight: 0, offset: 0, left: 0 }
    }

    #[inline(never)]
    fn add(&mut self, demand: Demand) {
        let fixed = if demand.weight == 0 { demand.dots } else { 0 };
        self.spare = (self.spare - fixed - self.gap).max(0);
        self.weight = self.weight.saturating_add(demand.weight);
        self.left += 1;
    }

    #[inline(never)]
    fn take(&mut self, demand: Demand, area: Rect, grid: &Grid) -> Rect {
        let mut size = demand.dots;
        self.left = self.left.saturating_sub(1);
        if demand.weight > 0 {
            size = self.spare;
            // Whole cells keep what follows on the grid. The last child takes the odd dots.
            if self.left > 0 {
                size = self.share(demand.weight, grid.cell(self.axis));
            }
            self.spare -= size;
            self.weight -= demand.weight;
        }
        let slot = area.slice(self.axis, self.offset, size);
        self.offset = near(self.offset + size + self.gap);
        slot
    }

    /// The dots of the whole cells that `weight` gets of the spare room. It counts them, as there
    /// are few, and a Cortex-M0 would need a routine to divide.
    fn share(&self, weight: i32, cell: i32) -> i32 {
        let (mut rest, mut dots) = (self.spare * weight, 0);
        let each = self.weight.min(i32::MAX / 8) * cell;
        while each > 0 && rest >= each && dots + cell <= self.spare {
            (rest, dots) = (rest - each, dots + cell);
        }
        dots
    }
}

/// A row or a column.
pub(crate) struct Line(pub(crate) Axis);

impl Flow for Line {
    fn measure(&self, axis: Axis, children: &mut dyn Children) -> Demand {
        let gap = children.gap(axis);
        let (mut total, mut next) = (Demand::default(), 0);
        children.each(&mut |child: &mut dyn Child| {
            let mut demand = child.demand(axis);
            if axis == self.0 {
                demand.dots = near(demand.dots + next);
                next = demand.dots + gap;
            }
            total = total.widest(demand);
        });
        total
    }

    fn arrange(&self, area: Rect, children: &mut dyn Children) {
        let (axis, grid) = (self.0, *children.grid());
        let mut shares = Shares::new(area, axis, children.gap(axis));
        children.each(&mut |child: &mut dyn Child| shares.add(child.demand(axis)));
        children.each(&mut |child: &mut dyn Child| {
            let slot = shares.take(child.demand(axis), area, &grid);
            child.place(slot);
        });
    }
}

/// Children on top of one another.
pub(crate) struct Overlay;

impl Flow for Overlay {
    fn measure(&self, axis: Axis, children: &mut dyn Children) -> Demand {
        let mut total = Demand::default();
        children.each(&mut |child: &mut dyn Child| total = total.widest(child.demand(axis)));
        total
    }

    fn arrange(&self, area: Rect, children: &mut dyn Children) {
        children.each(&mut |child: &mut dyn Child| child.place(area));
    }
}

/// A grid: columns of these widths, in as many rows of equal height as the children fill.
pub(crate) struct Tracks<const COLUMNS: usize>(pub(crate) [Length; COLUMNS]);

impl<const COLUMNS: usize> Flow for Tracks<COLUMNS> {
    fn measure(&self, axis: Axis, children: &mut dyn Children) -> Demand {
        measure_grid(&self.0, &mut [Demand::default(); COLUMNS], axis, children)
    }

    fn arrange(&self, area: Rect, children: &mut dyn Children) {
        let mut columns = [Demand::default(); COLUMNS];
        measure_grid(&self.0, &mut columns, Axis::Horizontal, children);
        share_columns(&mut columns, area, children);
        arrange_grid(&columns, area, children);
    }
}

/// The height of a grid's rows, and their number.
#[inline(never)]
fn grid_rows(columns: usize, children: &mut dyn Children) -> (Demand, i32) {
    let (mut height, mut count) = (Demand::default(), 0_usize);
    children.each(&mut |child: &mut dyn Child| {
        height = height.widest(child.demand(Axis::Vertical));
        count += 1;
    });
    (height, count.div_ceil(columns) as i32)
}

/// Measures a grid. Across, it leaves each column's demand in `columns`.
fn measure_grid(
    widths: &[Length],
    columns: &mut [Demand],
    axis: Axis,
    children: &mut dyn Children,
) -> Demand {
    let (grid, gap) = (*children.grid(), children.gap(axis));
    if axis == Axis::Vertical {
        let (row, rows) = grid_rows(widths.len(), children);
        return Demand { dots: near(row.dots.saturating_mul(rows)), ..row };
    }
    if widths.contains(&Length::Content) {
        let mut column = 0;
        children.each(&mut |child: &mut dyn Child| {
            if let (Some(Length::Content), Some(demand)) =
                (widths.get(column), columns.get_mut(column))
            {
                *demand = demand.widest(child.demand(axis));
            }
            column = if column + 1 < widths.len() { column + 1 } else { 0 };
        });
    }
    let mut total = Demand { dots: -gap, weight: 0 };
    for (column, &width) in columns.iter_mut().zip(widths) {
        *column = width.demand(axis, &grid).unwrap_or(*column);
        total = total.widest(Demand { dots: near(total.dots + gap + column.dots), ..*column });
    }
    total
}

/// Turns the demands of a grid's columns into their widths.
#[inline(never)]
fn share_columns(columns: &mut [Demand], area: Rect, children: &dyn Children) {
    let mut across = Shares::new(area, Axis::Horizontal, children.gap(Axis::Horizontal));
    columns.iter().for_each(|&column| across.add(column));
    columns
        .iter_mut()
        .for_each(|column| column.dots = across.take(*column, area, children.grid()).width());
}

fn arrange_grid(columns: &[Demand], area: Rect, children: &mut dyn Children) {
    let (grid, gap) = (*children.grid(), children.gap(Axis::Horizontal));
    let (height, rows) = grid_rows(columns.len(), children);
    let mut down = Shares::new(area, Axis::Vertical, 0);
    (0..rows).for_each(|_| down.add(height));

    let (mut row, mut x, mut rest) = (area, 0, [].iter());
    children.each(&mut |child: &mut dyn Child| {
        if rest.len() == 0 {
            (row, x, rest) = (down.take(height, area, &grid), 0, columns.iter());
        }
        if let Some(column) = rest.next() {
            child.place(row.slice(Axis::Horizontal, x, column.dots));
            x += column.dots + gap;
        }
    });
}
