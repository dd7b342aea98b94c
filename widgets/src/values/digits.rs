//! The text of a number.

use heapless::String;

use super::decimal::{Figures, Value};

const PREFIXES: [&str; 9] = ["p", "n", "µ", "m", "", "k", "M", "G", "T"];
/// The power of ten that the first prefix stands for.
const SMALLEST_PREFIX: i32 = -12;

/// Which digits of a number are written, by their powers of ten.
pub(super) struct Places {
    first: i32,
    /// The digit before the decimal mark.
    ones: i32,
    last: i32,
    prefix: &'static str,
}

impl Places {
    /// Rounds `figures` to `decimals`, and keeps at least `digits` before the decimal mark.
    pub(super) fn fixed(figures: &mut Figures, digits: u8, decimals: u8) -> Self {
        let last = -i32::from(decimals);
        figures.round(last);
        let first = figures.leading().unwrap_or(0).max(i32::from(digits) - 1);
        Self { first, ones: 0, last, prefix: "" }
    }

    /// Rounds `figures` to `digits` significant ones. `None` if no prefix is large enough.
    pub(super) fn with_prefix(figures: &mut Figures, digits: u8) -> Option<Self> {
        let leading = |figures: &Figures| figures.leading().unwrap_or(0).max(SMALLEST_PREFIX);
        let after_first = i32::from(digits) - 1;
        figures.round(leading(figures) - after_first);
        // Rounding may have carried into another digit, as from 999.96 to 1000.0.
        let first = leading(figures);
        let mut ones = SMALLEST_PREFIX;
        for prefix in &PREFIXES {
            if first < ones + 3 {
                return Some(Self { first, ones, last: first - after_first, prefix });
            }
            ones += 3;
        }
        None
    }

    pub(super) fn count(&self) -> i32 {
        self.first - self.last + 1
    }
}

/// A number's sign, digits and decimal mark, and the SI prefix that goes before its unit.
pub(crate) struct Digits {
    /// ASCII, with room for 21 places and the decimal mark.
    text: String<22, u8>,
    prefix: &'static str,
}

impl Digits {
    /// `mark` is a point or a comma.
    pub(super) fn new(sign: Option<u8>, figures: &Figures, places: &Places, mark: char) -> Self {
        let mut digits = Self { text: String::new(), prefix: places.prefix };
        if let Some(sign) = sign {
            digits.push(sign);
        }
        for power in (places.last..places.first + 1).rev() {
            if power == places.ones - 1 {
                digits.push(mark as u8);
            }
            digits.push(b'0' + figures.digit(power));
        }
        digits
    }

    /// The two characters that show for a value without digits.
    pub(super) fn standing_in_for(value: Value) -> Self {
        let mut digits = Self { text: String::new(), prefix: "" };
        value.stand_in(2).bytes().for_each(|byte| digits.push(byte));
        digits
    }

    fn push(&mut self, byte: u8) {
        // There is room for every format. The mask spares firmware the code that encodes UTF-8.
        _ = self.text.push(char::from(byte & 0x7F));
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.text
    }

    pub(crate) fn columns(&self) -> i32 {
        self.text.len() as i32
    }

    pub(crate) fn prefix(&self) -> &'static str {
        self.prefix
    }
}
