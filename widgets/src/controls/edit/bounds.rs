use core::ops::RangeInclusive;

/// The least and the greatest value that something may have. They are never the wrong way round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    min: i32,
    max: i32,
}

impl Bounds {
    pub(crate) const ALL: Self = Self::new(i32::MIN..=i32::MAX);

    /// An empty range allows only its start.
    pub(crate) const fn new(range: RangeInclusive<i32>) -> Self {
        let (min, max) = (*range.start(), *range.end());
        Self { min, max: if max < min { min } else { max } }
    }

    pub(super) const fn min(self) -> i32 {
        self.min
    }

    pub(super) const fn max(self) -> i32 {
        self.max
    }

    pub(super) const fn span(self) -> u32 {
        self.max.abs_diff(self.min)
    }

    /// The nearest value within the bounds.
    pub(crate) const fn hold(self, value: i32) -> i32 {
        if value < self.min {
            self.min
        } else if value > self.max {
            self.max
        } else {
            value
        }
    }

    /// The value within the bounds that is nearest to `value` and a multiple of `step`, if any is.
    pub(super) const fn nearest_multiple(self, value: i32, step: u32) -> Option<i32> {
        let value = self.hold(value);
        let down = past_multiple(value, step);
        let up = step - down;
        let below_fits = down <= value.abs_diff(self.min);
        let above_fits = up <= value.abs_diff(self.max);
        if below_fits && (down < up || !above_fits) {
            Some(value.saturating_sub_unsigned(down))
        } else if above_fits {
            Some(value.saturating_add_unsigned(up))
        } else {
            None
        }
    }

    /// Moves `value` by `steps` of `step`, going on from the other end when it passes one.
    pub(super) fn wrap(self, value: i32, direction: i32, steps: u32, step: u32) -> i32 {
        let value = self.hold(value);
        let below = value.abs_diff(self.min) / step;
        let above = value.abs_diff(self.max) / step;
        let (behind, ahead) = if direction > 0 { (below, above) } else { (above, below) };
        let steps = (behind + ahead).checked_add(1).map_or(steps, |round| steps % round);
        if steps <= ahead {
            moved(value, direction, steps * step)
        } else {
            let from_other_end = steps - ahead - 1;
            moved(value, -direction, (behind - from_other_end) * step)
        }
    }
}

/// `value` made greater by `distance` if `direction` is positive, or else less.
pub(super) fn moved(value: i32, direction: i32, distance: u32) -> i32 {
    if direction > 0 {
        value.saturating_add_unsigned(distance)
    } else {
        value.saturating_sub_unsigned(distance)
    }
}

/// How far `value` lies above the multiple of `step` that is at or below it.
pub(super) const fn past_multiple(value: i32, step: u32) -> u32 {
    let rest = value.unsigned_abs() % step;
    if value < 0 && rest > 0 { step - rest } else { rest }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_visits_the_values_on_its_grid_in_order() {
        let grid = [-7, -2, 3, 8];
        for (index, value) in (0_i32..).zip(grid) {
            for steps in -9_i32..=9 {
                let wrapped = Bounds::new(-9..=12).wrap(value, steps, steps.unsigned_abs(), 5);
                assert_eq!(wrapped, grid[(index + steps).rem_euclid(4) as usize]);
            }
        }
        assert_eq!(Bounds::ALL.wrap(i32::MAX, 1, 2, 1), i32::MIN + 1);
        assert_eq!(Bounds::ALL.wrap(5, -1, 1, u32::MAX), 5);
    }

    #[test]
    fn the_nearest_multiple_lies_within_the_bounds() {
        let nearest = |value| Bounds::new(-27..=28).nearest_multiple(value, 10);
        assert_eq!(
            [-99, -16, -14, 0, 14, 15, 27].map(nearest),
            [-20, -20, -10, 0, 10, 20, 20].map(Some)
        );
        assert_eq!(Bounds::new(1..=9).nearest_multiple(5, 10), None);
        assert_eq!(Bounds::ALL.nearest_multiple(i32::MIN, u32::MAX), Some(0));
    }
}
