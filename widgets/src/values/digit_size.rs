//! Chooses the fonts of a large readout. Looking up a character's size is slow, so a readout
//! keeps what is found here until its room, format, theme or language changes.

use t6963c_ui_core::{Canvas, Context, Font};

use super::format::Format;
use crate::parts::look;
use crate::parts::text::visible;

/// Dots between the digits and a unit that has a font of its own.
pub(super) const UNIT_GAP: i32 = 3;

/// The fonts of a readout, and the sizes of their characters in dots.
#[derive(Clone, Copy, Debug)]
pub(super) struct DigitSize {
    /// Which of the fonts on offer the digits have.
    pub(super) font: u8,
    /// The width of the widest digit, which all digits and the sign get.
    pub(super) pitch: u8,
    /// Every digit is that wide, so none needs centring.
    pub(super) is_even: bool,
    pub(super) mark_width: u8,
    pub(super) height: u8,
    /// Which of the theme's fonts the unit has, or `IN_CELLS`.
    unit_font: u8,
    unit_width: u8,
}

impl DigitSize {
    const IN_CELLS: u8 = u8::MAX;

    /// The size with this font, whatever the room.
    pub(super) fn fixed(font: &dyn Font, format: &Format, context: &Context) -> Self {
        let size = Self::of(0, font, context);
        size.with_unit_fonts(format, context).next().unwrap_or(size)
    }

    /// The largest that suits the widget's area. If none fits, it is one that does not.
    pub(super) fn largest(fonts: &[&dyn Font], format: &Format, context: &Context) -> Option<Self> {
        let rank = |size: &Self| {
            let has_gap = i32::from(size.height) < context.area().height();
            let has_unit_font = size.unit_font != Self::IN_CELLS;
            match (size.fits(format, context), has_gap, has_unit_font) {
                (false, ..) => Suits::Not,
                (true, false, _) => Suits::TouchingNeighbours,
                (true, true, false) => Suits::WithUnitInCells,
                (true, true, true) => Suits::Fully,
            }
        };
        let mut best: Option<Self> = None;
        for (index, &font) in (0..u8::MAX).zip(fonts) {
            let plain = Self::of(index, font, context);
            for size in plain.with_unit_fonts(format, context).chain([plain]) {
                if best.is_none_or(|best| rank(&size) > rank(&best)) {
                    best = Some(size);
                }
            }
            let most = if context.theme().units.is_empty() {
                Suits::WithUnitInCells
            } else {
                Suits::Fully
            };
            if best.is_some_and(|best| rank(&best) == most) {
                break;
            }
        }
        best
    }

    fn of(index: u8, font: &dyn Font, context: &Context) -> Self {
        let (mut narrowest, mut widest) = (i32::MAX, 0);
        for digit in '0'..='9' {
            let advance = Canvas::advance(font, digit);
            narrowest = narrowest.min(advance);
            widest = widest.max(advance);
        }
        Self {
            font: index,
            pitch: byte(widest),
            is_even: narrowest == widest,
            mark_width: byte(Canvas::advance(font, context.decimal_mark())),
            height: byte(height_of(font, '8')),
            unit_font: Self::IN_CELLS,
            unit_width: 0,
        }
    }

    /// These digits with each of the theme's fonts for units that is small enough, largest first.
    fn with_unit_fonts(self, format: &Format, context: &Context) -> impl Iterator<Item = Self> {
        (0..Self::IN_CELLS).zip(context.theme().units).filter_map(move |(index, &font)| {
            let is_small_enough = 4 * height_of(font, 'M') <= 3 * i32::from(self.height);
            is_small_enough.then(|| Self {
                unit_font: index,
                unit_width: unit_width(font, format, context),
                ..self
            })
        })
    }

    /// The unit's font, unless it is the cell font.
    pub(super) fn unit_font(self, context: &Context) -> Option<&'static dyn Font> {
        context.theme().units.get(usize::from(self.unit_font)).copied()
    }

    pub(super) fn number_width(self, format: &Format) -> i32 {
        let mark = if format.has_point() { self.mark_width } else { 0 };
        // `OL` needs two places.
        format.places().max(2) * i32::from(self.pitch) + i32::from(mark)
    }

    /// The width with the unit.
    pub(super) fn width(self, format: &Format, context: &Context) -> i32 {
        let number = self.number_width(format);
        let unit_columns = format.unit_columns(context);
        if self.unit_font != Self::IN_CELLS || unit_columns == 0 {
            return number + i32::from(self.unit_width);
        }
        // The unit stands on the cell grid, which leaves enough of a space before it.
        (look::columns_for(context, number) + unit_columns - 1) * context.cell_width()
    }

    pub(super) fn fits(self, format: &Format, context: &Context) -> bool {
        let area = context.area();
        i32::from(self.height) <= area.height() && self.width(format, context) <= area.width()
    }
}

/// How well a size suits its room, from the worst to the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Suits {
    Not,
    TouchingNeighbours,
    WithUnitInCells,
    Fully,
}

/// The width of the gap, the widest prefix and the unit.
fn unit_width(font: &dyn Font, format: &Format, context: &Context) -> u8 {
    let advance = |character| Canvas::advance(font, character);
    let mut width = if format.has_prefix() { advance('M').max(advance('m')) } else { 0 };
    for character in visible(format.unit_in(context)) {
        width = width.saturating_add(advance(character));
    }
    if width > 0 { byte(width.saturating_add(UNIT_GAP)) } else { 0 }
}

fn height_of(font: &dyn Font, character: char) -> i32 {
    font.metrics(character).map_or(font.ascent(), |metrics| metrics.ascent).min(i16::MAX.into())
}

fn byte(dots: i32) -> u8 {
    dots.clamp(1, u8::MAX.into()) as u8
}
