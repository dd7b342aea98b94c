//! The sizes of a large readout's characters. Looking them up is slow, so a readout keeps them
//! until its room, format, theme or language changes.

use t6963c_ui_core::{Canvas, Context, Font};

use super::format::Format;
use crate::parts::look;

/// In dots.
#[derive(Clone, Copy, Debug)]
pub(super) struct DigitSize {
    /// Which of the fonts on offer it is.
    pub(super) font: u8,
    /// The width of the widest digit, which all digits and the sign get.
    pub(super) pitch: u8,
    /// Every digit is that wide, so none needs centring.
    pub(super) is_even: bool,
    /// The columns that every digit leaves blank at each side.
    pub(super) margin: u8,
    pub(super) mark_width: u8,
    pub(super) height: u8,
    /// The width of a unit that the theme writes, or else zero.
    pub(super) unit_width: u8,
}

impl DigitSize {
    pub(super) fn of(font: &dyn Font, format: &Format, context: &Context) -> Self {
        let byte = |dots: i32| dots.clamp(1, u8::MAX.into()) as u8;
        let (mut narrowest, mut widest) = (i32::MAX, 0);
        let mut margin = u8::MAX.into();
        for digit in b'0'..b'9' + 1 {
            let advance = Canvas::advance(font, digit.into());
            margin = font.margin(digit.into()).min(margin);
            narrowest = narrowest.min(advance);
            widest = widest.max(advance);
        }
        let height = byte(font.metrics('8').map_or(font.ascent(), |metrics| metrics.ascent));
        let units = context.theme().units.filter(|_| format.unit_columns(context) > 0);
        let unit_width = units.and_then(|units| {
            units.width(format.unit_in(context), format.has_prefix(), height.into())
        });
        Self {
            font: 0,
            pitch: byte(widest),
            is_even: narrowest == widest,
            margin: margin.max(0) as u8,
            mark_width: byte(Canvas::advance(font, context.decimal_mark())),
            height,
            unit_width: unit_width.map_or(0, byte),
        }
    }

    /// The first of `fonts` that fits the widget and leaves a gap to its neighbours. Failing that,
    /// it is one that only fits, or else one that does not.
    pub(super) fn largest(fonts: &[&dyn Font], format: &Format, context: &Context) -> Option<Self> {
        let area = context.area();
        let mut best = None;
        for (index, &font) in (0..u8::MAX).zip(fonts) {
            let size = Self { font: index, ..Self::of(font, format, context) };
            let spare_down = area.height() - i32::from(size.height);
            let fits = spare_down >= 0 && size.width(format, context) <= area.width();
            if fits || best.is_none() {
                best = Some(size);
            }
            if fits && spare_down > 0 {
                break;
            }
        }
        best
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
        if self.unit_width > 0 || unit_columns == 0 {
            return number + i32::from(self.unit_width);
        }
        // The unit stands on the cell grid, which leaves enough of a space before it.
        (look::columns_for(context, number) + unit_columns - 1) * context.cell_width()
    }
}
