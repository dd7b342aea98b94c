//! Text in the cell font. In whole cells it stays characters; elsewhere it becomes dots.

use embedded_graphics::prelude::Point;

use super::base::Canvas;
use super::surface::{Note, Surface};
use crate::font::Glyph;
use crate::geometry::{Axis, CELL_HEIGHT, Rect, near};
use crate::tile::Tile;

impl Canvas<'_> {
    /// Writes one line in the built-in font, a cell for each character, from the dot `at` on.
    pub fn text(&mut self, at: Point, mut text: &str) {
        if self.surface().reads_notes() {
            self.note_faults(at, text);
        }
        let mut at = self.on_screen(at);
        let clip = self.clip;
        if at.y >= clip.bottom() || at.y <= clip.top() - CELL_HEIGHT {
            return;
        }
        let width = self.grid.across.dots();
        while at.x < clip.right() {
            let cells = self.whole_cells_from(at);
            if cells > 0 && self.font.has_rom_ascii() {
                let fitting = text.as_bytes().get(..cells).unwrap_or(text.as_bytes());
                let taken = self.surface().put_ascii(at, fitting);
                if taken == text.len() {
                    return;
                } else if taken > 0 {
                    text = text.get(taken..).unwrap_or_default();
                    at.x += taken as i32 * width;
                    continue;
                }
            }
            let mut characters = text.chars();
            let Some(character) = characters.next() else { return };
            text = characters.as_str();
            let Some(glyph) = self.font.glyph(character) else { continue };
            let is_taken = cells > 0 && self.surface().put_glyph(at, glyph);
            if !is_taken && at.x + width > clip.left() {
                self.draw_character(at - self.area.top_left(), character, glyph);
            }
            at.x += width;
        }
    }

    /// Writes one line in the built-in font from this cell of the widget on, in whole cells only.
    pub fn cell_text(&mut self, column: i32, row: i32, text: &str) {
        let at = Point::new(near(column) * self.grid.across.dots(), near(row) * CELL_HEIGHT);
        let whole_cells = self.grid.floor(Axis::Horizontal, self.area.width());
        let room = Rect::from_near_edges(0, 0, whole_cells, self.area.height());
        self.clipped(room, |canvas| canvas.text(at, text));
    }

    /// Writes one character in the built-in font, with its top left dot at `at`.
    pub fn character(&mut self, at: Point, character: char) {
        self.text(at, character.encode_utf8(&mut [0; 4]));
    }

    /// Writes the `…` that ends a text which was cut. The simulator can report such texts.
    pub fn cut_mark(&mut self, at: Point) {
        let place = self.on_screen(at);
        self.surface().note(Note::Cut(place));
        self.character(at, '…');
    }

    /// The whole cells that may be painted from a dot of the screen on, to its right.
    fn whole_cells_from(&self, at: Point) -> usize {
        let (clip, across) = (&self.clip, self.grid.across);
        // Dots beyond the screen's edge never show, so a row that the edge cuts counts as whole.
        let row_fits =
            at.y + CELL_HEIGHT <= clip.bottom() || clip.bottom() == self.grid.screen().bottom();
        let begins_inside = at.x >= clip.left() && at.y >= clip.top();
        let begins_a_cell = || at.y % CELL_HEIGHT == 0 && across.floor(at.x) == at.x;
        if row_fits && begins_inside && begins_a_cell() {
            across.cells_in(clip.right() - at.x) as usize
        } else {
            0
        }
    }

    fn draw_character(&mut self, at: Point, character: char, glyph: Glyph) {
        let width = self.grid.across.dots();
        let cell = Rect::new(at.x, at.y, width, CELL_HEIGHT);
        self.erase(cell);
        if self.surface().reads_notes() {
            let place = self.clip_on_screen(cell);
            self.surface().note(Note::Character { place, character });
        }
        self.draw_tile(at, glyph.tile(), width, 1);
    }

    /// Draws the last `width` dots of each line of `tile`, each as a square of `scale` dots.
    pub(super) fn draw_tile(&mut self, at: Point, tile: Tile, width: i32, scale: i32) {
        for (y, line) in (0..).zip(tile.rows()) {
            for x in (0..width).filter(|x| line >> (width - 1 - x) & 1 != 0) {
                match scale {
                    1 => self.dot(at + Point::new(x, y)),
                    _ => self.fill(Rect::new(at.x + x * scale, at.y + y * scale, scale, scale)),
                }
            }
        }
    }

    /// Tells the simulator of characters that an operator cannot read.
    fn note_faults(&mut self, at: Point, text: &str) {
        let width = self.grid.across.dots();
        let mut x = near(at.x);
        for character in text.chars() {
            let Some(glyph) = self.font.glyph(character) else { continue };
            let shown = self.clip_on_screen(Rect::new(x, at.y, width, CELL_HEIGHT));
            let is_whole = shown.width() == width && shown.height() == CELL_HEIGHT;
            if matches!(glyph, Glyph::Missing) {
                self.surface().note(Note::Lacking(character));
            } else if !is_whole && !character.is_whitespace() {
                self.surface().note(Note::Clipped(character));
            }
            x = near(x + width);
        }
    }
}
