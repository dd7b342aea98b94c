//! A readout's digits in a large font. Every digit has the same width, so none jumps sideways.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Damage, Font, Rect};

use super::decimal::Value;
use super::digit_size::DigitSize;
use super::digits::Digits;
use super::format::Format;
use crate::parts::look;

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
        let (top, unit_top) = if context.theme().units.is_none() {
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
        for after in 0..old.as_str().len().max(new.as_str().len()) {
            let (old, new) = (self.place(&old, after), self.place(&new, after));
            if old != new {
                damage.add(self.ink(&old));
                damage.add(self.ink(&new));
            }
        }
    }

    pub(super) fn paint(&self, value: Value, font: &dyn Font, canvas: &mut Canvas<'_>) {
        let text = self.text(value);
        for after in 0..text.as_str().len() {
            let place = self.place(&text, after);
            if self.ink(&place).intersection(canvas.visible()).is_empty() {
                continue;
            }
            canvas.clipped(place.dots, |canvas| {
                canvas.glyph(self.origin(&place, font), font, place.character.into());
            });
        }
        canvas.clipped(self.unit_room(), |canvas| self.paint_unit(text.prefix(), canvas));
    }

    fn text(&self, value: Value) -> Digits {
        let digits = self.format.digits(value, self.context.decimal_mark());
        digits.unwrap_or_else(|| Digits::standing_in_for(value))
    }

    /// The character of `text` that has `after` others to its right. Before the first, it is empty.
    fn place(&self, text: &Digits, after: usize) -> Place {
        let mut from_right = text.as_str().bytes().rev();
        let (mut left, mut width, mut character) = (self.number.right(), 0, 0);
        for _ in 0..after + 1 {
            let Some(next) = from_right.next() else {
                return Place { character: b' ', dots: Rect::EMPTY };
            };
            character = next;
            let is_mark = matches!(character, b'.' | b',');
            width = i32::from(if is_mark { self.size.mark_width } else { self.size.pitch });
            left -= width;
        }
        let area = self.context.area();
        let bottom = if character == b',' { area.bottom() } else { self.number.bottom() };
        Place {
            character,
            dots: Rect::new(left, self.number.top(), width, bottom - self.number.top()),
        }
    }

    /// The dots that a character may have. Without its margins, a digit less often shares a cell
    /// with a neighbour, which would have to be drawn with it.
    fn ink(&self, place: &Place) -> Rect {
        let margin = if place.character.is_ascii_digit() { self.size.margin } else { 0 };
        place.dots.inset(margin.into(), 0)
    }

    /// Where to draw a character so that it stands in the middle of its place.
    fn origin(&self, place: &Place, font: &dyn Font) -> Point {
        let mut at = Point::new(place.dots.left(), self.number.bottom());
        if !self.size.is_even || !place.character.is_ascii_digit() {
            let spare = place.dots.width() - Canvas::advance(font, place.character.into());
            at.x += Align::Center.offset(spare);
        }
        if place.character == b',' {
            // Without its tail a comma would be a point, so it rises to keep that inside the widget.
            let tail = font.descent().min(self.number.height() / 4).max(0);
            at.y = at.y.min(place.dots.bottom() - tail);
        }
        at
    }

    fn unit_room(&self) -> Rect {
        let area = self.context.area();
        Rect::new(self.number.right(), 0, area.width(), area.height())
    }

    fn paint_unit(&self, prefix: &str, canvas: &mut Canvas<'_>) {
        let context = self.context;
        if let Some(units) = context.theme().units.filter(|_| self.size.unit_width > 0) {
            return units.draw(prefix, self.format.unit_in(context), self.number, canvas);
        }
        let x = look::columns_for(context, self.number.right()) * context.cell_width();
        self.format.paint_unit(prefix, context, canvas, Point::new(x, self.unit_top));
    }
}

/// A character of a number, which is ASCII, and its dots.
#[derive(PartialEq, Eq)]
struct Place {
    character: u8,
    dots: Rect,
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
