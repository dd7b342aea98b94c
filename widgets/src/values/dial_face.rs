//! The geometry of a dial, in integers.

use embedded_graphics::prelude::Point;
use embedded_graphics::primitives::Line;
use t6963c_ui_core::Canvas;

/// An angle of 0 points left, and this one right.
pub(super) const HALF_TURN: i32 = 2048;
/// The sine over a quarter turn in 16 steps, times 4096.
const SINE: [u16; 17] = [
    0, 401, 799, 1189, 1567, 1931, 2276, 2598, 2896, 3166, 3406, 3612, 3784, 3920, 4017, 4076, 4096,
];
/// The angle from one entry of `SINE` to the next.
const STEP: u32 = 64;
/// What `sine` gives for a quarter turn.
const ONE: u32 = 4096 * STEP;

/// A half circle.
pub(super) struct Face {
    pub(super) center: Point,
    pub(super) radius: i32,
}

impl Face {
    // Its copies would take 200 bytes of flash.
    #[inline(never)]
    pub(super) fn point(&self, angle: i32, radius: i32) -> Point {
        let right = times_sine(radius, angle - HALF_TURN / 2);
        let up = times_sine(radius, angle.min(HALF_TURN - angle));
        self.center + Point::new(right, -up)
    }

    fn tick_length(&self) -> i32 {
        (self.radius / 12).max(2)
    }

    pub(super) fn tick(&self, angle: i32) -> Line {
        Line::new(
            self.point(angle, self.radius - self.tick_length()),
            self.point(angle, self.radius),
        )
    }

    pub(super) fn needle(&self, angle: i32) -> Line {
        let clear_of_ticks = 1 + self.radius / 30;
        Line::new(self.center, self.point(angle, self.radius - self.tick_length() - clear_of_ticks))
    }

    /// The midpoint circle. embedded-graphics' `Arc` would link floating point.
    pub(super) fn paint_arc(&self, canvas: &mut Canvas<'_>) {
        let (mut x, mut y, mut error) = (self.radius, 0, 1 - self.radius);
        while y <= x {
            for (across, up) in [(x, y), (y, x)] {
                canvas.dot(self.center + Point::new(across, -up));
                canvas.dot(self.center + Point::new(-across, -up));
            }
            y += 1;
            if error >= 0 {
                x -= 1;
                error -= 2 * x;
            }
            error += 2 * y + 1;
        }
    }
}

/// `length × sin(angle)`, rounded, for an angle of up to a quarter turn either way.
fn times_sine(length: i32, angle: i32) -> i32 {
    let size = (sine(angle.unsigned_abs()) * length.unsigned_abs() + ONE / 2) / ONE;
    size as i32 * angle.signum() * length.signum()
}

/// Between two entries of the table, it follows a straight line.
fn sine(angle: u32) -> u32 {
    let entry = |index: u32| SINE.get(index as usize).map_or(0, |&sine| u32::from(sine));
    let (index, past) = (angle / STEP, angle % STEP);
    entry(index) * (STEP - past) + entry(index + 1) * past
}
