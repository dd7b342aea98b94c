//! The text beside a tick.

use embedded_graphics::prelude::Point;
use heapless::String;
use t6963c_ui_core::{Canvas, Context};

use crate::parts::text::count;
use crate::values::Format;

/// A value as its format writes it, less the zeros that end its decimals: `0.5`, `1`, `20k`.
pub(super) struct Label {
    text: String<32>,
    /// It is the value itself, and not a rounded one.
    pub(super) is_exact: bool,
}

impl Label {
    pub(super) fn new(value: i32, format: &Format, context: &Context) -> Self {
        let mark = context.decimal_mark();
        let Some(digits) = format.digits(format.value(value), mark) else {
            return Self { text: String::try_from("OL").unwrap_or_default(), is_exact: true };
        };
        let mut number = digits.as_str();
        if number.contains(mark) {
            number = number.trim_end_matches('0').trim_end_matches(mark);
        }
        let mut text = String::new();
        // The longest number and its prefix fit.
        let _ = text.push_str(number).and_then(|()| text.push_str(digits.prefix()));
        Self { text, is_exact: significant(number) == without_end_zeros(value.unsigned_abs()) }
    }

    pub(super) fn columns(&self) -> i32 {
        count(&self.text)
    }

    pub(super) fn paint(&self, at: Point, canvas: &mut Canvas<'_>) {
        canvas.text(at, &self.text);
    }
}

/// The digits of a number's text, as far as the last that is not zero.
fn significant(number: &str) -> u32 {
    let number = number.trim_end_matches(|character| !matches!(character, '1'..='9'));
    let digits = number.chars().filter_map(|character| character.to_digit(10));
    digits.fold(0, |sum: u32, digit| sum.saturating_mul(10).saturating_add(digit))
}

fn without_end_zeros(mut number: u32) -> u32 {
    while number > 0 && number.is_multiple_of(10) {
        number /= 10;
    }
    number
}
