//! A readout's digits in a large font. Every digit has the same width, so none jumps sideways.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Damage, Font, Rect};

use super::Format;
use super::decimal::Decimal;
use super::format::{Digits, OVERFLOW};

/// The sizes of a font's digits, in dots. Looking them up is slow, so a readout keeps them.
#[derive(Clone, Copy)]
pub(super) struct DigitSize {
    pitch: u8,
    point: u8,
    pub(super) height: u8,
}

impl DigitSize {
    pub(super) const UNKNOWN: Self = Self { pitch: 0, point: 0, height: 0 };

    pub(super) fn of(font: &dyn Font) -> Self {
        let narrow = |dots: i32| dots.clamp(1, u8::MAX.into()) as u8;
        Self {
            pitch: narrow(
                ('0'..='9').fold(0, |widest, digit| Canvas::advance(font, digit).max(widest)),
            ),
            point: narrow(Canvas::advance(font, '.')),
            height: narrow(font.metrics('8').map_or(font.ascent(), |metrics| metrics.ascent)),
        }
    }

    pub(super) fn is_known(self) -> bool {
        self.pitch > 0
    }

    fn number_width(self, format: &Format) -> i32 {
        format.places().max(2) * i32::from(self.pitch)
            + if format.has_point() { self.point.into() } else { 0 }
    }

    /// The width with the unit, which stands on the cell grid.
    #[inline(never)]
    pub(super) fn width(self, format: &Format, context: &Context) -> i32 {
        match format.unit_columns() {
            0 => self.number_width(format),
            unit => {
                (context.columns_in(self.number_width(format) + context.cell_width() - 1) + unit
                    - 1)
                    * context.cell_width()
            }
        }
    }

    pub(super) fn fits(self, format: &Format, context: &Context) -> bool {
        self.width(format, context) <= context.area().width()
            && i32::from(self.height) <= context.area().height()
    }
}

/// Where the digits stand in one readout.
pub(super) struct LargeDigits<'a> {
    format: &'a Format,
    size: DigitSize,
    number: Rect,
    unit_top: i32,
}

impl<'a> LargeDigits<'a> {
    #[inline(never)]
    pub(super) fn new(
        format: &'a Format,
        size: DigitSize,
        align: Align,
        context: &Context,
    ) -> Self {
        let (area, height) = (context.area(), i32::from(size.height));
        let left = context.columns_in(align.offset(area.width() - size.width(format, context)))
            * context.cell_width();
        // The digits end in the unit's row of cells: on its baseline, if they leave a dot to spare.
        let rows = (height + CELL_HEIGHT - 1) / CELL_HEIGHT;
        let bottom =
            ((Align::Center.offset(context.rows() - rows) + rows) * CELL_HEIGHT).min(area.height());
        let top = bottom - height - i32::from(bottom.min(rows * CELL_HEIGHT) > height);
        Self {
            format,
            size,
            number: Rect::new(left, top, size.number_width(format), height),
            unit_top: bottom - CELL_HEIGHT,
        }
    }

    /// The character of `text` that has `after` others to its right, and its dots.
    #[inline(never)]
    fn place(&self, text: &str, after: usize) -> Option<(u8, Rect)> {
        let width = |character| {
            i32::from(if character == b'.' { self.size.point } else { self.size.pitch })
        };
        let rest = text.as_bytes().get(text.len().checked_sub(after + 1)?..)?;
        let x = rest.iter().fold(self.number.right(), |x, &character| x - width(character));
        rest.first().map(|&character| {
            (character, Rect::new(x, self.number.top(), width(character), self.number.height()))
        })
    }

    #[inline(never)]
    pub(super) fn damage(&self, old: Decimal, new: Decimal, damage: &mut Damage<'_>) {
        let (old, new) = (self.format.digits(old), self.format.digits(new));
        if old.as_ref().map(|digits| digits.prefix) != new.as_ref().map(|digits| digits.prefix) {
            return damage.all();
        }
        let (old, new) = (text(&old), text(&new));
        for after in 0..old.len().max(new.len()) {
            let places = [self.place(old, after), self.place(new, after)];
            if places[0] != places[1] {
                places.iter().flatten().for_each(|&(_, place)| damage.add(place));
            }
        }
    }

    #[inline(never)]
    pub(super) fn paint(
        &self,
        value: Decimal,
        font: &dyn Font,
        context: &Context,
        canvas: &mut Canvas<'_>,
    ) {
        let digits = self.format.digits(value);
        for (character, place) in (0..).map_while(|after| self.place(text(&digits), after)) {
            canvas.clipped(place, |canvas| {
                let x = place.left()
                    + Align::Center.offset(place.width() - Canvas::advance(font, character.into()));
                canvas.glyph(Point::new(x, place.bottom()), font, character.into());
            });
        }
        let x = context.columns_in(self.number.right() + context.cell_width() - 1)
            * context.cell_width();
        self.format.paint_unit(digits.as_ref(), context, canvas, Point::new(x, self.unit_top));
    }
}

fn text(digits: &Option<Digits>) -> &str {
    digits.as_ref().map_or(OVERFLOW, Digits::as_str)
}
