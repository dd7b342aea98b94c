//! A readout's digits in a large font. Every digit has the same width, so none jumps sideways.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Damage, Font, Rect};

use super::decimal::Value;
use super::digit_size::{DigitSize, UNIT_GAP};
use super::digits::Digits;
use super::format::Format;
use crate::parts::look;
use crate::parts::text::visible;

/// The letters of units and prefixes that hang below the line.
const DESCENDERS: [char; 7] = ['g', 'j', 'p', 'q', 'y', 'µ', 'μ'];

/// Where the digits stand in one readout.
pub(super) struct LargeDigits<'a> {
    format: &'a Format,
    size: DigitSize,
    context: &'a Context,
    number: Rect,
    /// The top of a unit in the cell font.
    unit_top: i32,
}

impl<'a> LargeDigits<'a> {
    /// `None` if the digits do not fit the widget.
    pub(super) fn new(
        format: &'a Format,
        size: DigitSize,
        align: Align,
        context: &'a Context,
    ) -> Option<Self> {
        let height = i32::from(size.height);
        let spare_across = context.area().width() - size.width(format, context);
        let spare_down = context.area().height() - height;
        if spare_across < 0 || spare_down < 0 {
            return None;
        }
        let left = context.columns_in(align.offset(spare_across)) * context.cell_width();
        let (top, unit_top) = if context.theme().units.is_empty() {
            on_row_of_cells(height, context)
        } else {
            let top = spare_down / 2;
            (top, top + height - (CELL_HEIGHT - 1))
        };
        let number = Rect::new(left, top, size.number_width(format), height);
        Some(Self { format, size, context, number, unit_top })
    }

    /// Damages the characters that differ between two values.
    pub(super) fn damage(&self, old: Value, new: Value, damage: &mut Damage<'_>) {
        let (old, new) = (self.text(old), self.text(new));
        if old.prefix() != new.prefix() {
            damage.add(self.unit_room());
        }
        let (mut old, mut new) = (self.places(&old), self.places(&new));
        loop {
            match (old.next(), new.next()) {
                (None, None) => return,
                (old, new) if old == new => {}
                (old, new) => {
                    damage.add(old.map_or(Rect::EMPTY, |(_, place)| place));
                    damage.add(new.map_or(Rect::EMPTY, |(_, place)| place));
                }
            }
        }
    }

    pub(super) fn paint(&self, value: Value, font: &dyn Font, canvas: &mut Canvas<'_>) {
        let text = self.text(value);
        for (character, place) in self.places(&text) {
            canvas.clipped(place, |canvas| {
                canvas.glyph(self.origin(character, place, font), font, character);
            });
        }
        canvas.clipped(self.unit_room(), |canvas| self.paint_unit(text.prefix(), canvas));
    }

    fn text(&self, value: Value) -> Text {
        Text { value, digits: self.format.digits(value, self.context.decimal_mark()) }
    }

    /// Each character with its dots, from the right.
    fn places(&self, text: &Text) -> impl Iterator<Item = (char, Rect)> {
        let mark = self.context.decimal_mark();
        let mut left = self.number.right();
        text.as_str().chars().rev().map(move |character| {
            let width = if character == mark { self.size.mark_width } else { self.size.pitch };
            let tail = if character == ',' { self.room_below() } else { 0 };
            left -= i32::from(width);
            (
                character,
                Rect::new(left, self.number.top(), width.into(), self.number.height() + tail),
            )
        })
    }

    /// Where to draw a character so that it stands in the middle of `place`.
    fn origin(&self, character: char, place: Rect, font: &dyn Font) -> Point {
        let fills_place = self.size.is_even && character.is_ascii_digit();
        let spare = if fills_place { 0 } else { place.width() - Canvas::advance(font, character) };
        let baseline = if character == ',' { self.raised_for(font) } else { self.number.bottom() };
        Point::new(place.left() + Align::Center.offset(spare), baseline)
    }

    fn room_below(&self) -> i32 {
        self.context.area().bottom() - self.number.bottom()
    }

    /// The baseline, raised as far as the tails of `font` need to stay inside the widget.
    fn raised_for(&self, font: &dyn Font) -> i32 {
        let tail = font.descent().min(self.number.height() / 4);
        self.number.bottom() - (tail.max(0) - self.room_below()).max(0)
    }

    fn unit_room(&self) -> Rect {
        let area = self.context.area();
        Rect::new(self.number.right(), 0, area.width(), area.height())
    }

    fn paint_unit(&self, prefix: &str, canvas: &mut Canvas<'_>) {
        let context = self.context;
        let Some(font) = self.size.unit_font(context) else {
            let x = look::columns_for(context, self.number.right()) * context.cell_width();
            return self.format.paint_unit(prefix, context, canvas, Point::new(x, self.unit_top));
        };
        let parts = [prefix, self.format.unit_in(context)];
        let hangs =
            parts.iter().any(|part| part.chars().any(|letter| DESCENDERS.contains(&letter)));
        let baseline = if hangs { self.raised_for(font) } else { self.number.bottom() };
        let mut at = Point::new(self.number.right() + UNIT_GAP, baseline);
        for part in parts {
            for character in visible(part) {
                canvas.glyph(at, font, character);
                at.x = at.x.saturating_add(Canvas::advance(font, character));
            }
        }
    }
}

/// The tops of digits of this height and of their unit, such that the unit takes a row of cells.
fn on_row_of_cells(height: i32, context: &Context) -> (i32, i32) {
    let rows = (height + CELL_HEIGHT - 1) / CELL_HEIGHT;
    let rows_above = Align::Center.offset(context.rows() - rows);
    let bottom = ((rows_above + rows) * CELL_HEIGHT).min(context.area().height());
    // With a dot to spare, the digits stand on the unit's baseline.
    let has_spare_dot = bottom.min(rows * CELL_HEIGHT) > height;
    (bottom - height - i32::from(has_spare_dot), bottom - CELL_HEIGHT)
}

/// The digits of a value, or the mark that stands in for them.
struct Text {
    value: Value,
    digits: Option<Digits>,
}

impl Text {
    fn as_str(&self) -> &str {
        self.digits.as_ref().map_or(self.value.stand_in(2), Digits::as_str)
    }

    fn prefix(&self) -> &'static str {
        self.digits.as_ref().map_or("", Digits::prefix)
    }
}
