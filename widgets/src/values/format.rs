use embedded_graphics::prelude::Point;
use heapless::String;
use t6963c_ui_core::{Align, Canvas, Context, Rect};

use super::decimal::{Decimal, Figures};
use crate::parts::pen::{self, Pen};
use crate::parts::text::count;

const MOST_DIGITS: u8 = 10;
const PREFIXES: [&str; 9] = ["p", "n", "µ", "m", "", "k", "M", "G", "T"];
/// The power of ten that the first prefix stands for.
const SMALLEST_PREFIX: i32 = -12;
pub(super) const OVERFLOW: &str = "OL";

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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    unit: &'static str,
    /// Before the point; with prefixes, in all.
    digits: u8,
    decimals: u8,
    scale: i8,
    flags: u8,
}

impl Format {
    const SI: u8 = 1;
    const UNSIGNED: u8 = 2;
    const PLUS: u8 = 4;
    const ZEROS: u8 = 8;

    /// Room for a sign, for `digits` before the point, and for `decimals` after it; at most 10 each.
    pub const fn new(digits: u8, decimals: u8) -> Self {
        let decimals = within(decimals, 0);
        Self { unit: "", digits: within(digits, 1), decimals, scale: decimals as i8, flags: 0 }
    }

    /// From 3 to 10 significant digits, with the SI prefix that suits the value, from p to T.
    pub const fn si(digits: u8) -> Self {
        Self { unit: "", digits: within(digits, 3), decimals: 0, scale: 0, flags: Self::SI }
    }

    /// Sets how many decimals an integer value has: 3 for millivolts shown as volts.
    /// Those that do not show are rounded.
    pub const fn scale(mut self, decimals: i8) -> Self {
        self.scale = decimals;
        self
    }

    /// Sets the unit, which follows after a space.
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    /// Keeps no room for a sign. A negative value still has its sign, or overflows.
    pub const fn unsigned(self) -> Self {
        self.with(Self::UNSIGNED)
    }

    /// Writes `+` before a positive value.
    pub const fn plus(self) -> Self {
        self.with(Self::PLUS)
    }

    /// Fills the digits before the point with zeros.
    pub const fn zeros(self) -> Self {
        self.with(Self::ZEROS)
    }

    pub(crate) const fn widest(mut self) -> Self {
        self.digits = MOST_DIGITS;
        self
    }

    const fn with(mut self, flag: u8) -> Self {
        self.flags |= flag;
        self
    }

    const fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    pub(crate) const fn value(&self, value: i32) -> Decimal {
        Decimal { mantissa: value, exponent: self.scale.saturating_neg() }
    }

    pub(super) fn has_point(&self) -> bool {
        self.decimals > 0 || self.has(Self::SI)
    }

    /// The places for the sign and the digits.
    #[inline(never)]
    pub(super) fn places(&self) -> i32 {
        i32::from(self.digits + self.decimals)
            + i32::from(!self.has(Self::UNSIGNED) || self.has(Self::PLUS))
    }

    /// The cells for the space, the prefix and the unit.
    #[inline(never)]
    pub(crate) fn unit_columns(&self) -> i32 {
        match count(self.unit) + i32::from(self.has(Self::SI)) {
            0 => 0,
            columns => columns + 1,
        }
    }

    /// The cells for the widest number, with its unit.
    pub(crate) fn columns(&self) -> i32 {
        self.places() + i32::from(self.has_point()) + self.unit_columns()
    }

    /// The text of `value`, or `None` if it needs more places than the format has.
    #[inline(never)]
    pub(crate) fn digits(&self, value: Decimal) -> Option<Digits> {
        let mut figures = Figures::of(value);
        let mut text = Digits { text: String::new(), prefix: 4 };
        // No format has this exponent, as negating a scale saturates.
        if value.exponent == Decimal::NOTHING.exponent {
            (0..2).for_each(|_| text.push(b'-'));
            return Some(text);
        }
        // The powers of the last digit, and of the one before the point.
        let (mut last, mut ones) = (-i32::from(self.decimals), 0);
        if self.has(Self::SI) {
            let leading =
                |figures: &Figures| figures.leading().map_or(0, |power| power.max(SMALLEST_PREFIX));
            figures.round(leading(&figures) + 1 - i32::from(self.digits));
            (last, ones, text.prefix) =
                (leading(&figures) + 1 - i32::from(self.digits), SMALLEST_PREFIX, 0);
            while leading(&figures) >= ones + 3 {
                (ones, text.prefix) = (ones + 3, text.prefix + 1);
            }
            PREFIXES.get(usize::from(text.prefix))?;
        } else {
            figures.round(last);
        }

        let padded = if self.has(Self::ZEROS) && !self.has(Self::SI) {
            i32::from(self.digits) - 1
        } else {
            ones
        };
        let first = figures.leading().map_or(padded, |leading| leading.max(padded));
        let sign = match figures.leading() {
            Some(_) if value.mantissa < 0 => Some(b'-'),
            Some(_) if self.has(Self::PLUS) => Some(b'+'),
            _ => None,
        };
        if first - last + 1 + i32::from(sign.is_some()) > self.places() {
            return None;
        }
        sign.into_iter().for_each(|sign| text.push(sign));
        for power in (last..first + 1).rev() {
            if power == ones - 1 {
                text.push(b'.');
            }
            text.push(b'0' + figures.digit(power));
        }
        Some(text)
    }

