//! Decimal numbers, with no division and no floating point.

/// `mantissa × 10^exponent`, or no number at all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Decimal {
    pub(crate) mantissa: i32,
    pub(crate) exponent: i8,
}

impl Decimal {
    /// Stands for a value that has not been measured.
    pub(crate) const NOTHING: Self = Self { mantissa: 0, exponent: i8::MIN };
    /// Too large for every format, so it shows the overflow mark.
    const NO_NUMBER: Self = Self { mantissa: 1, exponent: 100 };

    /// The first nine digits of `value`, from its bits.
    pub(crate) fn from_f32(value: f32) -> Self {
        let bits = value.to_bits();
        let (mut mantissa, mut twos) =
            match (u64::from(bits & 0x7F_FFFF), (bits >> 23 & 0xFF) as i32) {
                (_, 0xFF) => return Self::NO_NUMBER,
                (0, 0) => return Self { mantissa: 0, exponent: 0 },
                (fraction, 0) => (fraction, -149),
                (fraction, exponent) => (fraction | 1 << 23, exponent - 150),
            };
        let mut tens = 0;
        while twos != 0 {
            (mantissa, twos, tens) = match (twos > 0, mantissa < 1 << 60) {
                (true, true) => (mantissa << 1, twos - 1, tens),
                (true, false) => (mantissa / 10, twos, tens + 1),
                (false, true) => (mantissa * 10, twos, tens - 1),
                (false, false) => (mantissa >> 1, twos + 1, tens),
            };
        }
        while mantissa > i32::MAX as u64 {
            (mantissa, tens) = (mantissa / 10, tens + 1);
        }
        Self {
            mantissa: if value.is_sign_negative() { -(mantissa as i32) } else { mantissa as i32 },
            exponent: tens,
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
    exponent: i32,
}

impl Figures {
    pub(super) fn of(value: Decimal) -> Self {
        let (mut rest, mut figures) = (
            value.mantissa.unsigned_abs(),
            Self { digits: [0; 10], len: 0, exponent: value.exponent.into() },
        );
        figures.len = POWERS_OF_TEN.iter().take_while(|&&power| power <= rest).count();
        for index in (0..figures.len.min(10)).rev() {
            let (power, mut digit) = (POWERS_OF_TEN[index], 0);
            while rest >= power {
                (rest, digit) = (rest - power, digit + 1);
            }
            figures.digits[index] = digit;
        }
        figures
    }

    /// The power of the leading digit. Zero has none.
    pub(super) fn leading(&self) -> Option<i32> {
        (self.len > 0).then(|| self.len as i32 - 1 + self.exponent)
    }

    pub(super) fn digit(&self, power: i32) -> u8 {
        self.digits.get((power - self.exponent) as usize).map_or(0, |digit| *digit)
    }

    /// Rounds half away from zero, so that the digit of `power` is the last.
    #[inline(never)]
    pub(super) fn round(&mut self, power: i32) {
        let Ok(dropped @ 1..) = usize::try_from(power - self.exponent) else { return };
        let mut carry = self.digit(power - 1) >= 5;
        let mut rounded = Self { digits: [0; 10], len: 0, exponent: power };
        for (index, digit) in rounded.digits.iter_mut().enumerate() {
            *digit = self.digits.get(dropped + index).map_or(0, |digit| *digit) + u8::from(carry);
            carry = *digit == 10;
            if carry {
                *digit = 0;
            } else if *digit > 0 {
                rounded.len = index + 1;
            }
        }
        *self = rounded;
    }
}
