//! Decimal numbers, with no division and no floating point.

/// What a readout is given to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    /// Nothing has been measured.
    Missing,
    /// Infinity, or a float that is not a number.
    Overflow,
    /// `mantissa × 10^exponent`.
    Decimal { mantissa: i32, exponent: i8 },
}

impl Value {
    /// The first nine digits of `value`, from its bits.
    pub(crate) fn from_f32(value: f32) -> Self {
        let bits = value.to_bits();
        let fraction = u64::from(bits & 0x7F_FFFF);
        let biased_exponent = ((bits >> 23) & 0xFF) as i32;
        // The size is `mantissa × 2^twos × 10^tens` throughout.
        let (mut mantissa, mut twos) = match biased_exponent {
            0xFF => return Self::Overflow,
            0 if fraction == 0 => return Self::Decimal { mantissa: 0, exponent: 0 },
            0 => (fraction, -149),
            _ => (fraction | (1 << 23), biased_exponent - 150),
        };
        let mut tens = 0;
        // Trade twos for tens, and keep the mantissa as large as it can be, to lose no digit.
        while twos != 0 {
            let can_grow = mantissa < 1 << 60;
            match (twos > 0, can_grow) {
                (true, true) => (mantissa, twos) = (mantissa * 2, twos - 1),
                (true, false) => (mantissa, tens) = (mantissa / 10, tens + 1),
                (false, true) => (mantissa, tens) = (mantissa * 10, tens - 1),
                (false, false) => (mantissa, twos) = (mantissa / 2, twos + 1),
            }
        }
        while mantissa > i32::MAX as u64 {
            mantissa /= 10;
            tens += 1;
        }
        let sign = if value.is_sign_negative() { -1 } else { 1 };
        Self::Decimal { mantissa: sign * mantissa as i32, exponent: tens }
    }

    /// What shows in place of digits that are missing or do not fit, in a room of `columns`.
    pub(super) fn stand_in(self, columns: i32) -> &'static str {
        match (self, columns) {
            (Self::Missing, 2..) => "--",
            (Self::Missing, _) => "-",
            (_, 2..) => "OL",
            _ => "#",
        }
    }
}

pub(crate) const POWERS_OF_TEN: [u32; 10] =
    [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

/// The digits of a number's size, each known by its power of ten.
pub(super) struct Figures {
    /// Least significant first.
    digits: [u8; 10],
    /// How many there are, without leading zeros.
    len: usize,
    /// The power of the least significant.
    exponent: i32,
}

impl Figures {
    /// The digits of `size × 10^exponent`. It subtracts, as a Cortex-M0 cannot divide.
    pub(super) fn new(mut size: u32, exponent: i32) -> Self {
        let len = POWERS_OF_TEN.iter().take_while(|&&power| power <= size).count();
        let mut digits = [0; 10];
        for index in (0..len.min(digits.len())).rev() {
            while size >= POWERS_OF_TEN[index] {
                size -= POWERS_OF_TEN[index];
                digits[index] += 1;
            }
        }
        Self { digits, len, exponent }
    }

    /// The power of the leading digit. Zero has none.
    pub(super) fn leading(&self) -> Option<i32> {
        (self.len > 0).then(|| self.len as i32 - 1 + self.exponent)
    }

    pub(super) fn digit(&self, power: i32) -> u8 {
        let index = usize::try_from(power - self.exponent).ok();
        index.and_then(|index| self.digits.get(index)).map_or(0, |digit| *digit)
    }

    /// Rounds half away from zero, so that the digit of `last` is the last.
    pub(super) fn round(&mut self, last: i32) {
        if last <= self.exponent {
            return;
        }
        let mut carry = self.digit(last - 1) >= 5;
        let mut rounded = Self { digits: [0; 10], len: 0, exponent: last };
        for (index, digit) in rounded.digits.iter_mut().enumerate() {
            let sum = self.digit(last + index as i32) + u8::from(carry);
            carry = sum == 10;
            *digit = if carry { 0 } else { sum };
            if *digit > 0 {
                rounded.len = index + 1;
            }
        }
        *self = rounded;
    }
}
