use super::bounds::moved;

/// A number that is being typed on a keypad.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Typed {
    /// `None` until there is a digit.
    size: Option<u32>,
    negative: bool,
    /// The decimals typed so far, once there is a decimal mark.
    decimals: Option<u8>,
}

impl Typed {
    /// Whether `character` can be part of a number.
    pub(super) fn takes(character: char) -> bool {
        matches!(character, '0'..='9' | '.' | ',' | '-')
    }

    /// Adds a character to a number that has `decimals`. Digits beyond those are dropped.
    pub(super) fn push(&mut self, character: char, decimals: u8) {
        let size = self.size.unwrap_or(0);
        match (character, character.to_digit(10), self.decimals) {
            ('-', ..) => self.negative = !self.negative,
            ('.' | ',', _, None) => self.decimals = Some(0),
            (_, Some(digit), None) => {
                let ones = digit.saturating_mul(power_of_ten(decimals));
                self.size = Some(size.saturating_mul(10).saturating_add(ones));
            }
            (_, Some(digit), Some(typed)) if typed < decimals => {
                self.size = Some(size.saturating_add(digit * power_of_ten(decimals - typed - 1)));
                self.decimals = Some(typed + 1);
            }
            (_, Some(_), Some(_)) => self.size = Some(size),
            _ => {}
        }
    }

    /// A sign or a decimal mark alone is no number.
    pub(super) fn value(self) -> Option<i32> {
        let direction = if self.negative { -1 } else { 1 };
        self.size.map(|size| moved(0, direction, size))
    }
}

pub(super) const fn power_of_ten(power: u8) -> u32 {
    10_u32.saturating_pow(power as u32)
}
