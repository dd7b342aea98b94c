use core::fmt;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Language, Rect};

use super::decimal::{Figures, Value};
use super::digits::{Digits, Places};
use crate::parts::pen;
use crate::parts::text::count;

const MOST_DIGITS: u8 = 10;

/// How a number is written. Values are integers that count its last decimal, unless
/// [`scale`](Self::scale) says otherwise.
///
/// | Format | Value | Shows |
/// | --- | --- | --- |
/// | `Format::new(2, 3).unit("V")` | −50 | `-0.050 V` |
/// | `Format::new(2, 1).scale(3)` | 9,996 | `10.0` |
/// | `Format::si(4).scale(6).unit("A")` | 12,340 | `12.34 mA` |
/// | `Format::new(2, 0)` | 32,768 | `OL` |
///
/// A number that does not fit shows `OL`, or `#` in a single cell, and never fewer digits.
/// The unit and the decimal mark follow the page's language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    unit: &'static str,
    /// Before the point; with prefixes, in all.
    digits: u8,
    decimals: u8,
    scale: i8,
    /// Bits, since every readout and menu item holds a format, and `bool`s would add a word.
    options: u8,
}

impl Format {
    const SI: u8 = 1 << 0;
    const UNSIGNED: u8 = 1 << 1;
    const PLUS: u8 = 1 << 2;
    const ZEROS: u8 = 1 << 3;

    /// Room for a sign, for `digits` before the point, and for `decimals` after it; at most 10 each.
    pub const fn new(digits: u8, decimals: u8) -> Self {
        Self { unit: "", digits: 0, decimals: 0, scale: 0, options: 0 }
            .with_places(digits, decimals)
    }

    /// From 3 to 10 significant digits, with the SI prefix that suits the value, from p to T.
    pub const fn si(digits: u8) -> Self {
        Self::new(within(digits, 3), 0).with(Self::SI)
    }

    /// Sets how many decimals an integer value has: 3 for millivolts shown as volts.
    /// Those that do not show are rounded.
    #[must_use]
    pub const fn scale(mut self, decimals: i8) -> Self {
        self.scale = decimals;
        self
    }

    /// Sets the unit, which follows after a space.
    #[must_use]
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    /// Keeps no room for a sign. A negative value still has its sign, or overflows.
    #[must_use]
    pub const fn unsigned(self) -> Self {
        self.with(Self::UNSIGNED)
    }

    /// Writes `+` before a positive value.
    #[must_use]
    pub const fn plus(self) -> Self {
        self.with(Self::PLUS)
    }

    /// Fills the digits before the point with zeros.
    #[must_use]
    pub const fn zeros(self) -> Self {
        self.with(Self::ZEROS)
    }

    /// `value` with its unit, for a message or a label.
    ///
    /// ```
    /// # use t6963c_ui::{Language, prelude::*};
    /// let volts = Format::new(2, 3).unit("V");
    /// assert_eq!(format!("Limit {}", volts.display(1500, &Language::SOURCE)), "Limit 1.500 V");
    /// ```
    pub fn display(self, value: i32, language: &Language) -> impl fmt::Display + use<> {
        let digits = self.digits(self.value(value), language.decimal_mark());
        let digits = digits.unwrap_or_else(|| Digits::standing_in_for(Value::Overflow));
        WithUnit { digits, unit: language.translate(self.unit) }
    }

    /// The same unit and options with other places, and the scale that `new` gives them.
    pub(crate) const fn with_places(self, digits: u8, decimals: u8) -> Self {
        let decimals = within(decimals, 0);
        Self { digits: within(digits, 1), decimals, scale: decimals as i8, ..self }
    }

    pub(crate) const fn decimals(&self) -> u8 {
        self.decimals
    }

