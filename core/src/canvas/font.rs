//! Text in fonts other than the cell font.

use embedded_graphics::prelude::Point;

use super::base::Canvas;
use super::surface::{Note, Surface};
use crate::font::{Glyph, takes_cell};
use crate::geometry::{CELL_HEIGHT, Rect, near};

/// The dots across a character of the cell font, and above its baseline.
const STAND_IN_WIDTH: i32 = 6;
const STAND_IN_ASCENT: i32 = 7;

/// The room that a character takes, in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Metrics {
    /// From its left edge to that of the next character.
    pub advance: i32,
    /// How far it stands above the baseline.
    pub ascent: i32,
}

/// A font other than the built-in one: any u8g2 `FontRenderer` or embedded-graphics `MonoFont`.
pub trait Font: Sync {
    /// How far the tallest character stands above the baseline.
    fn ascent(&self) -> i32;

    /// How far the deepest character hangs below the baseline.
    fn descent(&self) -> i32;

    /// The room that `character` takes, or `None` if the font lacks it.
    fn metrics(&self, character: char) -> Option<Metrics>;

    /// The blank columns that `character` has for sure at each side, within its advance. A readout
    /// need not repaint those.
    fn margin(&self, character: char) -> i32 {
        let _ = character;
        0
    }

    /// Draws the dots of `character` that are on. `at` is its left edge, in the first row of dots
    /// below the baseline.
    fn draw(&self, character: char, at: Point, canvas: &mut Canvas<'_>);
}

impl Canvas<'_> {
    /// The dots that [`glyph`](Self::glyph) advances by for this character.
    pub fn advance(font: &dyn Font, character: char) -> i32 {
        match font.metrics(character) {
            _ if !takes_cell(character) => 0,
            Some(metrics) => near(metrics.advance),
            None => STAND_IN_WIDTH * stand_in_scale(font),
        }
    }

    /// Draws one character of `font`. `at` is its left edge, in the first row below the baseline.
    /// Where the font lacks the character, the built-in one stands in, enlarged to match.
    pub fn glyph(&mut self, at: Point, font: &dyn Font, character: char) {
        if !takes_cell(character) {
            return;
        }
        let at = Point::new(near(at.x), near(at.y));
        if self.surface().reads_notes() {
            let advance = Self::advance(font, character);
            let place = Rect::new(at.x, at.y - CELL_HEIGHT, advance, CELL_HEIGHT);
            let place = self.clip_on_screen(place);
            self.surface().note(Note::Character { place, character });
        }
        if font.metrics(character).is_some() {
            return font.draw(character, at, self);
        }
        let Some(glyph) = self.font.glyph(character) else { return };
        if matches!(glyph, Glyph::Missing) {
            self.surface().note(Note::Lacking(character));
        }
        let scale = stand_in_scale(font);
        let top_left = Point::new(at.x, at.y - STAND_IN_ASCENT * scale);
        self.draw_tile(top_left, glyph.tile(), STAND_IN_WIDTH, scale);
    }

    /// Like [`cut_mark`](Self::cut_mark), in `font`.
    pub fn cut_glyph(&mut self, at: Point, font: &dyn Font) {
        let place = self.on_screen(Point::new(at.x, near(at.y) - CELL_HEIGHT));
        self.surface().note(Note::Cut(place));
        self.glyph(at, font, '…');
    }
}

/// How much the cell font is enlarged, to stand a little lower than `font`'s tallest character.
fn stand_in_scale(font: &dyn Font) -> i32 {
    (near(font.ascent()) / (STAND_IN_ASCENT + 2)).max(1)
}
