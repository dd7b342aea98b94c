//! The frame of a bar, and what is drawn in it.

use t6963c_ui_core::theme::Pattern;
use t6963c_ui_core::{Axis, CELL_HEIGHT, Canvas, Context, Rect};

use super::scale::Scale;
use crate::parts::look;

/// The room inside a bar's frame.
pub(super) struct Track {
    inner: Rect,
    frame: Rect,
    axis: Axis,
}

impl Track {
    pub(super) fn new(area: Rect, axis: Axis) -> Self {
        // In one row of cells, a bar is as high as the text beside it.
        let one_row = Rect::new(0, 0, area.width(), CELL_HEIGHT - 1);
        let frame = if area.height() == CELL_HEIGHT { one_row } else { area };
        Self { inner: frame.inset(2, 2), frame, axis }
    }

    /// Where a value lies, in dots from the start of the track.
    pub(super) fn place_of(&self, value: i32, scale: Scale) -> i16 {
        let length = match self.axis {
            Axis::Horizontal => self.inner.width(),
            Axis::Vertical => self.inner.height(),
        };
        scale.position(value, length) as i16
    }

    /// The part of the track between two places, `beyond` dots thicker at each side.
    pub(super) fn band(&self, from: i16, to: i16, beyond: i32) -> Rect {
        let track = self.inner;
        if track.is_empty() {
            return Rect::EMPTY;
        }
        let (start, length) = (i32::from(from.min(to)), i32::from(from.abs_diff(to)));
        match self.axis {
            Axis::Horizontal => {
                let top = track.top() - beyond;
                Rect::new(track.left() + start, top, length, track.height() + 2 * beyond)
            }
            Axis::Vertical => {
                let top = track.bottom() - start - length;
                Rect::new(track.left() - beyond, top, track.width() + 2 * beyond, length)
            }
        }
    }

    /// The line of dots that ends at a place. At the very start, it is the first line.
    // Its five copies would take 200 bytes of flash.
    #[inline(never)]
    pub(super) fn line(&self, at: i16, beyond: i32) -> Rect {
        let end = at.max(1);
        self.band(end - 1, end, beyond)
    }

    /// Paints the frame, and fills a band.
    pub(super) fn paint(&self, filled: Rect, context: &Context, canvas: &mut Canvas<'_>) {
        look::outline(canvas, self.frame, i32::from(look::is_rounded(context)));
        canvas.clipped(filled, |canvas| {
            canvas.fill(filled);
            self.cut_pattern(context, canvas);
        });
    }

    /// Erases the gaps of the theme's pattern. They keep step with the cells, so that all full
    /// cells share one tile.
    fn cut_pattern(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let (direction, first, pitch) = match (context.theme().pattern, self.axis) {
            (Pattern::Segments, Axis::Horizontal) => (Axis::Vertical, 0, context.cell_width() / 2),
            (Pattern::Segments, Axis::Vertical) => (Axis::Horizontal, 0, CELL_HEIGHT / 2),
            (Pattern::Lines, along) => (along, 1, 2),
            _ => return,
        };
        let visible = canvas.visible();
        let is_down = direction == Axis::Vertical;
        let end = if is_down { visible.right() } else { visible.bottom() };
        let start = if is_down { visible.left() } else { visible.top() };
        let mut at = first;
        while at < end {
            if at >= start {
                canvas.erase(match direction {
                    Axis::Vertical => Rect::new(at, visible.top(), 1, visible.height()),
                    Axis::Horizontal => Rect::new(visible.left(), at, visible.width(), 1),
                });
            }
            at += pitch;
        }
    }
}
