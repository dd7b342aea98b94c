//! The units beside large digits.

use embedded_graphics::prelude::{OriginDimensions, Point};
use t6963c_ui_core::theme::Units;
use t6963c_ui_core::{Canvas, DigitFont, Font, Metrics, Rect};
use u8g2_fonts::fonts;

/// Dots between the digits and the unit.
const GAP: i32 = 3;
/// The letters of units and prefixes that hang below the line.
const DESCENDERS: [char; 7] = ['g', 'j', 'p', 'q', 'y', 'µ', '\u{3BC}'];

/// Largest first.
static FONTS: [WithOhm; 2] = [
    WithOhm { font: DigitFont::new::<fonts::u8g2_font_logisoso16_tf>(), width: 12, height: 16 },
    WithOhm { font: DigitFont::new::<fonts::u8g2_font_9x15B_tf>(), width: 10, height: 10 },
];

/// Units in the largest font that has at most three quarters of the digits' height.
pub(crate) struct LargeUnits;

fn font_for(digit_height: i32) -> Option<&'static WithOhm> {
    FONTS.iter().find(|font| 4 * font.height <= digit_height.saturating_mul(3))
}

impl Units for LargeUnits {
    fn width(&self, unit: &str, has_prefix: bool, digit_height: i32) -> Option<i32> {
        let font = font_for(digit_height)?;
        let advance = |character| Canvas::advance(font, character);
        let prefix = if has_prefix { advance('M').max(advance('m')) } else { 0 };
        Some(unit.chars().map(advance).fold(GAP + prefix, i32::saturating_add))
    }

    fn draw(&self, prefix: &str, unit: &str, digits: Rect, canvas: &mut Canvas<'_>) {
        let Some(font) = font_for(digits.height()) else { return };
        let characters = prefix.chars().chain(unit.chars());
        let mut at = Point::new(digits.right() + GAP, digits.bottom());
        if characters.clone().any(|character| DESCENDERS.contains(&character)) {
            // Rather than lose its tail to the edge of the widget, the unit rises.
            at.y = at.y.min(canvas.size().height as i32 - font.descent());
        }
        for character in characters {
            canvas.glyph(at, font, character);
            at.x = at.x.saturating_add(Canvas::advance(font, character));
        }
    }
}

/// A Latin font, and an Ω for it, which is as high as its capitals.
struct WithOhm {
    font: DigitFont,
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
