use crate::Key;

/// Turns the two contacts of a rotary encoder into keys. Contact bounce cancels itself out.
///
/// ```
/// use t6963c_ui_core::{Encoder, Key};
///
/// let mut encoder = Encoder::new();
/// let detent = [(false, false), (true, false), (true, true), (false, true), (false, false)];
/// let keys: Vec<_> = detent.into_iter().filter_map(|(a, b)| encoder.sample(a, b)).collect();
/// assert_eq!(keys, [Key::Clockwise]);
/// ```
#[derive(Clone, Debug)]
pub struct Encoder {
    /// The place in the cycle of four, and the place of the first sample: a detent.
    places: Option<(u8, u8)>,
    travelled: i8,
    steps_per_detent: u8,
}

impl Encoder {
    /// For an encoder with one detent in each cycle of its contacts: the common kind.
    pub const fn new() -> Self {
        Self { places: None, travelled: 0, steps_per_detent: 4 }
    }

    /// For an encoder with two detents in each cycle of its contacts.
    pub const fn half_cycle() -> Self {
        Self { steps_per_detent: 2, ..Self::new() }
    }

    /// Takes the levels of both contacts. Call it at each edge, or about every millisecond.
    /// The first call must find the encoder at a detent. Swap `a` and `b` to reverse it.
    pub fn sample(&mut self, a: bool, b: bool) -> Option<Key> {
        let place = u8::from(b) << 1 | u8::from(a != b);
        let (before, detent) = self.places.unwrap_or((place, place));
        self.places = Some((place, detent));
        self.travelled = self.travelled.saturating_add(match place.wrapping_sub(before) & 3 {
            1 => 1,
            3 => -1,
            // A sample was missed: most likely it went on the same way.
            2 => 2 * self.travelled.signum(),
            _ => 0,
        });
        if place.wrapping_sub(detent) & (self.steps_per_detent - 1) != 0 {
            return None;
        }
        match core::mem::take(&mut self.travelled) {
            2.. => Some(Key::Clockwise),
            ..=-2 => Some(Key::Anticlockwise),
            _ => None,
        }
    }
}

impl Default for Encoder {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(mut encoder: Encoder, levels: &[u8]) -> Vec<Key> {
        levels.iter().filter_map(|level| encoder.sample(level & 2 != 0, level & 1 != 0)).collect()
    }

    #[test]
    fn a_detent_gives_one_key_despite_bounce_or_a_missed_sample() {
        assert_eq!(keys(Encoder::new(), &[3, 1, 3, 1, 0, 1, 0, 2, 3, 2, 3]), [Key::Clockwise]);
        assert_eq!(keys(Encoder::new(), &[3, 2, 1, 3]), [Key::Anticlockwise]);
    }

    #[test]
    fn turning_half_way_and_back_gives_nothing() {
        assert_eq!(keys(Encoder::new(), &[0, 2, 3, 2, 0]), []);
    }

    #[test]
    fn a_half_cycle_encoder_gives_two_keys_in_a_cycle() {
        assert_eq!(keys(Encoder::half_cycle(), &[0, 2, 3, 1, 0]), [Key::Clockwise; 2]);
    }
}
