//! Text on the canvas. On the cell grid it stays hardware text; elsewhere it becomes dots.

use embedded_graphics::prelude::Point;

use super::Canvas;
use crate::font::{Font, Glyph, Tile};
use crate::geometry::{Axis, CELL_HEIGHT, Rect, near};

impl Canvas<'_> {
    /// Writes one line in the built-in font, a cell for each character, from the dot `at` on.
    pub fn text(&mut self, at: Point, text: &str) {
        let (mut x, y) = (near(at.x) + self.area.left(), near(at.y) + self.area.top());
        let (clip, width) = (self.clip, self.window.grid.cell(Axis::Horizontal));
        if y >= clip.bottom() || y + CELL_HEIGHT <= clip.top() {
            return;
        }
        let mut characters = text.chars();
        while x + width <= clip.left() {
            if characters.next().is_none() {
                return;
            }
            x += width;
        }
        let column = self.window.grid.cells_in(Axis::Horizontal, x);
        let on_grid = column * width == x
            && x >= clip.left()
            && y & 7 == 0
            && y >= clip.top()
            && y + CELL_HEIGHT <= clip.bottom();
        #[cfg(feature = "plain")]
        let on_grid = on_grid && self.plain.is_none();
        // Up to here, characters fall on whole cells.
        let whole_end = if on_grid { clip.right() - width } else { i32::MIN };
        let mut index = self.window.index(column, y >> 3);

        for character in characters {
            if x <= whole_end {
                match character {
                    ' '..='~' => self.window.put_code(index, character as u8 - b' '),
                    _ => self.put_rare(index, character),
                }
            } else if x < clip.right() {
                self.off_grid(Point::new(x, y) - self.area.top_left(), character);
            } else {
                break;
            }
            x += width;
            index = index.wrapping_add(1);
        }
    }

    /// Writes one character in the built-in font, with its top left dot at `at`.
    pub fn character(&mut self, at: Point, character: char) {
        self.text(at, character.encode_utf8(&mut [0; 4]));
    }

    /// The dots that [`glyph`](Self::glyph) advances by for this character.
    pub fn advance(font: &dyn Font, character: char) -> i32 {
        font.metrics(character)
            .map_or_else(|| 6 * stand_in_scale(font), |metrics| near(metrics.advance))
    }

    /// Draws one character of `font`. `at` is its left edge, in the first row below the baseline.
    /// Where the font lacks the character, the built-in one stands in, enlarged to match.
    pub fn glyph(&mut self, at: Point, font: &dyn Font, character: char) {
        let at = Point::new(near(at.x), near(at.y));
        #[cfg(feature = "plain")]
        self.note(
            Rect::new(at.x, at.y - CELL_HEIGHT, Self::advance(font, character), CELL_HEIGHT),
            character,
        );
        if font.metrics(character).is_some() {
            return font.draw(character, at, self);
        }
        let scale = stand_in_scale(font);
        let tile = Glyph::of(character, self.theme).tile();
        self.draw_tile(Point::new(at.x, at.y - 7 * scale), tile, 6, scale);
    }

    #[inline(never)]
    fn put_rare(&mut self, index: usize, character: char) {
        match Glyph::of(character, self.theme) {
            Glyph::Rom(code) if code < self.code_limit => self.window.put_code(index, code),
            glyph => self.window.put_tile(index, glyph.tile()),
        }
    }

    #[inline(never)]
    fn off_grid(&mut self, at: Point, character: char) {
        let width = self.window.grid.cell(Axis::Horizontal);
        let cell = Rect::new(at.x, at.y, width, CELL_HEIGHT);
        self.erase(cell);
        #[cfg(feature = "plain")]
        self.note(cell, character);
        self.draw_tile(at, Glyph::of(character, self.theme).tile(), width, 1);
    }

    fn draw_tile(&mut self, at: Point, tile: Tile, width: i32, scale: i32) {
        for (y, line) in (0..).zip(&tile.0) {
            for x in (0..width).filter(|x| line >> (width - 1 - x) & 1 != 0) {
                self.fill(Rect::new(at.x + x * scale, at.y + y * scale, scale, scale));
            }
        }
    }
}

fn stand_in_scale(font: &dyn Font) -> i32 {
    (near(font.ascent()) / 9).max(1)
}