    /// The unit in the page's language.
    pub(crate) fn unit_in(&self, context: &Context) -> &'static str {
        context.translate(self.unit)
    }

    const fn with(self, option: u8) -> Self {
        Self { options: self.options | option, ..self }
    }

    const fn has(&self, option: u8) -> bool {
        self.options & option != 0
    }

    pub(crate) const fn value(&self, value: i32) -> Value {
        Value::Decimal { mantissa: value, exponent: self.scale.saturating_neg() }
    }

    pub(super) fn has_point(&self) -> bool {
        self.decimals > 0 || self.has_prefix()
    }

    pub(super) fn has_prefix(&self) -> bool {
        self.has(Self::SI)
    }

    /// The places for the sign and the digits.
    pub(super) fn places(&self) -> i32 {
        let has_sign = !self.has(Self::UNSIGNED) || self.has(Self::PLUS);
        i32::from(has_sign) + i32::from(self.digits + self.decimals)
    }

    /// The cells for the space, the prefix and the unit.
    pub(crate) fn unit_columns(&self, context: &Context) -> i32 {
        match i32::from(self.has_prefix()) + count(self.unit_in(context)) {
            0 => 0,
            columns => 1 + columns,
        }
    }

    /// The cells for the widest number, with its unit.
    pub(crate) fn columns(&self, context: &Context) -> i32 {
        self.places() + i32::from(self.has_point()) + self.unit_columns(context)
    }

    /// The cells that [`paint`](Self::paint) needs for this value, with its unit.
    pub(crate) fn width(&self, value: i32, context: &Context) -> i32 {
        let digits = self.digits(self.value(value), context.decimal_mark());
        digits.map_or(2, |digits| digits.columns()) + self.unit_columns(context)
    }

    /// The text of `value`, or `None` if it is no number or needs more places than there are.
    pub(crate) fn digits(&self, value: Value, decimal_mark: char) -> Option<Digits> {
        let Value::Decimal { mantissa, exponent } = value else { return None };
        let mut figures = Figures::new(mantissa.unsigned_abs(), exponent.into());
        let places = if self.has_prefix() {
            Places::with_prefix(&mut figures, self.digits)?
        } else {
            let least_digits = if self.has(Self::ZEROS) { self.digits } else { 1 };
            Places::fixed(&mut figures, least_digits, self.decimals)
        };
        // What rounds to zero has no sign.
        let sign = match figures.leading() {
            Some(_) if mantissa < 0 => Some(b'-'),
            Some(_) if self.has(Self::PLUS) => Some(b'+'),
            _ => None,
        };
        let fits = i32::from(sign.is_some()) + places.count() <= self.places();
        fits.then(|| Digits::new(sign, &figures, &places, decimal_mark))
    }

    /// Writes `value` and the unit against the right end of `room`. Returns the cells of the number.
    pub(crate) fn paint(
        &self,
        value: Value,
        context: &Context,
        canvas: &mut Canvas<'_>,
        room: Rect,
    ) -> Rect {
        let cell = context.cell_width();
        let columns = context.columns_in(room.width());
        let before_unit = columns - self.unit_columns(context);
        let digits = self.digits(value, context.decimal_mark());
        let digits = digits.as_ref().filter(|digits| digits.columns() <= before_unit);

        // `OL` says more than `#` with a unit, but one dash says as much as two.
        let least = if value == Value::Missing { 1 } else { 2 };
        if digits.is_none() && before_unit < least {
            return pen::line(context, canvas, room, value.stand_in(columns), Align::End);
        }
        let (text, length, prefix) = match digits {
            Some(digits) => (digits.as_str(), digits.columns(), digits.prefix()),
            None => (value.stand_in(before_unit), before_unit.min(2), ""),
        };
        let left = room.left() + (before_unit - length) * cell;
        let number = Rect::new(left, room.top(), length * cell, CELL_HEIGHT);
        canvas.text(number.top_left(), text);
        if before_unit < columns {
            self.paint_unit(prefix, context, canvas, Point::new(number.right() + cell, room.top()));
        }
        number
    }

    /// Writes a prefix, which may be empty, and the unit in the cell font.
    pub(super) fn paint_unit(
        &self,
        prefix: &str,
        context: &Context,
        canvas: &mut Canvas<'_>,
        mut at: Point,
    ) {
        if !prefix.is_empty() {
            canvas.text(at, prefix);
            at.x += context.cell_width();
        }
        canvas.text(at, self.unit_in(context));
    }
}

const fn within(digits: u8, least: u8) -> u8 {
    if digits < least {
        least
    } else if digits > MOST_DIGITS {
        MOST_DIGITS
    } else {
        digits
    }
}

/// What [`Format::display`] returns.
struct WithUnit {
    digits: Digits,
    unit: &'static str,
}

impl fmt::Display for WithUnit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (number, prefix) = (self.digits.as_str(), self.digits.prefix());
        let space = if prefix.is_empty() && self.unit.is_empty() { "" } else { " " };
        [number, space, prefix, self.unit].iter().try_for_each(|part| formatter.write_str(part))
    }
}

#[cfg(test)]
mod tests;
