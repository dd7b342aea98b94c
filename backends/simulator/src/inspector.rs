//! Answers "why is my page slow?".

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::{Point, RgbColor, Size};
use t6963c_ui_core::{Mode, ModePolicy, Rect};
use t6963c_ui_emulator::{CellContent, Emulator, Layer, Picture};

use crate::forms::Forms;
use crate::module::Module;
use crate::mounting::Mounting;
use crate::photo::Photo;
use crate::sheet::Sheet;
use crate::view::View;

const GREEN: Rgb888 = Rgb888::new(0, 200, 60);
const BLUE: Rgb888 = Rgb888::new(0, 110, 255);
const TILES_IN_A_ROW: i32 = 16;
/// Those of the codes from 80H on. Any more are taken from the characters.
const OWN_SLOTS: usize = 128;

/// All that is known of a panel after an update.
pub(crate) struct Inspector<'a> {
    pub(crate) sheet: Sheet,
    pub(crate) emulator: &'a Emulator,
    /// The emulator as it was after the last update that wrote anything.
    pub(crate) last_written: Option<&'a Emulator>,
    pub(crate) mounting: Mounting,
    pub(crate) mode: Mode,
    pub(crate) policy: ModePolicy,
    /// Those that tiles have now, and those that the memory profile allows.
    pub(crate) slots: usize,
    pub(crate) most_slots: usize,
}

impl Inspector<'_> {
    pub(crate) fn photo(&self, view: View, module: &Module, zoom: u32) -> Photo {
        let plain = |picture| Photo::new(&picture, module, zoom);
        let layer = |emulator: &Emulator, layer| self.mounting.seen(emulator.layer(layer));
        let glass = self.mounting.seen(self.emulator.picture());
        match view {
            View::Glass => plain(glass),
            View::Text => plain(layer(self.emulator, Layer::Text)),
            View::Attributes => plain(layer(self.emulator, Layer::Attributes)),
            View::Graphics => plain(layer(self.emulator, Layer::Graphics)),
            View::Tiles => plain(self.tile_chart()),
            View::Forms => {
                let forms = Forms::of(self.emulator, self.mounting, self.mode);
                Photo::tinted(&glass, module, zoom, |at| match forms.at(at) {
                    CellContent::Text => Some(GREEN),
                    CellContent::Tile => Some(BLUE),
                    CellContent::Graphics => Some(Rgb888::RED),
                    _ => None,
                })
            }
            View::Written => {
                let written = self.last_written.map(|emulator| layer(emulator, Layer::Written));
                let tint = |at| written.as_ref()?.get(at).then_some(Rgb888::RED);
                Photo::tinted(&glass, module, zoom, tint)
            }
            View::Bounds => self.with_bounds(plain(glass)),
        }
    }

    pub(crate) fn report(&self) -> String {
        let forms = Forms::of(self.emulator, self.mounting, self.mode);
        [self.cost(), self.mode_and_reason(&forms), self.heaviest_widget(&forms)].join("\n")
    }

    fn with_bounds(&self, mut photo: Photo) -> Photo {
        // The red line goes last, so that no neighbour's covers it.
        for (focused, color) in [(false, BLUE), (true, Rgb888::RED)] {
            for widget in self.sheet.widgets.iter().filter(|widget| widget.focused == focused) {
                photo.outline(self.mounting.seen_area(widget.area).into(), color);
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

    fn mode_and_reason(&self, forms: &Forms) -> String {
        let Self { slots, most_slots, .. } = *self;
        let tiles = forms.tiles();
        if self.mode == Mode::Attribute {
            let source = if slots > OWN_SLOTS { ", with every code from CG RAM" } else { "" };
            return format!("Attribute mode: the page uses {tiles} of {slots} tiles{source}.");
        }
        if self.policy == ModePolicy::AlwaysMixed {
            return "Mixed mode, because the mode policy pins it.".into();
        }
        let (needed, things) = if most_slots > OWN_SLOTS {
            (tiles + forms.characters(), "tiles and characters")
        } else {
            (tiles, "tiles")
        };
        if needed > most_slots {
            format!(
                "Mixed mode, because the page needs {needed} different {things} and only {most_slots} fit."
            )
        } else {
            let few_enough = most_slots * 7 / 8;
            format!(
                "Mixed mode, because the page needed over {most_slots} tiles. It needs {needed} now, and returns at {few_enough}."
            )
        }
    }

    fn heaviest_widget(&self, forms: &Forms) -> String {
        // A widget that holds others, such as a frame, would get the blame for theirs.
        let holds = |outer: Rect, inner: Rect| outer != inner && outer.intersection(inner) == inner;
        let areas = self.sheet.widgets.iter().map(|widget| widget.area);
        let innermost =
            areas.clone().filter(|&area| !areas.clone().any(|other| holds(area, other)));
        match innermost
            .map(|area| (forms.tiles_in(self.mounting.seen_area(area)), area))
            .max_by_key(|&(tiles, _)| tiles)
        {
            Some((tiles @ 1.., area)) => {
                let (width, height, x, y) = (area.width(), area.height(), area.left(), area.top());
                format!("The {width}x{height} widget at {x},{y} takes the most tiles: {tiles}.")
            }
            _ => "No widget needs a tile.".into(),
        }
    }

    /// The tiles in rows, spread over a picture as large as the panel or larger.
    fn tile_chart(&self) -> Picture {
        let first_code = if self.emulator.has_all_codes_in_ram() { 0 } else { 0x80 };
        let tiles: Vec<_> = (first_code..=0xFF).map(|code| self.emulator.tile(code)).collect();
        let places = Point::new(TILES_IN_A_ROW, tiles.len() as i32 / TILES_IN_A_ROW);
        let least = Size::new(places.x as u32, places.y as u32) * 8;
        let size = self.mounting.size().component_max(least);
        let (cell, pitch) = (self.mounting.cell(), (Point::zero() + size).component_div(places));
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
}
