//! Painted cells, as the canvas hands them on.

use core::ops::Range;

use super::base::Canvas;
use super::look::Look;
use super::turn::Turn;
use super::window::Window;
use crate::geometry::{CELL_HEIGHT, Cells, Grid, Rect};
use crate::tile::Tile;
use crate::time::Millis;

/// Room for one window of cells, and what was last painted there, row by row.
pub(crate) struct Painted<'a> {
    looks: &'a mut [Look],
    dots: &'a mut [Tile],
    blinks: bool,
}

impl<'a> Painted<'a> {
    pub(crate) fn new(looks: &'a mut [Look], dots: &'a mut [Tile]) -> Self {
        Self { looks, dots, blinks: false }
    }

    /// The cells that can be painted at once.
    pub(crate) fn capacity(&self) -> usize {
        self.looks.len()
    }

    /// Lets `paint` paint `cells`, which must fit, on a blank canvas.
    pub(crate) fn paint(
        &mut self,
        cells: &Cells,
        grid: &Grid,
        now: Millis,
        paint: &mut dyn FnMut(&mut Canvas<'_>),
    ) {
        let looks = self.looks.get_mut(..cells.count()).unwrap_or_default();
        let (first, width) = (cells.first_on_page(grid), grid.across.dots());
        let (columns, rows) = (cells.columns as i32, cells.rows as i32);
        let dots =
            Rect::new(first.x * width, first.y * CELL_HEIGHT, columns * width, rows * CELL_HEIGHT);
        let buffers = (looks, &mut *self.dots, &mut self.blinks);
        let mut window = Window::new(buffers, first, columns, *grid, now.hides_blink());
        paint(&mut Canvas::new(&mut window, grid, dots.intersection(grid.screen())));
    }

    /// Turns the first `count` cells from the page's side to the panel's.
    pub(crate) fn turn(&mut self, count: usize, turn: &Turn, grid: &Grid) {
        (turn.window)(self.looks.get_mut(..count).unwrap_or_default(), self.dots, grid);
    }

    /// Whether any cell blinks, wholly or in part.
    pub(crate) fn blinks(&self) -> bool {
        self.blinks
    }

    /// The dots of the cells whose look is no character. The others' mean nothing.
    pub(crate) fn dots(&self) -> &[Tile] {
        self.dots
    }

    /// The looks and dots of some cells. Mixed mode turns the dots into what is sent.
    pub(crate) fn cells(&mut self, cells: Range<usize>) -> (&[Look], &mut [Tile]) {
        self.looks.get(cells.clone()).zip(self.dots.get_mut(cells)).unwrap_or_default()
    }
}
