//! The surface of the reference rendering: dot by dot, with no cells, tiles or damage.

use embedded_graphics::prelude::Point;
use embedded_graphics::primitives::{PointsIter, Rectangle};

use super::surface::{Effect, Note, Surface};
use crate::geometry::Rect;

/// Takes a plain rendering. Positions are the screen's.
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
    /// Tells of a widget that no layout has placed.
    fn unplaced(&mut self, _type_name: &'static str) {}
    /// Tells that a text is cut here.
    fn cut(&mut self, _at: Point) {}
    /// Tells that a character with ink falls outside its widget, wholly or in part.
    fn clipped(&mut self, _character: char) {}
    /// Tells that no font has a character.
    fn lacks(&mut self, _character: char) {}
}

pub(crate) struct Plain<'a>(pub(crate) &'a mut dyn Sheet);

impl Surface for Plain<'_> {
    fn dot(&mut self, at: Point, on: bool) {
        self.0.set(at, on);
    }

    fn apply(&mut self, rect: Rect, effect: Effect) {
        let effect = match effect {
            Effect::Blink if self.0.hides_blink() => Effect::Clear,
            effect => effect,
        };
        if effect == Effect::Clear {
            self.0.cover(rect);
        }
        for at in Rectangle::from(rect).points() {
            match effect {
                Effect::Clear => self.0.set(at, false),
                Effect::Set => self.0.set(at, true),
                Effect::Invert => self.0.set(at, !self.0.get(at)),
                Effect::Blink => {}
            }
        }
    }

    fn reads_notes(&self) -> bool {
        true
    }

    fn note(&mut self, note: Note) {
        match note {
            Note::Widget { area, focused, type_name } => self.0.widget(area, focused, type_name),
            Note::Unplaced { type_name } => self.0.unplaced(type_name),
            Note::Character { place, .. } if place.is_empty() => {}
            Note::Character { place, character } => self.0.character(place, character),
            Note::Cut(at) => self.0.cut(at),
            Note::Clipped(character) => self.0.clipped(character),
            Note::Lacking(character) => self.0.lacks(character),
        }
    }
}
