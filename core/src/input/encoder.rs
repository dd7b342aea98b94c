use super::key::Key;

/// The places of the contacts in their cycle of four.
const BOTH_LOW: u8 = 0;
const BOTH_HIGH: u8 = 2;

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
    steps_per_detent: u8,
    /// The place of the latest sample.
    place: Option<u8>,
    /// The place that it takes for a detent.
    detent: u8,
    /// Steps clockwise from there.
    travelled: i8,
    /// The least and the most of `travelled` since the last key.
    swing: (i8, i8),
    has_moved: bool,
    /// Whether it has once swung a click's way that did not end at the detent.
    has_missed: bool,
}

impl Encoder {
    /// For an encoder with one detent in each cycle of its contacts: the common kind.
    pub const fn new() -> Self {
        Self {
            steps_per_detent: 4,
            place: None,
            detent: BOTH_HIGH,
            travelled: 0,
            swing: (0, 0),
            has_moved: false,
            has_missed: false,
        }
    }

    /// For an encoder with two detents in each cycle of its contacts.
    pub const fn half_cycle() -> Self {
        Self { steps_per_detent: 2, ..Self::new() }
    }

    /// Takes the levels of both contacts. Call it at each edge, or about every millisecond.
    /// Swap `a` and `b` to reverse it.
    ///
    /// It takes the first sample for a detent, and corrects that when the knob turns back elsewhere.
    pub fn sample(&mut self, a: bool, b: bool) -> Option<Key> {
        let place = match (a, b) {
            (false, false) => BOTH_LOW,
            (true, false) => 1,
            (true, true) => BOTH_HIGH,
            (false, true) => 3,
        };
        let before = self.place.replace(place);
        let steps = match before.map(|before| place.wrapping_sub(before) % 4) {
            Some(0) => return None,
            Some(1) => 1,
            Some(3) => -1,
            // A sample was missed: most likely it went on the same way.
            Some(_) if self.has_moved => 2 * self.travelled.signum(),
            // The first sample, or the first after the pull-ups have raised both contacts.
            _ => {
                self.detent = place;
                return None;
            }
        };
        self.has_moved = true;
        self.travelled = self.travelled.saturating_add(steps);
        self.swing = (self.swing.0.min(self.travelled), self.swing.1.max(self.travelled));

        let key = if self.is_at_detent() { self.arrive() } else { self.swing_past() }?;
        self.detent = place;
        self.travelled = 0;
        self.swing = (0, 0);
        Some(key)
    }

    /// Whether the knob is between two detents. If not, firmware that polls it may sleep until an
    /// edge on either contact.
    pub fn needs_samples(&self) -> bool {
        // Until it has found the detent, it must not keep the firmware awake for ever.
        let may_be_detent = self.place == Some(BOTH_HIGH) && !self.has_usual_detent();
        !self.is_at_detent() && !may_be_detent
    }

    fn is_at_detent(&self) -> bool {
        let is_detent =
            |place: u8| place.wrapping_sub(self.detent) & (self.steps_per_detent - 1) == 0;
        self.place.is_some_and(is_detent)
    }

    /// Nearly all encoders rest with both contacts open, and those of a half cycle also closed.
    fn has_usual_detent(&self) -> bool {
        self.detent == BOTH_HIGH || (self.detent == BOTH_LOW && self.steps_per_detent == 2)
    }

    fn arrive(&mut self) -> Option<Key> {
        match core::mem::take(&mut self.travelled) {
            2.. => Some(Key::Clockwise),
            ..=-2 => Some(Key::Anticlockwise),
            _ => None,
        }
    }

    /// A click's way from where the knob turned back is a click, and ends at the true detent.
    fn swing_past(&mut self) -> Option<Key> {
        let (least, most) = self.swing;
        if most.abs_diff(least) < self.steps_per_detent {
            return None;
        }
        let key = if self.travelled == most { Key::Clockwise } else { Key::Anticlockwise };
        self.swing = (self.travelled, self.travelled);
        if !self.has_usual_detent() {
            return Some(key);
        }
        // Rocking the knob looks the same, and with a half cycle so does bounce.
        let has_missed_before = self.has_missed;
        self.has_missed = !has_missed_before;
        (has_missed_before && self.steps_per_detent == 4).then_some(key)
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

    /// The levels in clockwise order.
    const CYCLE: [u8; 4] = [0, 2, 3, 1];

    /// The keys of each click, as steps, after the samples in `start`. Each sample comes `repeats` times.
    fn clicks(mut encoder: Encoder, start: &[u8], clicks: &[i32], repeats: usize) -> Vec<i32> {
        let steps = encoder.steps_per_detent;
        let mut sample = |level: u8| -> i32 {
            let keys = (0..repeats).filter_map(|_| encoder.sample(level & 2 != 0, level & 1 != 0));
            keys.filter_map(Key::travel).sum()
        };
        assert!(start.iter().all(|&level| sample(level) == 0));
        let mut place = CYCLE.iter().position(|level| start.last() == Some(level)).unwrap() as i32;
        let mut step = |way: i32| {
            place += way;
            sample(CYCLE[place.rem_euclid(4) as usize])
        };
        clicks.iter().map(|&way| (0..steps).map(|_| step(way)).sum()).collect()
    }

    #[test]
    fn no_click_is_lost_wherever_the_first_sample_finds_it() {
        let starts: [&[u8]; 8] =
            [&[3], &[0], &[0, 3], &[0, 2, 3], &[0, 1, 3], &[1, 3], &[2, 3], &[3, 0]];
        for (start, repeats) in starts.into_iter().flat_map(|start| [(start, 1), (start, 30)]) {
            for turns in [[1, -1, 1, 1, -1, -1], [-1, 1, -1, -1, 1, -1]] {
                assert_eq!(clicks(Encoder::new(), start, &turns, repeats), turns, "{start:?}");
                if start.len() < 3 {
                    assert_eq!(clicks(Encoder::half_cycle(), start, &turns, repeats), turns);
                }
            }
        }
    }

    #[test]
    fn one_that_rests_low_but_started_high_finds_its_detent_at_the_second_reversal() {
        let turns = [1, -1, 1, -1, 1];
        assert_eq!(clicks(Encoder::new(), &[3, 1, 0], &turns, 1), [1, 0, 1, -1, 1]);
    }

    #[test]
    fn it_needs_samples_only_between_detents() {
        let mut encoder = Encoder::new();
        assert!(encoder.needs_samples());
        let needs = [3, 1, 0, 2, 3].map(|level| {
            encoder.sample(level & 2 != 0, level & 1 != 0);
            encoder.needs_samples()
        });
        assert_eq!(needs, [false, true, true, true, false]);
    }
}
