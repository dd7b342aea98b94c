use core::ops::RangeInclusive;

use t6963c_ui_core::theme::Pattern;
use t6963c_ui_core::{
    Axis, CELL_HEIGHT, Canvas, Context, Damage, Extent, Millis, Node, Rect, Widget,
};

use crate::parts::look;
use crate::parts::scale::Scale;

/// A bar gauge. A value outside its range fills or empties it; with an empty range it stays empty.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut load = Bar::new(0..=5000).peak_hold(2000);
/// load.set_limits(None, Some(4000));
/// load.set(2500);
/// let picture = Simulator::widget(load).picture();
/// assert!(picture.get(Point::new(100, 3)) && !picture.get(Point::new(140, 3)));
/// ```
#[derive(Clone)]
pub struct Bar {
    node: Node,
    scale: Scale,
    value: i32,
    axis: Axis,
    from_zero: bool,
    limits: [Option<i32>; 2],
    /// Zero where there is no peak hold.
    hold_ms: u32,
    peak: i32,
    /// `None` until an update has told the time of a new peak.
    peak_at: Option<Millis>,
    shown: Marks,
}

/// Dots from the start of the track.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Marks {
    origin: i16,
    level: i16,
    peak: Option<i16>,
    limits: [Option<i16>; 2],
}

