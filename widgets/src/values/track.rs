//! The frame of a bar, and what is drawn in it.

use t6963c_ui_core::theme::Pattern;
use t6963c_ui_core::{Axis, CELL_HEIGHT, Canvas, Context, Damage, Rect};

use crate::parts::look;

/// What a bar shows, in dots from the start of its track.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Marks {
    /// Where it fills from, if that is not the start.
    pub(super) zero: Option<i16>,
    pub(super) level: i16,
    pub(super) peak: Option<i16>,
    pub(super) limits: [Option<i16>; 2],
}

impl Marks {
    pub(super) const NONE: Self = Self { zero: None, level: 0, peak: None, limits: [None; 2] };
}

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

    pub(super) fn length(&self) -> i32 {
        match self.axis {
            Axis::Horizontal => self.inner.width(),
            Axis::Vertical => self.inner.height(),
        }
    }

    /// The part of the track between two marks, `beyond` dots thicker at each side.
    fn band(&self, from: i16, to: i16, beyond: i32) -> Rect {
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

    /// The line of dots that ends at a mark. At the very start, it is the first line.
    // Its five copies would take 200 bytes of flash.
    #[inline(never)]
    fn line(&self, at: i16, beyond: i32) -> Rect {
        let end = at.max(1);
        self.band(end - 1, end, beyond)
    }

    pub(super) fn damage(&self, old: &Marks, new: &Marks, damage: &mut Damage<'_>) {
        if old.zero != new.zero || old.limits != new.limits {
            return damage.all();
        }
        damage.add(self.band(old.level, new.level, 0));
        if old.peak != new.peak {
            for peak in [old.peak, new.peak] {
                damage.add(peak.map_or(Rect::EMPTY, |peak| self.line(peak, 0)));
            }
        }
    }

    pub(super) fn paint(&self, marks: &Marks, context: &Context, canvas: &mut Canvas<'_>) {
        look::outline(canvas, self.frame, i32::from(look::is_rounded(context)));
        let filled = self.band(marks.zero.unwrap_or(0), marks.level, 0);
        canvas.clipped(filled, |canvas| {
            canvas.fill(filled);
            self.cut_pattern(context, canvas);
        });
        if let Some(peak) = marks.peak {
            canvas.fill(self.line(peak, 0));
        }
        if let Some(zero) = marks.zero {
            canvas.fill(self.line(zero, 1));
        }
        for &limit in marks.limits.iter().flatten() {
            canvas.fill(self.line(limit, 1));
            // Where the bar has passed a limit, that shows as a gap.
            canvas.erase(self.line(limit, 0).intersection(filled));
        }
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
