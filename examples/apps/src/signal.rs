//! Stands in for the hardware: a sample clock, noise and a slow wave.

use t6963c_ui::Millis;

#[derive(Debug)]
pub(crate) struct Noise(u32);

impl Noise {
    pub(crate) const NEW: Self = Self(1);

    /// A number from `-size` to `size`.
    pub(crate) fn next(&mut self, size: u32) -> i32 {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        ((self.0 >> 16) % (2 * size + 1)) as i32 - size as i32
    }
}

#[derive(Debug)]
pub(crate) struct Signal {
    pub(crate) noise: Noise,
    sampled_at: Option<Millis>,
    /// The samples taken so far.
    pub(crate) count: u32,
}

impl Signal {
    pub(crate) const NEW: Self = Self { noise: Noise::NEW, sampled_at: None, count: 0 };

    /// How many samples to take now. At first it is `history`, so that charts begin full.
    pub(crate) fn due(&mut self, now: Millis, period_ms: u32, history: u32) -> u32 {
        let due = self.sampled_at.map_or(history, |then| (now.since(then) >= period_ms).into());
        if due > 0 {
            self.sampled_at = Some(now);
        }
        due
    }

    /// The next value of a wave from −1000 to 1000, whose halves are parabolas of `half` samples.
    pub(crate) fn wave(&mut self, half: u32) -> i32 {
        self.count = self.count.wrapping_add(1);
        let along = self.count % half;
        let height = (4000 * along * (half - along) / (half * half)) as i32;
        if (self.count / half).is_multiple_of(2) { height } else { -height }
    }
}

/// Climbs from 0 to `top` and back, one step for each `n`.
pub(crate) const fn triangle(n: u32, top: u32) -> i32 {
    (top - (n % (2 * top)).abs_diff(top)) as i32
}

/// A number below 4,096 that looks random, and depends only on `seed`.
pub(crate) const fn scatter(seed: u32) -> u32 {
    seed.wrapping_mul(2_654_435_761).rotate_left(13).wrapping_mul(2_246_822_519) >> 20
}