impl Bar {
    /// A horizontal bar over this range. It begins empty.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self {
            node: Node::new(),
            scale: Scale::new(&range),
            value: i32::MIN,
            axis: Axis::Horizontal,
            from_zero: false,
            limits: [None; 2],
            hold_ms: 0,
            peak: i32::MIN,
            peak_at: None,
            shown: Marks { origin: 0, level: 0, peak: None, limits: [None; 2] },
        }
    }

    /// Fills from the bottom up.
    pub const fn vertical(mut self) -> Self {
        self.axis = Axis::Vertical;
        self
    }

    /// Fills from the value zero to either side: a centre-zero bar, if the range is symmetric.
    pub const fn from_zero(mut self) -> Self {
        (self.from_zero, self.value) = (true, 0);
        self
    }

    /// Marks the highest value, until it has not been reached for this many milliseconds.
    pub const fn peak_hold(mut self, milliseconds: u32) -> Self {
        self.hold_ms = milliseconds;
        self
    }

    /// Shows a value.
    pub fn set(&mut self, value: i32) {
        self.node.set(&mut self.value, value);
        if value >= self.peak {
            (self.peak, self.peak_at) = (value, None);
        }
    }

    /// Changes the range.
    pub fn set_range(&mut self, range: RangeInclusive<i32>) {
        self.node.set(&mut self.scale, Scale::new(&range));
    }

    /// Marks a low and a high limit.
    pub fn set_limits(&mut self, low: Option<i32>, high: Option<i32>) {
        self.node.set(&mut self.limits, [low, high]);
    }

    /// The frame of a bar in `area`. In one row of cells, it is as high as the text beside it.
    #[inline(never)]
    fn frame(area: Rect) -> Rect {
        if area.height() == CELL_HEIGHT {
            Rect::new(0, 0, area.width(), CELL_HEIGHT - 1)
        } else {
            area
        }
    }

    /// The part of the track between two marks, `beyond` dots thicker at each side.
    #[inline(never)]
    fn band(&self, area: Rect, from: i32, to: i32, beyond: i32) -> Rect {
        let (track, start, length) =
            (Self::frame(area).inset(2, 2), from.min(to), (to - from).abs());
        match self.axis {
            _ if track.is_empty() => Rect::EMPTY,
            Axis::Horizontal => Rect::new(
                track.left() + start,
                track.top() - beyond,
                length,
                track.height() + 2 * beyond,
            ),
            Axis::Vertical => Rect::new(
                track.left() - beyond,
                track.bottom() - start - length,
                track.width() + 2 * beyond,
                length,
            ),
        }
    }

    #[inline(never)]
    fn mark(&self, area: Rect, at: i16, beyond: i32) -> Rect {
        self.band(area, (at - 1).into(), at.into(), beyond)
    }

    pub(super) fn update_in(&mut self, area: Rect, now: Millis, damage: &mut Damage<'_>) {
        if self.hold_ms > 0 && self.peak > self.value {
            if now.since(*self.peak_at.get_or_insert(now)) >= self.hold_ms {
                (self.peak, self.peak_at) = (self.value, None);
            }
            self.node.change();
        }
        let track = Self::frame(area).inset(2, 2);
        let length = if self.axis == Axis::Horizontal { track.width() } else { track.height() };
        let at = |value| self.scale.position(value, length) as i16;
        let marks = Marks {
            origin: if self.from_zero { at(0) } else { 0 },
            level: at(self.value),
            peak: (self.hold_ms > 0).then(|| at(self.peak)).filter(|&peak| peak > 0),
            limits: self.limits.map(|limit| limit.map(|limit| at(limit).max(1))),
        };
        let old = core::mem::replace(&mut self.shown, marks);
        if (old.origin, old.limits) != (marks.origin, marks.limits) {
            damage.all();
        }
        damage.add(self.band(area, old.level.into(), marks.level.into(), 0));
        if old.peak != marks.peak {
            old.peak
                .into_iter()
                .chain(marks.peak)
                .for_each(|peak| damage.add(self.mark(area, peak, 0)));
        }
    }

    pub(super) fn paint_in(&self, area: Rect, context: &Context, canvas: &mut Canvas<'_>) {
        look::outline(canvas, Self::frame(area), 0);
        let Marks { origin, level, peak, limits } = self.shown;
        let filled = self.band(area, origin.into(), level.into(), 0);
        canvas.clipped(filled, |canvas| {
            canvas.fill(filled);
            let (visible, across) = (canvas.visible(), self.axis == Axis::Horizontal);
            // Gaps keep step with the cells, so that all full cells share one tile.
            match (context.theme().pattern, across) {
                (Pattern::Segments, true) => columns(canvas, visible, 0, context.cell_width() / 2),
                (Pattern::Segments, false) => lines(canvas, visible, 0, 4),
                (Pattern::Lines, true) => lines(canvas, visible, 1, 2),
                (Pattern::Lines, false) => columns(canvas, visible, 1, 2),
                _ => {}
            }
        });
        if let Some(peak) = peak {
            canvas.fill(self.mark(area, peak, 0));
        }
        if self.from_zero {
            canvas.fill(self.mark(area, origin.max(1), 1));
        }
        for limit in limits.into_iter().flatten() {
            canvas.fill(self.mark(area, limit, 1));
            if !filled.intersection(self.mark(area, limit, 0)).is_empty() {
                canvas.erase(self.mark(area, limit, 0));
            }
        }
    }
}

/// Erases every `pitch`th column of dots in `rect`, counted from column `first` of the widget.
fn columns(canvas: &mut Canvas<'_>, rect: Rect, first: i32, pitch: i32) {
    for x in (first..rect.right()).step_by(pitch as usize).filter(|&x| x >= rect.left()) {
        canvas.erase(Rect::new(x, rect.top(), 1, rect.height()));
    }
}

/// Likewise for lines of dots.
fn lines(canvas: &mut Canvas<'_>, rect: Rect, first: i32, pitch: i32) {
    for y in (first..rect.bottom()).step_by(pitch as usize).filter(|&y| y >= rect.top()) {
        canvas.erase(Rect::new(rect.left(), y, rect.width(), 1));
    }
}

impl<A> Widget<A> for Bar {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        if axis == self.axis {
            look::growing(context, axis, 6, 4)
        } else {
            look::cells(context, axis, 2, 1)
        }
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.update_in(context.area(), context.now(), damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.paint_in(context.area(), context, canvas);
    }
}
