use t6963c_ui_core::Millis;

/// Keys that come closer together than this are quick.
const QUICK_MS: u32 = 120;
/// The quick keys in a row after which each counts ten times, and a hundred times.
const TENS_AFTER: u8 = 10;
const HUNDREDS_AFTER: u8 = 20;

/// Speeds up an edit while keys come quickly in one direction.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pace {
    keyed_at: Millis,
    rising: bool,
    /// Quick keys in a row.
    streak: u8,
}

impl Pace {
    /// Notes a key, and returns the steps that it makes in a range of `range` steps.
    pub(super) fn steps(&mut self, direction: i32, now: Millis, range: u32, wraps: bool) -> u32 {
        let rising = direction > 0;
        let goes_on = rising == self.rising && now.since(self.keyed_at) < QUICK_MS;
        let streak = if goes_on { self.streak.saturating_add(1) } else { 1 };
        *self = Self { keyed_at: now, rising, streak };

        // Where the ends join, no value is more than half the range away.
        let furthest = if wraps { range / 2 } else { range };
        if streak > HUNDREDS_AFTER && furthest > 1000 {
            100
        } else if streak > TENS_AFTER && furthest > 50 {
            10
        } else {
            1
        }
    }
}
