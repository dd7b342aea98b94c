use crate::bits;
use crate::geometry::{Axis, Grid, Rect};
use crate::time::Millis;

/// Collects the dots that must be painted again, in [`Widget::update`](crate::Widget::update).
pub struct Damage<'a> {
    cells: &'a mut [u32],
    pub(crate) grid: &'a Grid,
    /// The area of the widget that is reporting. In a scrolling group, it may reach off the panel.
    area: Rect,
    /// The earliest time that the widget has asked for.
    wake: Option<Millis>,
}

impl<'a> Damage<'a> {
    pub(crate) fn new(cells: &'a mut [u32], grid: &'a Grid) -> Self {
        Self { cells, grid, area: Rect::EMPTY, wake: None }
    }

    /// Turns to the widget that has `area`.
    pub(crate) fn enter(&mut self, area: &Rect) {
        self.area = *area;
    }

    /// Marks the dots of `rect`, in the widget's own coordinates.
    pub fn add(&mut self, rect: Rect) {
        self.on_panel(rect.placed(self.area.left(), self.area.top(), &self.area));
    }

    /// Marks the whole widget.
    pub fn all(&mut self) {
        self.on_panel(self.area);
    }

    /// Asks for another call of [`Widget::update`](crate::Widget::update), in the first update at
    /// or after `time`, which must be less than 24 days ahead. Of several times, the earliest counts.
    ///
    /// Each call of `update` must ask anew, since it may have come early for another reason.
    pub fn wake_at(&mut self, time: Millis) {
        self.wake = Some(self.wake.map_or(time, |other| other.earlier(time)));
    }

    /// The time that the widget asked for.
    pub(crate) fn take_wake(&mut self) -> Option<Millis> {
        self.wake.take()
    }

    pub(crate) fn screen(&mut self) {
        bits::fill(self.cells, 0..self.grid.cells());
    }

    #[inline(never)]
    fn on_panel(&mut self, rect: Rect) {
        let rect = rect.intersection(self.grid.screen());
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
