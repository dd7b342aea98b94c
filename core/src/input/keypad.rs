use core::num::NonZeroU32;

use super::idle::Idle;
use crate::time::Millis;

/// How long a key may wait in a queue. A time that lies further back counts as a later one, after
/// the clock has wrapped.
pub(crate) const LATEST_KEY_MS: u32 = 10_000;
/// Twelve days. Times can be compared only while they are less than twice that apart.
const LONGEST_WAIT_MS: u32 = 1 << 30;

/// Whether keys may reach the page, and how long none has come.
pub(crate) struct Keypad {
    /// It is summed up from update to update, so that it does not wrap with the clock.
    idle_ms: u32,
    /// The time up to which that is counted. `None` leaves the start to the next update.
    counted_to: Option<Millis>,
    doze_after: Option<NonZeroU32>,
    is_locked: bool,
}

impl Keypad {
    pub(crate) const NEW: Self =
        Self { idle_ms: 0, counted_to: None, doze_after: None, is_locked: false };

    pub(crate) const fn idle_ms(&self) -> u32 {
        self.idle_ms
    }

    pub(crate) const fn set_doze_after(&mut self, milliseconds: u32) {
        self.doze_after = NonZeroU32::new(milliseconds);
    }

    pub(crate) fn is_dozing(&self) -> bool {
        self.doze_after.is_some_and(|time| self.idle_ms >= time.get())
    }

    pub(crate) const fn set_locked(&mut self, locked: bool) {
        self.is_locked = locked;
    }

    pub(crate) const fn is_locked(&self) -> bool {
        self.is_locked
    }

    /// Notes a key, and returns whether it may go on to the page.
    pub(crate) fn admit(&mut self, time: Option<Millis>) -> bool {
        if let Some(time) = time {
            self.count_to(time);
        }
        let only_wakes = self.is_dozing();
        self.idle_ms = 0;
        self.counted_to = time;
        !only_wakes && !self.is_locked
    }

    /// Shows `watcher` the time without keys. Returns when that next matters to it, or to dozing.
    pub(crate) fn watch(&mut self, now: Millis, watcher: impl FnOnce(&mut Idle)) -> Option<Millis> {
        self.count_to(now);
        let mut idle = Idle::new(self.idle_ms);
        watcher(&mut idle);
        if let Some(time) = self.doze_after {
            idle.has_lasted(time.get());
        }
        self.idle_ms = idle.time();
        idle.remaining().map(|remaining| now.plus(remaining.min(LONGEST_WAIT_MS)))
    }

    fn count_to(&mut self, now: Millis) {
        let from = self.counted_to.unwrap_or(now);
        // Keys and updates read the clock at different moments, so it may seem to step back.
        let steps_back = (1..=LATEST_KEY_MS).contains(&from.since(now));
        if !steps_back {
            self.idle_ms = self.idle_ms.saturating_add(now.since(from));
            self.counted_to = Some(now);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn idle_at(keypad: &mut Keypad, now: u32) -> u32 {
        keypad.watch(Millis(now), |_| {});
        keypad.idle_ms()
    }

    #[test]
    fn the_idle_time_outlasts_a_wrap_of_the_clock() {
        let mut keypad = Keypad::NEW;
        let times = [7, 3 << 30, 8].map(|now| idle_at(&mut keypad, now));
        assert_eq!(times, [0, (3 << 30) - 7, u32::MAX]);
    }

    #[test]
    fn a_key_from_just_after_the_clock_was_read_is_no_long_time_ago() {
        let mut keypad = Keypad::NEW;
        keypad.admit(Some(Millis(101)));
        assert_eq!([100, 111].map(|now| idle_at(&mut keypad, now)), [0, 10]);
    }

    #[test]
    fn a_key_with_no_time_counts_from_the_next_update() {
        let mut keypad = Keypad::NEW;
        idle_at(&mut keypad, 0);
        keypad.admit(None);
        assert_eq!([60_000, 60_020].map(|now| idle_at(&mut keypad, now)), [0, 20]);
    }
}
