//! Grids. The name `Grid` is taken by the grid of cells.

use super::flow::{Child, Children, Flow, VisitChild};
use super::length::{Demand, Length};
use super::shares::Shares;
use crate::geometry::{Axis, CELL_HEIGHT, Rect, near};

/// Columns of these widths, in as many rows of equal height as the children fill.
// It only lends room on the stack to the functions below, so that all grids share their code.
pub(crate) struct Tracks<const COLUMNS: usize>(pub(crate) [Length; COLUMNS]);

impl<const COLUMNS: usize> Flow for Tracks<COLUMNS> {
    fn measure(&self, axis: Axis, children: &mut dyn Children) -> Demand {
        match axis {
            Axis::Horizontal => {
                measure_columns(&self.0, &mut [Demand::default(); COLUMNS], children)
            }
            Axis::Vertical => Rows::measure(COLUMNS, children).total(),
        }
    }

    fn arrange(&self, area: Rect, children: &mut dyn Children) {
        let mut columns = [Demand::default(); COLUMNS];
        measure_columns(&self.0, &mut columns, children);
        arrange(&mut columns, area, children);
    }
}

struct Rows {
    /// What the highest child needs.
    each: Demand,
    count: u32,
}

impl Rows {
    fn measure(columns: usize, children: &mut dyn Children) -> Self {
        let mut each = Demand::default();
        let mut members = 0_usize;
        children.each(&mut |child: &mut dyn Child| {
            each = each.widest(child.demand(Axis::Vertical));
            members += 1;
        });
        Self { each, count: members.div_ceil(columns.max(1)) as u32 }
    }

    fn total(&self) -> Demand {
        Demand { dots: near(near(self.each.dots) * near(self.count as i32)), ..self.each }
    }

    /// The height of each row within `room` dots. Cells that cannot be shared evenly stay blank.
    fn height(&self, room: i32) -> i32 {
        if !self.each.grows() {
            return self.each.dots;
        }
        if self.count <= 1 {
            return room;
        }
        let share = (room as u32 / self.count) as i32;
        (share / CELL_HEIGHT).max(1) * CELL_HEIGHT
    }
}

/// Leaves each column's demand in `columns`, and returns that of all.
fn measure_columns(
    widths: &[Length],
    columns: &mut [Demand],
    children: &mut dyn Children,
) -> Demand {
    if widths.contains(&Length::Content) {
        let mut index = 0;
        children.each(&mut |child: &mut dyn Child| {
            if let (Some(Length::Content), Some(column)) =
                (widths.get(index), columns.get_mut(index))
            {
                *column = column.widest(child.demand(Axis::Horizontal));
            }
            index = if index + 1 < widths.len() { index + 1 } else { 0 };
        });
    }
    let mut total = Demand::default();
    let (grid, between) = (children.grid(), children.gap(Axis::Horizontal));
    let mut gap = 0;
    for (column, width) in columns.iter_mut().zip(widths) {
        *column = width.demand(Axis::Horizontal, grid).unwrap_or(*column);
        total = total.followed_by(gap, *column);
        gap = between;
    }
    total
}

fn arrange(columns: &mut [Demand], area: Rect, children: &mut dyn Children) {
    let gap = children.gap(Axis::Horizontal);
    let mut shares = Shares::new(area, Axis::Horizontal, gap, children.grid());
    columns.iter().for_each(|&column| shares.add(column));
    columns.iter_mut().for_each(|column| column.dots = shares.take(*column).width());
    let height = Rows::measure(columns.len(), children).height(area.height());

    let mut slots = Slots { columns, area, gap, height, index: 0, x: 0, y: 0 };
    children.each(&mut slots);
}

/// Places the children of a grid, row by row.
struct Slots<'a> {
    columns: &'a [Demand],
    area: Rect,
    gap: i32,
    height: i32,
    /// The column of the next child.
    index: usize,
    /// Its offsets within the area.
    x: i32,
    y: i32,
}

impl VisitChild for Slots<'_> {
    fn visit(&mut self, child: &mut dyn Child) {
        let width = self.columns.get(self.index).map_or(0, |column| column.dots);
        let row = self.area.slice(Axis::Vertical, self.y, self.height);
        child.place(row.slice(Axis::Horizontal, self.x, width));
        self.index += 1;
        self.x += width + self.gap;
        if self.index >= self.columns.len() {
            self.index = 0;
            self.x = 0;
            self.y = near(self.y + self.height);
        }
    }
}
