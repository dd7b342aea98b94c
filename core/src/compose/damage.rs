use crate::bits;
use crate::geometry::{Axis, Grid, Rect};

/// Collects the dots that must be painted again, in [`Widget::update`](crate::Widget::update).
pub struct Damage<'a> {
    cells: &'a mut [u32],
    pub(crate) grid: &'a Grid,
    /// The area of the widget that is reporting.
    pub(crate) area: Rect,
}

impl<'a> Damage<'a> {
    pub(crate) fn new(cells: &'a mut [u32], grid: &'a Grid) -> Self {
        Self { cells, grid, area: Rect::EMPTY }
    }

    /// Marks the dots of `rect`, in the widget's own coordinates.
    pub fn add(&mut self, rect: Rect) {
        self.on_panel(rect.placed(self.area.left(), self.area.top(), &self.area));
    }

    /// Marks the whole widget.
    pub fn all(&mut self) {
        self.on_panel(self.area);
    }

    pub(crate) fn screen(&mut self) {
        bits::fill(self.cells, 0..self.grid.cells());
    }

    #[inline(never)]
    pub(crate) fn on_panel(&mut self, rect: Rect) {
        if rect.is_empty() {
            return;
        }
        let column = |x| self.grid.cells_in(Axis::Horizontal, x) as usize;
        let (left, right) = (column(rect.left()), column(rect.right() - 1) + 1);
        for row in rect.top() >> 3..(rect.bottom() + 7) >> 3 {
            let start = row as usize * usize::from(self.grid.columns);
            bits::fill(self.cells, start + left..start + right);
        }
    }
}
