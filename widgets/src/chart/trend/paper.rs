//! Where a trend's samples go in its widget.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Rect};

use super::history::{sample, stored};
use crate::chart::axes::{Linear, Precision, Span};
use crate::chart::stroke::join;

pub(super) struct Paper {
    pub(super) plot: Rect,
    linear: Linear,
    /// The row of the range's start.
    base: i32,
}

impl Paper {
    pub(super) fn new(plot: Rect, range: Span, precision: Precision, is_centred: bool) -> Self {
        let length = plot.height() - 1;
        let base = plot.top() + if is_centred { length / 2 } else { length };
        Self { plot, linear: Linear::new(range, length, precision), base }
    }

    pub(super) fn row(&self, value: i32) -> i32 {
        self.base - self.linear.held(value)
    }

    /// Draws a solid line through the pieces of a ring, from the column `x` on.
    pub(super) fn draw(&self, mut x: i32, pieces: [&[i32]; 2], canvas: &mut Canvas<'_>) {
        // Most samples lie above or below the part being painted, and need no row.
        let visible = canvas.visible();
        let near =
            self.linear.values_near(self.base + 1 - visible.bottom(), self.base - visible.top());
        let (low, high) = (near.low(), near.high());
        let mut last = stored(None);
        for piece in pieces {
            for &next in piece {
                let is_hidden = next < low && last < low || next > high && last > high;
                if !is_hidden {
                    self.draw_step(x, [last, next], canvas);
                }
                last = next;
                x += 1;
            }
        }
    }

    #[inline(never)] // Without it, the loop above keeps its values in a Cortex-M0's few registers.
    fn draw_step(&self, x: i32, [last, next]: [i32; 2], canvas: &mut Canvas<'_>) {
        let Some(value) = sample(next) else { return };
        let from = Point::new(x - 1, self.row(sample(last).unwrap_or(value)));
        join(from, self.row(value), canvas);
    }
}
