use super::key::Key;
use crate::time::Millis;

const DEBOUNCE_MS: u32 = 20;
const LONG_PRESS_MS: u32 = 600;
const FIRST_REPEAT_MS: u32 = 400;
const REPEAT_MS: u32 = 80;

/// Turns the level of a push button into keys: debounced, and on request repeating or with a
/// second key for a long press.
///
/// ```
/// use t6963c_ui_core::{Key, Millis, Switch};
///
/// let mut knob = Switch::new(Key::Enter).long_press(Key::Back);
/// let keys: Vec<_> = (0..1000).filter_map(|ms| knob.sample(true, Millis(ms))).collect();
/// assert_eq!(keys, [Key::Back]);
/// ```
#[derive(Clone, Debug)]
pub struct Switch {
    key: Key,
    hold: Hold,
    level: bool,
    level_since: Millis,
    state: State,
}

#[derive(Clone, Copy, Debug)]
enum Hold {
    Nothing,
    Repeat,
    Send(Key),
}

#[derive(Clone, Copy, Debug)]
enum State {
    Released,
    Pressed(Millis),
    /// Held long enough to have sent a repeat or the long press, at this time.
    Held(Millis),
}

impl Switch {
    /// A button that sends `key` once for each press.
    pub const fn new(key: Key) -> Self {
        Self {
            key,
            hold: Hold::Nothing,
            level: false,
            level_since: Millis(0),
            state: State::Released,
        }
    }

    /// Sends the key again after 400 ms, and then every 80 ms, while it is held.
    #[must_use]
    pub const fn repeating(mut self) -> Self {
        self.hold = Hold::Repeat;
        self
    }

    /// Sends `key` when it has been held for 600 ms. A short press then counts on release.
    #[must_use]
    pub const fn long_press(mut self, key: Key) -> Self {
        self.hold = Hold::Send(key);
        self
    }

    /// Takes the button's level, which counts after 20 ms. Call it at least every 10 ms, or else
    /// at each edge and at [`next_sample`](Self::next_sample).
    pub fn sample(&mut self, pressed: bool, now: Millis) -> Option<Key> {
        if pressed != self.level {
            self.level = pressed;
            self.level_since = now;
        }
        if now.since(self.level_since) < DEBOUNCE_MS {
            return None;
        }
        let short_press_waits = matches!(self.hold, Hold::Send(_));
        match (pressed, self.state) {
            (true, State::Released) => {
                self.state = State::Pressed(now);
                (!short_press_waits).then_some(self.key)
            }
            (true, _) => {
                let (time, key) = self.next_held_key()?;
                now.has_reached(time).then(|| {
                    self.state = State::Held(now);
                    key
                })
            }
            (false, state) => {
                self.state = State::Released;
                (short_press_waits && matches!(state, State::Pressed(_))).then_some(self.key)
            }
        }
    }

    /// When it needs a sample even if the level stays as it is. With `None`, firmware may sleep
    /// until the next edge.
    pub fn next_sample(&self) -> Option<Millis> {
        let steady = self.level_since.plus(DEBOUNCE_MS);
        let counts_as_pressed = !matches!(self.state, State::Released);
        if self.level != counts_as_pressed {
            return Some(steady);
        }
        let (time, _) = self.next_held_key()?;
        Some(if time.has_reached(steady) { time } else { steady })
    }

    /// Whether there is a [`next_sample`](Self::next_sample).
    pub fn needs_samples(&self) -> bool {
        self.next_sample().is_some()
    }

    /// The key that holding on will send, and when.
    fn next_held_key(&self) -> Option<(Millis, Key)> {
        match (self.state, self.hold) {
            (State::Pressed(at), Hold::Send(key)) => Some((at.plus(LONG_PRESS_MS), key)),
            (State::Pressed(at), Hold::Repeat) => Some((at.plus(FIRST_REPEAT_MS), self.key)),
            (State::Held(at), Hold::Repeat) => Some((at.plus(REPEAT_MS), self.key)),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The keys of one second, with the milliseconds at which they came.
    fn keys(mut switch: Switch, start: u32, pressed: impl Fn(u32) -> bool) -> Vec<(u32, Key)> {
        (0..1000)
            .filter_map(|ms| Some((ms, switch.sample(pressed(ms), Millis(start).plus(ms))?)))
            .collect()
    }

    #[test]
    fn a_bouncing_press_gives_one_key() {
        let bouncing = |ms| if ms < 10 { ms % 2 == 0 } else { ms < 900 };
        assert_eq!(keys(Switch::new(Key::Up), 0, bouncing), [(30, Key::Up)]);
    }

    #[test]
    fn a_short_press_of_a_long_press_button_counts_on_release() {
        let knob = Switch::new(Key::Enter).long_press(Key::Back);
        assert_eq!(keys(knob, 0, |ms| ms < 100), [(120, Key::Enter)]);
    }

    #[test]
    fn repeats_and_long_presses_keep_their_times_when_the_clock_wraps() {
        for start in [0, u32::MAX - 10, u32::MAX - 450] {
            let repeats = keys(Switch::new(Key::Up).repeating(), start, |ms| ms < 600);
            assert_eq!(repeats, [20, 420, 500, 580].map(|ms| (ms, Key::Up)));
            let knob = Switch::new(Key::Enter).long_press(Key::Back);
            assert_eq!(keys(knob, start, |ms| ms < 900), [(620, Key::Back)]);
        }
    }

    #[test]
    fn sampling_only_at_edges_and_on_request_gives_the_same_keys() {
        let plain = Switch::new(Key::Up);
        for switch in [plain.clone(), plain.clone().repeating(), plain.long_press(Key::Back)] {
            for release in [5, 100, 410, 700] {
                let pressed = |ms| ms < release && ![3, 415, 610].contains(&ms);
                let mut sleeper = switch.clone();
                let woken = |ms: u32| {
                    let is_edge = ms == 0 || pressed(ms) != pressed(ms - 1);
                    let is_due = sleeper.next_sample() == Some(Millis(ms));
                    (is_edge || is_due)
                        .then(|| sleeper.sample(pressed(ms), Millis(ms)))?
                        .map(|key| (ms, key))
                };
                let got: Vec<_> = (0..1000).filter_map(woken).collect();
                assert_eq!(got, keys(switch.clone(), 0, pressed));
                assert!(!sleeper.needs_samples());
            }
        }
    }
}
