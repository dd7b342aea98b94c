use crate::bits;
use crate::geometry::{Axis, Grid, Rect};

/// Collects the dots that must be painted again, in [`Widget::update`](crate::Widget::update).
pub struct Damage<'a> {
    cells: &'a mut [u32],
    pub(crate) grid: &'a Grid,
    /// The area of the widget that is reporting.
    area: Rect,
}

impl<'a> Damage<'a> {
    pub(crate) fn new(cells: &'a mut [u32], grid: &'a Grid) -> Self {
        Self { cells, grid, area: Rect::EMPTY }
    }

    /// Turns to the widget that has `area`. One that comes back may have that from a larger panel.
    #[inline(never)]
    pub(crate) fn enter(&mut self, area: &Rect) {
        self.area = area.intersection(self.grid.screen());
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
    fn on_panel(&mut self, rect: Rect) {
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
