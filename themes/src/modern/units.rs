//! The fonts of the units beside large digits.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Font, Metrics, Rect};
use u8g2_fonts::{FontRenderer, fonts};

pub(crate) static UNITS: [&dyn Font; 2] = [
    &WithOhm { font: FontRenderer::new::<fonts::u8g2_font_logisoso16_tf>(), width: 12, height: 16 },
    &WithOhm { font: FontRenderer::new::<fonts::u8g2_font_9x15B_tf>(), width: 10, height: 10 },
];

/// A Latin font, and an Ω of this size for it.
struct WithOhm {
    font: FontRenderer,
    width: i32,
    height: i32,
}

impl Font for WithOhm {
    fn ascent(&self) -> i32 {
        self.font.ascent()
    }

    fn descent(&self) -> i32 {
        self.font.descent()
    }

    fn metrics(&self, character: char) -> Option<Metrics> {
        match usual_form(character) {
            'Ω' => Some(Metrics { advance: self.width + 2, ascent: self.height }),
            character => self.font.metrics(character),
        }
    }

    fn draw(&self, character: char, at: Point, canvas: &mut Canvas<'_>) {
        match usual_form(character) {
            'Ω' => {
                draw_ohm(Rect::new(at.x + 1, at.y - self.height, self.width, self.height), canvas)
            }
            character => self.font.draw(character, at, canvas),
        }
    }
}

/// Unicode has two characters for ohm, and two for micro.
fn usual_form(character: char) -> char {
    match character {
        '\u{2126}' => 'Ω',
        '\u{3BC}' => 'µ',
        other => other,
    }
}

/// Draws the strokes of the left half, each with its mirror image.
fn draw_ohm(place: Rect, canvas: &mut Canvas<'_>) {
    let (half, height) = (place.width() / 2, place.height());
    let mut stroke = |x: i32, y: i32, width: i32, height: i32| {
        canvas.fill(Rect::new(place.left() + x, place.top() + y, width, height));
        canvas.fill(Rect::new(place.right() - x - width, place.top() + y, width, height));
    };
    stroke(2, 0, half - 2, 2);
    stroke(1, 1, 2, 2);
    stroke(0, 2, 2, height - 6);
    stroke(1, height - 5, 2, 2);
    stroke(2, height - 4, 2, 2);
    stroke(0, height - 2, 4, 2);
}
