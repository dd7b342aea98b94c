//! A u8g2 font that is drawn run by run. u8g2-fonts hands out single dots only, which makes a large
//! digit take four times as long.

use core::fmt;

use embedded_graphics::prelude::Point;

use super::base::Canvas;
use super::font::{Font, Metrics};
use crate::geometry::near;

/// Places in a font's header. The first seven hold how many bits each field of a glyph has.
const GAP_BITS: usize = 2;
const INK_BITS: usize = 3;
const WIDTH_BITS: usize = 4;
const HEIGHT_BITS: usize = 5;
const LEFT_BITS: usize = 6;
const RISE_BITS: usize = 7;
const ADVANCE_BITS: usize = 8;
const BOX_HEIGHT: usize = 10;
const BOX_RISE: usize = 12;
const HEADER_BYTES: usize = 23;

/// A u8g2 font for large digits. It has the dots of a `FontRenderer` and is several times as quick,
/// but knows only the characters up to U+00FF.
///
/// ```
/// use t6963c_ui_core::DigitFont;
/// use u8g2_fonts::fonts;
///
/// static DIGITS: DigitFont = DigitFont::new::<fonts::u8g2_font_logisoso42_tn>();
/// ```
#[derive(Clone, Copy)]
pub struct DigitFont {
    header: &'static [u8; HEADER_BYTES],
    /// For each glyph its character, its length in bytes, and its fields.
    glyphs: &'static [u8],
}

/// The fields that a glyph begins with, and the runs that follow them.
struct Glyph {
    width: i32,
    height: i32,
    left: i32,
    /// How far its bottom stands above the baseline.
    rise: i32,
    advance: i32,
    runs: Fields,
}

/// Numbers of up to eight bits, packed from the lowest bit of each byte up.
struct Fields {
    bytes: core::slice::Iter<'static, u8>,
    bits: u32,
    count: u32,
}

impl Fields {
    /// Makes sure of the next 24 bits, which is enough for three numbers.
    fn refill(&mut self) {
        while self.count < 24 {
            self.bits |= u32::from(self.bytes.next().copied().unwrap_or(0)) << self.count;
            self.count += 8;
        }
    }

    fn unsigned(&mut self, bits: u8) -> i32 {
        let bits = u32::from(bits & 0xF);
        let field = self.bits & ((1 << bits) - 1);
        self.bits >>= bits;
        self.count = self.count.saturating_sub(bits);
        field as i32
    }

    fn signed(&mut self, bits: u8) -> i32 {
        self.unsigned(bits) - (1 << (bits & 0xF)) / 2
    }
}

impl DigitFont {
    /// One of the fonts in `u8g2_fonts::fonts`.
    pub const fn new<F: u8g2_fonts::Font>() -> Self {
        match F::DATA.split_first_chunk() {
            Some((header, glyphs)) => Self { header, glyphs },
            None => Self { header: &[0; HEADER_BYTES], glyphs: &[] },
        }
    }

    fn glyph(&self, character: char) -> Option<Glyph> {
        let code = u8::try_from(character).ok()?;
        let mut rest = self.glyphs;
        let fields = loop {
            match *rest {
                [] | [_] | [_, 0, ..] => return None,
                [own, len, ..] if own == code => break rest.get(2..len.into())?,
                [_, len, ..] => rest = rest.get(len.into()..)?,
            }
        };
        let mut fields = Fields { bytes: fields.iter(), bits: 0, count: 0 };
        fields.refill();
        let width = fields.unsigned(self.header[WIDTH_BITS]);
        let height = fields.unsigned(self.header[HEIGHT_BITS]);
        fields.refill();
        let left = fields.signed(self.header[LEFT_BITS]);
        let rise = fields.signed(self.header[RISE_BITS]);
        let advance = fields.signed(self.header[ADVANCE_BITS]);
        Some(Glyph { width, height, left, rise, advance, runs: fields })
    }
}

impl Font for DigitFont {
    fn ascent(&self) -> i32 {
        i32::from(self.header[BOX_HEIGHT]) - self.descent()
    }

    fn descent(&self) -> i32 {
        -i32::from(self.header[BOX_RISE] as i8)
    }

    fn metrics(&self, character: char) -> Option<Metrics> {
        let glyph = self.glyph(character).filter(|_| !character.is_control())?;
        let has_ink = glyph.width > 0 && glyph.height > 0;
        Some(Metrics {
            advance: glyph.advance,
            ascent: if has_ink { glyph.rise + glyph.height } else { 0 },
        })
    }

    fn margin(&self, character: char) -> i32 {
        let glyph = self.glyph(character);
        glyph.map_or(0, |glyph| glyph.left.min(glyph.advance - glyph.left - glyph.width))
    }

    /// The dots come row by row, as pairs of a gap and a run of ink. A set bit repeats the pair.
    fn draw(&self, character: char, at: Point, canvas: &mut Canvas<'_>) {
        let Some(Glyph { width: width @ 1.., height, left, rise, mut runs, .. }) =
            self.glyph(character)
        else {
            return;
        };
        let (left, bottom) = (near(at.x) + left, near(at.y) - rise);
        let end = bottom.min(canvas.visible().bottom());
        let right = left + width;
        let (mut x, mut y) = (left, bottom - height);
        let (mut gap, mut ink, mut repeats) = (0, 0, false);
        while y < end {
            runs.refill();
            if !repeats {
                gap = runs.unsigned(self.header[GAP_BITS]);
                ink = runs.unsigned(self.header[INK_BITS]);
                // A pair with no dots would never end the glyph.
                if gap + ink == 0 {
                    return;
                }
            }
            repeats = runs.unsigned(1) != 0;
            let mut start = x + gap;
            while start >= right {
                start -= width;
                y += 1;
            }
            x = start + ink;
            while x > right {
                canvas.horizontal(start..right, y);
                start = left;
                x -= width;
                y += 1;
            }
            canvas.horizontal(start..x, y);
            if x == right {
                x = left;
                y += 1;
            }
        }
    }
}

impl fmt::Debug for DigitFont {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("DigitFont").field("ascent", &self.ascent()).finish_non_exhaustive()
    }
}
