//! The lines that a bar may have besides its level: for zero, a peak and two limits.

use t6963c_ui_core::{Canvas, Damage, Millis, Rect};

use super::scale::Scale;
use super::track::Track;

#[derive(Clone, Debug)]
pub(super) struct Markers {
    pub(super) has_zero: bool,
    pub(super) limits: [Option<i32>; 2],
    pub(super) peak: Peak,
    shown: Places,
}

/// The value that came nearest to the end of the range, for a while.
#[derive(Clone, Copy, Debug)]
pub(super) struct Peak {
    /// Zero where the bar shows no peak.
    pub(super) hold_ms: u32,
    pub(super) value: i32,
    /// When an update first found the bar below it.
    left_at: Option<Millis>,
}

/// In dots from the start of the track.
#[derive(Clone, Copy, Debug)]
struct Places {
    zero: Option<i16>,
    peak: Option<i16>,
    limits: [Option<i16>; 2],
}

/// The code for markers. Only the methods that add one name it, so other firmware does not link it.
#[derive(Debug)]
pub(super) struct Code {
    pub(super) update: fn(&mut Markers, Scale, Option<i32>, &Track, Millis, &mut Damage<'_>),
    pub(super) paint: fn(&Markers, &Track, Rect, &mut Canvas<'_>),
}

pub(super) static CODE: Code = Code { update: Markers::update, paint: Markers::paint };

impl Peak {
    pub(super) fn move_to(&mut self, value: i32) {
        self.value = value;
        self.left_at = None;
    }

    /// Lets it fall to `value` when its time is over, and asks to be woken for that.
    fn hold(&mut self, scale: Scale, value: i32, now: Millis, damage: &mut Damage<'_>) {
        if self.hold_ms > 0 && scale.is_beyond(self.value, value) {
            let held = now.since(*self.left_at.get_or_insert(now));
            if held < self.hold_ms {
                // A time more than half the clock's range ahead would count as past.
                return damage.wake_at(now.plus((self.hold_ms - held).min(u32::MAX / 4)));
            }
        }
        self.move_to(value);
    }
}

impl Markers {
    pub(super) const NONE: Self = Self {
        has_zero: false,
        limits: [None; 2],
        peak: Peak { hold_ms: 0, value: 0, left_at: None },
        shown: Places { zero: None, peak: None, limits: [None; 2] },
    };

    /// Where the bar fills from, in dots from the start of the track.
    pub(super) fn origin(&self) -> i16 {
        self.shown.zero.unwrap_or(0)
    }

    fn update(
        &mut self,
        scale: Scale,
        value: Option<i32>,
        track: &Track,
        now: Millis,
        damage: &mut Damage<'_>,
    ) {
        if let Some(value) = value {
            self.peak.hold(scale, value, now, damage);
        }
        let at = |value| track.place_of(value, scale);
        let holds_peak = self.peak.hold_ms > 0 && value.is_some();
        let new = Places {
            zero: self.has_zero.then(|| at(0)),
            peak: holds_peak.then(|| at(self.peak.value)).filter(|&peak| peak > 0),
            limits: self.limits.map(|limit| limit.map(at)),
        };
        let old = core::mem::replace(&mut self.shown, new);
        if old.zero != new.zero || old.limits != new.limits {
            damage.all();
        } else if old.peak != new.peak {
            for peak in [old.peak, new.peak] {
                damage.add(peak.map_or(Rect::EMPTY, |peak| track.line(peak, 0)));
            }
        }
    }

    fn paint(&self, track: &Track, filled: Rect, canvas: &mut Canvas<'_>) {
        if let Some(peak) = self.shown.peak {
            canvas.fill(track.line(peak, 0));
        }
        if let Some(zero) = self.shown.zero {
            canvas.fill(track.line(zero, 1));
        }
        for &limit in self.shown.limits.iter().flatten() {
            canvas.fill(track.line(limit, 1));
            // Where the bar has passed a limit, that shows as a gap.
            canvas.erase(track.line(limit, 0).intersection(filled));
        }
    }
}
