//! Answers "why is my page slow?".

use std::collections::HashSet;
use std::str::FromStr;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::{Point, RgbColor, Size};
use embedded_graphics::primitives::{PointsIter, Rectangle};
use t6963c_ui_core::{Memory, Mode, ModePolicy, Page, Rect};
use t6963c_ui_driver::Cell;
use t6963c_ui_emulator::{CellContent, Layer, Picture};

use crate::{Error, Photo, Simulator};

const GREEN: Rgb888 = Rgb888::new(0, 200, 60);
const BLUE: Rgb888 = Rgb888::new(0, 110, 255);

/// A way to look at the panel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// As the module shows it.
    #[default]
    Glass,
    /// The text layer alone.
    Text,
    /// The attributes alone: reversed cells filled, and blinking ones striped.
    Attributes,
    /// The graphic layer alone.
    Graphics,
    /// The 128 tiles in CG RAM.
    Tiles,
    /// Each cell's form: ROM text green, tiles blue, and graphics red.
    Forms,
    /// In red, the dots that come from the bytes last written.
    Written,
    /// The widgets' areas in blue, and that with the focus in red.
    Bounds,
}

impl View {
    /// Each view with its name, and a legend.
    pub(crate) const ALL: [(Self, &str, &str); 8] = [
        (Self::Glass, "glass", "as the module shows it"),
        (Self::Text, "text", "the text layer alone"),
        (Self::Attributes, "attributes", "reverse is filled, blink is striped"),
        (Self::Graphics, "graphics", "the graphic layer alone"),
        (Self::Tiles, "tiles", "CG RAM, from code 80H"),
        (Self::Forms, "forms", "green is ROM text, blue tiles, red graphics"),
        (Self::Written, "written", "red was written last"),
        (Self::Bounds, "bounds", "the red widget has the focus"),
    ];
}

/// Reads a view's name in lower case.
impl FromStr for View {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let unknown = || Error::Unknown {
            kind: "view",
            name: name.into(),
            valid: Self::ALL.map(|(_, name, _)| name).join(", "),
        };
        Self::ALL
            .iter()
            .find(|(_, known, _)| *known == name)
            .map(|&(view, ..)| view)
            .ok_or_else(unknown)
    }
}

impl<P: Page, M: Memory> Simulator<P, M> {
    /// A photo of the module.
    pub fn photo(&mut self, view: View) -> Result<Photo, Error> {
        self.settle()?;
        let (emulator, cell) = (self.emulator(), self.cell_size());
        let picture = match view {
            View::Text => emulator.layer(Layer::Text),
            View::Attributes => emulator.layer(Layer::Attributes),
            View::Graphics => emulator.layer(Layer::Graphics),
            View::Tiles => self.tile_chart(),
            _ => emulator.picture(),
        };
        let written = self
            .last_written
            .as_ref()
            .filter(|_| view == View::Written)
            .map(|emulator| emulator.layer(Layer::Written));
        let mut photo = Photo::tinted(&picture, &self.module, self.zoom, |at| match view {
            View::Written => written.as_ref()?.get(at).then_some(Rgb888::RED),
            View::Forms => {
                match emulator.content(Cell::new((at.x / cell.x) as u8, (at.y / cell.y) as u8)) {
                    CellContent::Text => Some(GREEN),
                    CellContent::Tile => Some(BLUE),
                    CellContent::Graphics => Some(Rgb888::RED),
                    _ => None,
                }
            }
            _ => None,
        });
        if view == View::Bounds {
            let mut widgets = self.sheet().widgets;
            widgets.sort_by_key(|&(_, focused)| focused);
            widgets.into_iter().for_each(|(area, focused)| {
                photo.outline(area.into(), if focused { Rgb888::RED } else { BLUE })
            });
        }
        Ok(photo)
    }

