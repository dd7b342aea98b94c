//! The fonts of u8g2-fonts and embedded-graphics, as [`Font`]s.

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::Point;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::TextRenderer;
use u8g2_fonts::FontRenderer;
use u8g2_fonts::types::{FontColor, VerticalPosition};

use super::base::Canvas;
use super::font::{Font, Metrics};

impl Font for FontRenderer {
    // The bounding box, since the dots on Ä stand above the ascent that the font states.
    fn ascent(&self) -> i32 {
        -self.get_font_bounding_box(VerticalPosition::Baseline).top_left.y
    }

    fn descent(&self) -> i32 {
        self.get_font_bounding_box(VerticalPosition::Baseline).size.height as i32 - self.ascent()
    }

    fn metrics(&self, character: char) -> Option<Metrics> {
        if character.is_control() {
            return None;
        }
        let found = self
            .get_rendered_dimensions(character, Point::zero(), VerticalPosition::Baseline)
            .ok()?;
        let ascent = found.bounding_box.map_or(0, |ink| -ink.top_left.y);
        Some(Metrics { advance: found.advance.x, ascent })
    }

    fn draw(&self, character: char, at: Point, canvas: &mut Canvas<'_>) {
        // A missing character is the only error, and `metrics` reports that.
        let _ = self.render(
            character,
            at,
            VerticalPosition::Baseline,
            FontColor::Transparent(BinaryColor::On),
            canvas,
        );
    }
}

impl Font for MonoFont<'_> {
    fn ascent(&self) -> i32 {
        self.baseline as i32 + 1
    }

    fn descent(&self) -> i32 {
        self.character_size.height as i32 - self.ascent()
    }

    fn metrics(&self, character: char) -> Option<Metrics> {
        // A mapping answers with its replacement for whatever it lacks, such as a non-character.
        let replaced = self.glyph_mapping.index(character) == self.glyph_mapping.index('\u{FFFF}');
        let advance = (self.character_size.width + self.character_spacing) as i32;
        (!replaced || character == '?').then(|| Metrics { advance, ascent: self.ascent() })
    }

    fn draw(&self, character: char, at: Point, canvas: &mut Canvas<'_>) {
        let top_left = Point::new(at.x, at.y - self.ascent());
        let style = MonoTextStyle::new(self, BinaryColor::On);
        let Ok(_) =
            style.draw_string(character.encode_utf8(&mut [0; 4]), top_left, Baseline::Top, canvas);
    }
}