    /// Writes `value` and the unit against the right end of `room`. Returns the cells of the number.
    #[inline(never)]
    pub(crate) fn paint(
        &self,
        value: Decimal,
        context: &Context,
        canvas: &mut Canvas<'_>,
        room: Rect,
    ) -> Rect {
        let (cell, columns) = (context.cell_width(), context.columns_in(room.width()));
        let (digits, end) = (self.digits(value), columns - self.unit_columns());
        let digits = digits.as_ref().filter(|digits| digits.text.len() as i32 <= end);
        if digits.is_none() && end < count(OVERFLOW) {
            return pen::line(
                context,
                canvas,
                room,
                if columns > 1 { OVERFLOW } else { "#" },
                Align::End,
            );
        }
        let text = digits.map_or(OVERFLOW, Digits::as_str);
        let number = Rect::new(
            room.left() + (end - text.len() as i32) * cell,
            room.top(),
            text.len() as i32 * cell,
            8,
        );
        canvas.text(number.top_left(), text);
        if end < columns {
            self.paint_unit(digits, context, canvas, Point::new(number.right() + cell, room.top()));
        }
        number
    }

    #[inline(never)]
    pub(super) fn paint_unit(
        &self,
        digits: Option<&Digits>,
        context: &Context,
        canvas: &mut Canvas<'_>,
        at: Point,
    ) {
        let mut pen = Pen::new(
            context,
            canvas,
            Rect::new(at.x, at.y, self.unit_columns() * context.cell_width(), 8),
        );
        pen.put(
            digits
                .and_then(|digits| PREFIXES.get(usize::from(digits.prefix)))
                .map_or("", |prefix| prefix),
        );
        pen.put(self.unit);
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

/// A number's text: a sign, digits and a point.
#[repr(align(4))]
pub(crate) struct Digits {
    text: String<22, u8>,
    /// The index of its prefix.
    pub(super) prefix: u8,
}

impl Digits {
    fn push(&mut self, byte: u8) {
        // The count of places was checked. The mask shows the compiler that this is ASCII.
        let _ = self.text.push((byte & 0x7F).into());
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(format: Format, value: Decimal) -> std::string::String {
        format.digits(value).map_or(OVERFLOW.into(), |digits| {
            format!("{}{}", digits.as_str(), PREFIXES[usize::from(digits.prefix)])
        })
    }

    #[test]
    fn integers_keep_their_sign_and_zeros_and_carry_when_rounded() {
        for (format, value, expected) in [
            (Format::new(1, 1), -5, "-0.5"),
            (Format::new(1, 2), -5, "-0.05"),
            (Format::new(1, 2).scale(3), -4, "0.00"),
            (Format::new(2, 3).scale(4), 99_996, "10.000"),
            (Format::new(1, 3).scale(4).unsigned(), 99_996, "OL"),
            (Format::new(1, 0).unsigned(), -1, "OL"),
            (Format::new(3, 1).zeros().plus(), 12, "+001.2"),
            (Format::new(5, 0), 32_768, "32768"),
            (Format::new(5, 0), 65_536, "65536"),
            (Format::new(4, 0).unsigned(), 65_536, "OL"),
            (Format::new(10, 0), i32::MIN, "-2147483648"),
            (Format::new(10, 10).scale(0), i32::MIN, "-2147483648.0000000000"),
            (Format::new(9, 0).scale(1), i32::MAX, "214748365"),
            (Format::new(9, 0).scale(i8::MIN), 1, "OL"),
            (Format::new(1, 1).scale(i8::MAX), i32::MAX, "0.0"),
            (Format::si(4).scale(5), 99_996, "1.000"),
            (Format::si(4).scale(5), 99_994, "999.9m"),
            (Format::si(3), -999_500, "-1.00M"),
            (Format::si(3), 470_000, "470k"),
            (Format::si(4).scale(14), 7, "0.070p"),
            (Format::si(4).scale(-15), 1, "OL"),
            (Format::si(4), 0, "0.000"),
        ] {
            assert_eq!(text(format, format.value(value)), expected, "{format:?} of {value}");
        }
    }

    #[test]
    fn floats_round_as_their_exact_value_does_and_non_numbers_overflow() {
        for (format, value, expected) in [
            (Format::new(2, 3), 9.9996, "10.000"),
            (Format::new(1, 2), -0.05, "-0.05"),
            (Format::new(1, 0), 2.5, "3"),
            (Format::new(1, 2), 2.675, "2.67"),
            (Format::new(8, 0), 16_777_216.0, "16777216"),
            (Format::si(4), 0.999_96, "1.000"),
            (Format::si(4), 4.7e-9, "4.700n"),
            (Format::new(1, 1), f32::MIN_POSITIVE / 8.0, "0.0"),
            (Format::new(10, 0), f32::MAX, "OL"),
            (Format::new(10, 0), f32::NAN, "OL"),
            (Format::si(4), f32::NEG_INFINITY, "OL"),
        ] {
            assert_eq!(text(format, Decimal::from_f32(value)), expected, "{format:?} of {value}");
        }
    }
}
