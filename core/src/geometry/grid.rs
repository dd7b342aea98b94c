use embedded_graphics::prelude::Point;

use super::edges::near;
use super::rect::{Axis, Rect};

/// The height of a cell, in dots.
pub const CELL_HEIGHT: i32 = 8;

/// The size of a cell along one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub(crate) struct Pitch {
    /// 2^18 over `dots`. Multiplying by it is exact up to 32,767, and a Cortex-M0 cannot divide.
    reciprocal: u16,
    dots: u8,
}

impl Pitch {
    pub(crate) const DOWN: Self = Self::new(CELL_HEIGHT as u8);

    const fn new(dots: u8) -> Self {
        Self { reciprocal: (1_u32 << 18).div_ceil(dots as u32) as u16, dots }
    }

    pub(crate) fn dots(self) -> i32 {
        self.dots.into()
    }

    /// Whole cells in `dots`, which is not negative.
    pub(crate) fn cells_in(self, dots: i32) -> i32 {
        dots.wrapping_mul(self.reciprocal.into()) >> 18
    }

    /// Rounds `dots`, which is not negative, down to whole cells.
    pub(crate) fn floor(self, dots: i32) -> i32 {
        self.cells_in(dots) * self.dots()
    }
}

/// How the panel's dots fall into cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Grid {
    screen: Rect,
    pub(crate) across: Pitch,
    columns: u8,
    rows: u8,
    full_line: u8,
    upside_down: bool,
}

impl Grid {
    /// All zero bytes, for a UI that has met no panel yet.
    pub(crate) const NONE: Self = Self {
        screen: Rect::EMPTY,
        across: Pitch { reciprocal: 0, dots: 0 },
        columns: 0,
        rows: 0,
        full_line: 0,
        upside_down: false,
    };

    /// The grid of a panel whose size has been checked, with cells that are `cell` dots wide.
    pub(crate) const fn new(width: u16, height: u16, cell: u8) -> Self {
        Self {
            screen: Rect::from_near_edges(0, 0, width as i32, height as i32),
            across: Pitch::new(cell),
            columns: width.div_ceil(cell as u16) as u8,
            rows: height.div_ceil(CELL_HEIGHT as u16) as u8,
            full_line: u8::MAX >> (8 - cell),
            upside_down: false,
        }
    }

    /// Makes it that of a panel that is upside down. A page then has only its whole cells,
    /// since one that the edge cuts would come first, and push all text off the grid.
    pub(crate) fn turn(&mut self) {
        let right = self.floor(Axis::Horizontal, self.screen.right());
        let bottom = self.floor(Axis::Vertical, self.screen.bottom());
        self.screen = Rect::from_near_edges(0, 0, right, bottom);
        self.upside_down = true;
    }

    /// The page's dot at a dot of the panel.
    pub(crate) fn dot_of_page(&self, dot: Point) -> Point {
        if !self.upside_down {
            return dot;
        }
        Point::new(self.screen.right() - 1 - near(dot.x), self.screen.bottom() - 1 - near(dot.y))
    }

    /// The column and row of the first of some cells, as the other side counts them: the page if
    /// they are the panel's, and the panel if they are the page's. `size` is their columns and rows.
    pub(crate) fn across_the_glass(&self, first: Point, size: Point) -> Point {
        if !self.upside_down {
            return first;
        }
        let whole_cells = Point::new(
            self.across.cells_in(self.screen.right()),
            Pitch::DOWN.cells_in(self.screen.bottom()),
        );
        whole_cells - first - size
    }

    /// The dots that a page has.
    pub(crate) fn screen(&self) -> Rect {
        self.screen
    }

    /// Cells across, counting one that the edge cuts.
    pub(crate) fn columns(&self) -> usize {
        self.columns.into()
    }

    /// Cells down, counting one that the edge cuts.
    pub(crate) fn rows(&self) -> usize {
        self.rows.into()
    }

    pub(crate) fn cells(&self) -> usize {
        self.columns() * self.rows()
    }

    /// One line of a cell with every dot on.
    pub(crate) fn full_line(&self) -> u8 {
        self.full_line
    }

    pub(crate) fn pitch(&self, axis: Axis) -> Pitch {
        match axis {
            Axis::Horizontal => self.across,
            Axis::Vertical => Pitch::DOWN,
        }
    }

    /// Dots across or down one cell.
    pub(crate) fn cell(&self, axis: Axis) -> i32 {
        self.pitch(axis).dots()
    }

    /// Whole cells in `dots`, which is not negative.
    pub(crate) fn cells_in(&self, axis: Axis, dots: i32) -> i32 {
        self.pitch(axis).cells_in(dots)
    }

    /// Rounds `dots`, which is not negative, up to whole cells.
    pub(crate) fn ceil(&self, axis: Axis, dots: i32) -> i32 {
        self.floor(axis, dots + self.cell(axis) - 1)
    }

    /// Rounds `dots`, which is not negative, down to whole cells.
    pub(crate) fn floor(&self, axis: Axis, dots: i32) -> i32 {
        self.pitch(axis).floor(dots)
    }
}

#[cfg(test)]
mod tests {
    use super::super::edges::REACH;
    use super::*;

    #[test]
    fn multiplying_gives_the_quotient_over_the_whole_reach() {
        let grid = Grid::new(128, 64, 6);
        for dots in 0..=2 * REACH {
            assert_eq!(grid.cells_in(Axis::Horizontal, dots), dots / 6);
        }
    }
}
