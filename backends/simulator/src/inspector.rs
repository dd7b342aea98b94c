//! Answers "why is my page slow?".

use std::collections::HashSet;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::{Point, RgbColor, Size};
use embedded_graphics::primitives::{PointsIter, Rectangle};
use t6963c_ui_core::{CELL_HEIGHT, Mode, ModePolicy, Panel, Rect};
use t6963c_ui_driver::Cell;
use t6963c_ui_emulator::{CellContent, Emulator, Layer, Picture};

use crate::module::Module;
use crate::photo::Photo;
use crate::sheet::Sheet;
use crate::view::View;

const GREEN: Rgb888 = Rgb888::new(0, 200, 60);
const BLUE: Rgb888 = Rgb888::new(0, 110, 255);
const TILES_IN_A_ROW: i32 = 16;

/// All that is known of a panel after an update.
pub(crate) struct Inspector<'a> {
    pub(crate) sheet: Sheet,
    pub(crate) emulator: &'a Emulator,
    /// The emulator as it was after the last update that wrote anything.
    pub(crate) last_written: Option<&'a Emulator>,
    pub(crate) panel: Panel,
    pub(crate) mode: Mode,
    pub(crate) policy: ModePolicy,
    pub(crate) slots: usize,
}

impl Inspector<'_> {
    pub(crate) fn photo(&self, view: View, module: &Module, zoom: u32) -> Photo {
        let plain = |picture| Photo::new(&picture, module, zoom);
        let glass = self.emulator.picture();
        match view {
            View::Glass => plain(glass),
            View::Text => plain(self.emulator.layer(Layer::Text)),
            View::Attributes => plain(self.emulator.layer(Layer::Attributes)),
            View::Graphics => plain(self.emulator.layer(Layer::Graphics)),
            View::Tiles => plain(self.tile_chart()),
            View::Forms => Photo::tinted(&glass, module, zoom, |at| match self.content(at) {
                CellContent::Text => Some(GREEN),
                CellContent::Tile => Some(BLUE),
                CellContent::Graphics => Some(Rgb888::RED),
                _ => None,
            }),
            View::Written => {
                let written = self.last_written.map(|emulator| emulator.layer(Layer::Written));
                let tint = |at| written.as_ref()?.get(at).then_some(Rgb888::RED);
                Photo::tinted(&glass, module, zoom, tint)
            }
            View::Bounds => self.with_bounds(plain(glass)),
        }
    }

    pub(crate) fn report(&self) -> String {
        [self.cost(), self.mode_and_reason(), self.heaviest_widget()].join("\n")
    }

    fn with_bounds(&self, mut photo: Photo) -> Photo {
        // The red line goes last, so that no neighbour's covers it.
        for (focused, color) in [(false, BLUE), (true, Rgb888::RED)] {
            for widget in self.sheet.widgets.iter().filter(|widget| widget.focused == focused) {
                photo.outline(widget.area.into(), color);
            }
        }
        photo
    }

    fn cost(&self) -> String {
        let writes = self.last_written.map_or(&[][..], Emulator::log);
        let milliseconds = self.emulator.least_time(writes).as_secs_f64() * 1000.0;
        let count = writes.len();
        format!("Last change: {count} bus writes, at least {milliseconds:.2} ms on this panel.")
    }

    fn mode_and_reason(&self) -> String {
        let screen = Rect::new(0, 0, self.panel.width().into(), self.panel.height().into());
        let (tiles, slots) = (self.tiles_in(screen), self.slots);
        if self.mode == Mode::Attribute {
            format!("Attribute mode: the page uses {tiles} of {slots} tiles.")
        } else if self.policy == ModePolicy::AlwaysMixed {
            "Mixed mode, because the mode policy pins it.".into()
        } else if tiles > slots {
            format!(
                "Mixed mode, because the page needs {tiles} different tiles and only {slots} fit."
            )
        } else {
            let few_enough = slots * 7 / 8;
            format!(
                "Mixed mode, because the page needed over {slots} tiles. It needs {tiles} now, and returns at {few_enough}."
            )
        }
    }

    fn heaviest_widget(&self) -> String {
        // A widget that holds others, such as a frame, would get the blame for theirs.
        let holds = |outer: Rect, inner: Rect| outer != inner && outer.intersection(inner) == inner;
        let areas = self.sheet.widgets.iter().map(|widget| widget.area);
        let innermost =
            areas.clone().filter(|&area| !areas.clone().any(|other| holds(area, other)));
        match innermost.map(|area| (self.tiles_in(area), area)).max_by_key(|&(tiles, _)| tiles) {
            Some((tiles @ 1.., area)) => {
                let (width, height, x, y) = (area.width(), area.height(), area.left(), area.top());
                format!("The {width}x{height} widget at {x},{y} takes the most tiles: {tiles}.")
            }
            _ => "No widget needs a tile.".into(),
        }
    }

    /// The different tiles that the cells in `area` need.
    fn tiles_in(&self, area: Rect) -> usize {
        let dots = match self.mode {
            Mode::Attribute => self.emulator.layer(Layer::Text),
            Mode::Mixed => self.emulator.picture(),
        };
        let graphics = self.emulator.layer(Layer::Graphics);
        let cell = self.cell_size();
        let dots_of =
            |corner| Rectangle::new(corner, Size::new(cell.x as u32, cell.y as u32)).points();
        let needs_tile = |&corner: &Point| match self.content(corner) {
            // Solid graphics are what an attribute would reverse.
            CellContent::Graphics => !dots_of(corner).all(|at| graphics.get(at)),
            content => content == CellContent::Tile,
        };
        let corners =
            Rectangle::from(area).points().filter(|at| at.x % cell.x == 0 && at.y % cell.y == 0);
        let tile = |corner| dots_of(corner).map(|at| dots.get(at)).collect::<Vec<_>>();
        corners.filter(needs_tile).map(tile).collect::<HashSet<_>>().len()
    }

    /// The tiles in rows, spread over a picture as large as the panel or larger.
    fn tile_chart(&self) -> Picture {
        let tiles: Vec<_> = self.emulator.tiles().collect();
        let places = Point::new(TILES_IN_A_ROW, tiles.len() as i32 / TILES_IN_A_ROW);
        let least = Size::new(places.x as u32, places.y as u32) * 8;
        let size =
            Size::new(self.panel.width().into(), self.panel.height().into()).component_max(least);
        let (cell, pitch) = (self.cell_size(), (Point::zero() + size).component_div(places));
        Picture::from_fn(size, |at| {
            let place = at.component_div(pitch);
            let Point { x, y } = at - place.component_mul(pitch);
            let is_on_a_tile = place.x < places.x && place.y < places.y && x < cell.x && y < cell.y;
            is_on_a_tile && {
                let tile = tiles[(places.x * place.y + place.x) as usize];
                tile.rows()[y as usize] >> (cell.x - 1 - x) & 1 != 0
            }
        })
    }

    /// What makes the dots of the cell that holds this dot.
    fn content(&self, dot: Point) -> CellContent {
        let Point { x, y } = dot.component_div(self.cell_size());
        self.emulator.content(Cell::new(x as u8, y as u8))
    }

    fn cell_size(&self) -> Point {
        Point::new(self.panel.cell().dots().into(), CELL_HEIGHT)
    }
}
