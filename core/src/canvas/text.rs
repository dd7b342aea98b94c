//! Text on the canvas. On the cell grid it stays hardware text; elsewhere it becomes dots.

use embedded_graphics::prelude::Point;

use super::Canvas;
use super::font::Font;
use crate::font::Glyph;
use crate::geometry::{Axis, CELL_HEIGHT, Rect, near};
use crate::tile::Tile;

impl Canvas<'_> {
    /// Writes one line in the built-in font, a cell for each character, from the dot `at` on.
    #[inline(always)]
    pub fn text(&mut self, at: Point, text: &str) {
        self.window.draws();
        self.write(at, text);
    }

    /// Writes one line in the built-in font from this cell of the widget on, in whole cells only.
    /// Unlike [`text`](Self::text), it does not make firmware link the code for dots.
    pub fn cell_text(&mut self, column: i32, row: i32, text: &str) {
        let grid = self.window.grid;
        let at = Point::new(near(column) * grid.cell(Axis::Horizontal), near(row) * CELL_HEIGHT);
        let right = self.area.left() + grid.floor(Axis::Horizontal, self.area.width());
        let outer = self.clip.right();
        self.clip.set_right(outer.min(right));
        self.write(at, text);
        self.clip.set_right(outer);
    }

    #[inline(never)]
    fn write(&mut self, at: Point, mut text: &str) {
        // A sum that wraps lands far outside any panel.
        let (mut x, y) = (at.x.wrapping_add(self.area.left()), at.y.wrapping_add(self.area.top()));
        let (clip, grid) = (&self.clip, self.window.grid);
        if y >= clip.bottom() || y <= clip.top() - CELL_HEIGHT {
            return;
        }
        let (width, left, right) = (grid.cell(Axis::Horizontal), clip.left(), clip.right());
        // Dots beyond the panel's edge never show, so a row that the edge cuts counts as whole.
        let whole = y + CELL_HEIGHT <= clip.bottom() || clip.bottom() == grid.screen().bottom();
        let on_row = y & 7 == 0 && y >= clip.top() && whole;
        #[cfg(feature = "plain")]
        let on_row = on_row && self.plain.is_none();

        while x < right {
            // The whole cells from here on, and the first of them in the window.
            let (mut cells, mut index) = (0, 0);
            if on_row && x >= left && grid.floor(Axis::Horizontal, x) == x {
                cells = grid.cells_in(Axis::Horizontal, right - x) as usize;
                index = self.window.index(grid.cells_in(Axis::Horizontal, x), y >> 3);
                let most = if self.font.has_rom_ascii() { cells } else { 0 };
                let written = self.window.put_ascii(index, most, text.as_bytes());
                if written == text.len() {
                    return;
                }
                (cells, index, x) = (cells - written, index + written, x + written as i32 * width);
                text = text.get(written..).unwrap_or_default();
            }
            let mut characters = text.chars();
            let Some(character) = characters.next() else { return };
            let in_cell = cells > 0 && self.put_rare(index, character);
            if let (false, Some(drawing)) = (in_cell, self.drawing()) {
                (drawing.character)(self, Point::new(x, y), character);
            }
            (text, x) = (characters.as_str(), x + width);
        }
    }

    /// Writes one character in the built-in font, with its top left dot at `at`.
    #[inline(never)]
    pub fn character(&mut self, at: Point, character: char) {
        self.text(at, character.encode_utf8(&mut [0; 4]));
    }

    /// Writes the `…` that ends a text which was cut. The simulator can report such texts.
    pub fn cut_mark(&mut self, at: Point) {
        self.character(at, '…');
    }

    /// The dots that [`glyph`](Self::glyph) advances by for this character.
    #[inline(never)]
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
        let tile = self.font.glyph(character).map_or(Tile::BLANK, Glyph::tile);
        self.draw_tile(Point::new(at.x, at.y - 7 * scale), tile, 6, scale);
    }

    /// Returns whether the character could be written without drawing it.
    #[inline(never)]
    fn put_rare(&mut self, index: usize, character: char) -> bool {
        match self.font.glyph(character).unwrap_or(Glyph::Rom(0)) {
            Glyph::Rom(code) if code >= self.code_limit => return false,
            Glyph::Rom(code) => self.window.put_code(index, code),
            glyph => self.window.put_tile(index, glyph.tile()),
        }
        true
    }

    /// `at` is on the panel.
    pub(crate) fn character_in_dots(&mut self, at: Point, character: char) {
        let width = self.window.grid.cell(Axis::Horizontal);
        if at.x + width <= self.clip.left() || at.x >= self.clip.right() {
            return;
        }
        let at = at - self.area.top_left();
        let cell = Rect::new(at.x, at.y, width, CELL_HEIGHT);
        self.erase(cell);
        #[cfg(feature = "plain")]
        self.note(cell, character);
        self.draw_tile(at, self.font.glyph(character).map_or(Tile::BLANK, Glyph::tile), width, 1);
    }

    #[inline(never)]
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