    /// Three lines: what the last change cost on the bus, the mode and its reason, and which widget
    /// takes the most tiles.
    pub fn report(&mut self) -> Result<String, Error> {
        self.settle()?;
        let writes = self.last_written.as_ref().map_or(&[][..], |emulator| emulator.log());
        let time = self.emulator().least_time(writes).as_secs_f64() * 1000.0;
        let cost = format!(
            "Last change: {} bus writes, at least {time:.2} ms on this panel.",
            writes.len()
        );

        let (picture, sheet) = (self.emulator().picture(), self.sheet());
        let screen = Rect::from(Rectangle::new(Point::zero(), picture.size()));
        let (tiles, slots) = (self.tiles_in(screen, &picture), M::TILES);
        let mode = match (self.ui().mode(), self.ui().mode_policy()) {
            (Mode::Attribute, _) => {
                format!("Attribute mode: the page uses {tiles} of {slots} tiles.")
            }
            (_, ModePolicy::AlwaysMixed) => "Mixed mode, because the mode policy pins it.".into(),
            _ if tiles > slots => format!(
                "Mixed mode, because the page needs {tiles} different tiles and only {slots} fit."
            ),
            _ => format!(
                "Mixed mode, because the page needed over {slots} tiles. It needs {tiles} now, and returns at {}.",
                slots * 7 / 8
            ),
        };
        // A widget that holds others, such as a frame, would get the blame for theirs.
        let holds = |outer: Rect, inner: Rect| outer != inner && outer.intersection(inner) == inner;
        let areas = sheet.widgets.iter().map(|&(area, _)| area);
        let innermost =
            areas.clone().filter(|&area| !areas.clone().any(|other| holds(area, other)));
        let heaviest = match innermost
            .map(|area| (self.tiles_in(area, &picture), area))
            .max_by_key(|&(tiles, _)| tiles)
        {
            Some((tiles @ 1.., area)) => {
                format!(
                    "The {}x{} widget at {},{} takes the most tiles: {tiles}.",
                    area.width(),
                    area.height(),
                    area.left(),
                    area.top()
                )
            }
            _ => "No widget needs a tile.".into(),
        };
        Ok(format!("{cost}\n{mode}\n{heaviest}"))
    }

    fn cell_size(&self) -> Point {
        Point::new(self.module.panel().cell().dots().into(), 8)
    }

    /// The different tiles that the cells in `area` need.
    fn tiles_in(&self, area: Rect, picture: &Picture) -> usize {
        let (cell, emulator) = (self.cell_size(), self.emulator());
        let dots = if self.ui().mode() == Mode::Attribute {
            emulator.layer(Layer::Text)
        } else {
            picture.clone()
        };
        let graphics = emulator.layer(Layer::Graphics);
        let corners =
            Rectangle::from(area).points().filter(|at| at.x % cell.x == 0 && at.y % cell.y == 0);
        let tile = |corner: Point| {
            let places = Rectangle::new(corner, Size::new(cell.x as u32, 8)).points();
            let needs_tile = match emulator
                .content(Cell::new((corner.x / cell.x) as u8, (corner.y / cell.y) as u8))
            {
                // Solid graphics are what an attribute would reverse.
                CellContent::Graphics => !places.clone().all(|at| graphics.get(at)),
                content => content == CellContent::Tile,
            };
            needs_tile.then(|| places.map(|at| dots.get(at)).collect::<Vec<_>>())
        };
        corners.filter_map(tile).collect::<HashSet<_>>().len()
    }

    /// The tiles in rows of 16, as large as the panel or larger.
    fn tile_chart(&self) -> Picture {
        let (panel, tiles) = (self.module.panel(), self.emulator().tiles().collect::<Vec<_>>());
        let (cell, size) = (
            self.cell_size(),
            Size::new(panel.width().max(128).into(), panel.height().max(64).into()),
        );
        let pitch = Point::new(size.width as i32 / 16, size.height as i32 / 8);
        Picture::from_fn(size, |at| {
            let (place, x, y) = (at.component_div(pitch), at.x % pitch.x, at.y % pitch.y);
            let tile = tiles
                .get((16 * place.y + place.x) as usize)
                .filter(|_| place.x < 16 && x < cell.x && y < cell.y);
            tile.is_some_and(|tile| tile.rows()[y as usize] >> (cell.x - 1 - x) & 1 != 0)
        })
    }
}
