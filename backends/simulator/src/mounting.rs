//! Which way up the panel is. A dot has three positions: where the controller scans it, where the
//! operator sees it, and where the page paints it. They are all the same on an upright panel.

use embedded_graphics::prelude::{Point, Size};
use t6963c_ui_core::{CELL_HEIGHT, Panel, Rect};
use t6963c_ui_emulator::Picture;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Mounting {
    pub(crate) panel: Panel,
    pub(crate) upside_down: bool,
}

impl Mounting {
    /// The panel's dots across and down.
    pub(crate) fn size(self) -> Size {
        Size::new(self.panel.width().into(), self.panel.height().into())
    }

    /// A cell's dots across and down.
    pub(crate) fn cell(self) -> Point {
        Point::new(self.panel.cell().dots().into(), CELL_HEIGHT)
    }

    /// What the operator sees of a picture that the controller scans.
    pub(crate) fn seen(self, scanned: Picture) -> Picture {
        if self.upside_down { scanned.turned() } else { scanned }
    }

    /// Where the controller scans a dot that the operator sees.
    pub(crate) fn scanned_dot(self, seen: Point) -> Point {
        if self.upside_down { Point::new(-1, -1) + self.size() - seen } else { seen }
    }

    /// Where the operator sees a dot of the page.
    pub(crate) fn seen_dot(self, painted: Point) -> Point {
        // A turned page gets only whole cells, and the spare dots are then at the left and top.
        let (size, cell) = (Point::zero() + self.size(), self.cell());
        let spare = Point::new(size.x % cell.x, size.y % cell.y);
        if self.upside_down { painted + spare } else { painted }
    }

    /// Where the operator sees an area of the page.
    pub(crate) fn seen_area(self, area: Rect) -> Rect {
        let Point { x, y } = self.seen_dot(area.top_left());
        Rect::new(x, y, area.width(), area.height())
    }

    /// What the operator should see of the page's picture.
    pub(crate) fn seen_page(self, painted: Picture) -> Picture {
        match self.seen_dot(Point::zero()) {
            Point { x: 0, y: 0 } => painted,
            corner => Picture::from_fn(self.size(), |at| painted.get(at - corner)),
        }
    }
}
