//! Grids. The name `Grid` is taken by the grid of cells.

use super::flow::{Child, Children, Flow};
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
        Demand { dots: near(self.each.dots.saturating_mul(self.count as i32)), ..self.each }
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
        let mut turns = widths.iter().enumerate().cycle();
        children.each(&mut |child: &mut dyn Child| {
            if let Some((index, Length::Content)) = turns.next()
                && let Some(column) = columns.get_mut(index)
            {
                *column = column.widest(child.demand(Axis::Horizontal));
            }
        });
    }
    let mut total = Demand::default();
    let mut gap = 0;
    for (column, width) in columns.iter_mut().zip(widths) {
        *column = width.demand(Axis::Horizontal, children.grid()).unwrap_or(*column);
        total = total.followed_by(gap, *column);
        gap = children.gap(Axis::Horizontal);
    }
    total
}

fn arrange(columns: &mut [Demand], area: Rect, children: &mut dyn Children) {
    let gap = children.gap(Axis::Horizontal);
    let mut shares = Shares::new(area, Axis::Horizontal, gap, children.grid());
    columns.iter().for_each(|&column| shares.add(column));
    columns.iter_mut().for_each(|column| column.dots = shares.take(*column).width());
    let height = Rows::measure(columns.len(), children).height(area.height());

    let (mut x, mut y) = (0, 0);
    let mut rest_of_row = columns.iter();
    children.each(&mut |child: &mut dyn Child| {
        if rest_of_row.len() == 0 {
            rest_of_row = columns.iter();
            x = 0;
            y = near(y + height);
        }
        let width = rest_of_row.next().map_or(0, |column| column.dots);
        let row = area.slice(Axis::Vertical, y, height);
        child.place(row.slice(Axis::Horizontal, x, width));
        x += width + gap;
    });
}
