use crate::{Key, Millis};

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
    pub const fn repeating(mut self) -> Self {
        self.hold = Hold::Repeat;
        self
    }

    /// Sends `key` when it has been held for 600 ms. A short press then counts on release.
    pub const fn long_press(mut self, key: Key) -> Self {
        self.hold = Hold::Send(key);
        self
    }

    /// Takes the button's level. Call it at least every 10 ms. A level counts after 20 ms.
    pub fn sample(&mut self, pressed: bool, now: Millis) -> Option<Key> {
        if pressed != self.level {
            (self.level, self.level_since) = (pressed, now);
        }
        if now.since(self.level_since) < DEBOUNCE_MS {
            return None;
        }
        let (state, key) = match (pressed, self.state, self.hold) {
            (false, State::Pressed(_), Hold::Send(_)) => (State::Released, Some(self.key)),
            (false, ..) => (State::Released, None),
            (true, State::Released, Hold::Send(_)) => (State::Pressed(now), None),
            (true, State::Released, _) => (State::Pressed(now), Some(self.key)),
            (true, State::Pressed(at), Hold::Send(key)) if now.since(at) >= LONG_PRESS_MS => {
                (State::Held(now), Some(key))
            }
            (true, State::Pressed(at), Hold::Repeat) if now.since(at) >= FIRST_REPEAT_MS => {
                (State::Held(now), Some(self.key))
            }
            (true, State::Held(at), Hold::Repeat) if now.since(at) >= REPEAT_MS => {
                (State::Held(now), Some(self.key))
            }
            _ => return None,
        };
        self.state = state;
        key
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
}
