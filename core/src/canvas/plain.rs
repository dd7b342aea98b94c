//! The reference rendering: the whole tree, dot by dot, with no cells, tiles or damage.
//! It is for the simulator, and is not part of the stable interface.

use embedded_graphics::prelude::Point;
use embedded_graphics::primitives::{PointsIter, Rectangle};

use super::{Canvas, Cells, Effect, Window};
use crate::drawing::DRAWING;
use crate::panel::Fit;
use crate::{Millis, Page, Panel, Rect, tree};

/// Takes a plain rendering. Positions are the panel's.
pub trait Sheet {
    /// Whether a dot is on.
    fn get(&self, at: Point) -> bool;
    /// Switches a dot.
    fn set(&mut self, at: Point, on: bool);
    /// Whether blinking dots are hidden in this rendering.
    fn hides_blink(&self) -> bool;
    /// Tells that the widget with this area is painted next.
    fn widget(&mut self, area: Rect, focused: bool, type_name: &'static str);
    /// Tells that a character is painted here.
    fn character(&mut self, place: Rect, character: char);
    /// Tells that what was painted here is covered.
    fn cover(&mut self, rect: Rect);
}

/// Paints `page`, as the last update laid it out, on a blank sheet.
pub fn render<A>(
    page: &mut dyn Page<Action = A>,
    panel: Panel,
    now: Millis,
    sheet: &mut dyn Sheet,
) {
    let Ok(Fit { grid, .. }) = panel.fit else { return };
    let window = Window::new(&mut [], &mut [], Cells::NONE, &grid, false, Some(&DRAWING));
    let mut canvas = Canvas::new(window, grid.screen(), 0);
    canvas.plain = Some(sheet);
    tree::paint(page, now, &mut canvas);
}

pub(super) fn apply(sheet: &mut dyn Sheet, rect: Rect, effect: Effect) {
    if effect == Effect::Clear || effect == Effect::Blink && sheet.hides_blink() {
        sheet.cover(rect);
    }
    for at in Rectangle::from(rect).points() {
        let on = match effect {
            Effect::Clear => false,
            Effect::Set => true,
            Effect::Invert => !sheet.get(at),
            Effect::Blink => sheet.get(at) && !sheet.hides_blink(),
        };
        sheet.set(at, on);
    }
}

impl Canvas<'_> {
    pub(super) fn note(&mut self, place: Rect, character: char) {
        let place = self.on_panel(place);
        if let Some(sheet) = self.plain.as_mut().filter(|_| !place.is_empty()) {
            sheet.character(place, character);
        }
    }
}
