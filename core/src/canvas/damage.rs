use crate::bits::{Bits, Member};
use crate::geometry::{CellIndex, Cells, Grid, Rect};
use crate::time::Millis;

/// Collects the dots that must be painted again, in [`Widget::update`](crate::Widget::update).
#[derive(Debug)]
pub struct Damage<'a> {
    cells: Bits<'a, CellIndex>,
    pub(crate) grid: &'a Grid,
    /// The area of the widget that is reporting. In a scrolling group, it may reach off the screen.
    area: Rect,
    visible: Rect,
    /// The earliest time that the widget has asked for.
    wake: Option<Millis>,
}

impl<'a> Damage<'a> {
    pub(crate) fn new(cells: &'a mut [u32], grid: &'a Grid) -> Self {
        Self { cells: Bits::new(cells), grid, area: Rect::EMPTY, visible: Rect::EMPTY, wake: None }
    }

    /// Turns to the widget that has `area`.
    pub(crate) fn enter(&mut self, area: &Rect) {
        self.area = *area;
        self.visible = area.intersection(self.grid.screen());
    }

    /// Marks the dots of `rect`, in the widget's own coordinates.
    pub fn add(&mut self, rect: Rect) {
        self.on_screen(rect.placed_in(self.area).intersection(self.visible));
    }

    /// Marks the whole widget.
    pub fn all(&mut self) {
        self.on_screen(self.visible);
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
        self.cells.insert_range(CellIndex::FIRST..CellIndex::end(self.grid));
    }

    fn on_screen(&mut self, rect: Rect) {
        if rect.is_empty() {
            return;
        }
        let Cells { column, row, columns, rows } = Cells::under(rect, self.grid);
        for row in row..row + rows {
            let first = CellIndex::at(column, row, self.grid);
            self.cells.insert_range(first..first.plus(columns));
        }
    }
}
