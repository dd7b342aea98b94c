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

    #[inline(never)] // Its four copies would take 130 more bytes of flash.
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
        let (mut last, mut last_row) = (stored(None), None);
        for piece in pieces {
            for &next in piece {
                let is_hidden = next < low && last < low || next > high && last > high;
                last_row = if is_hidden {
                    None
                } else {
                    self.draw_step(x, [last, next], last_row, canvas)
                };
                last = next;
                x += 1;
            }
        }
    }

    /// Returns the row of `next`, which saves working it out again as `last_row`.
    #[inline(never)] // Without it, the loop above keeps its values in a Cortex-M0's few registers.
    fn draw_step(
        &self,
        x: i32,
        [last, next]: [i32; 2],
        last_row: Option<i32>,
        canvas: &mut Canvas<'_>,
    ) -> Option<i32> {
        let value = sample(next)?;
        let from = last_row.unwrap_or_else(|| self.row(sample(last).unwrap_or(value)));
        let to = self.row(value);
        join(Point::new(x - 1, from), to, canvas);
        Some(to)
    }
}
