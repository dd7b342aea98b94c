use core::ops::RangeInclusive;

use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Millis, Node, Rect, Widget};

use super::scale::Scale;
use super::track::{Marks, Track};
use crate::parts::look;

/// A bar gauge. It fills from the start of its range towards the end, which may be the lower:
/// `0..=-1000` suits a vacuum. A value outside the range fills or empties it.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut load = Bar::new(0..=5000).peak_hold(2000);
/// load.set_limits(None, Some(4000));
/// load.set(2500);
/// let picture = Simulator::widget(load).picture();
/// assert!(picture.get(Point::new(100, 3)) && !picture.get(Point::new(140, 3)));
/// ```
#[derive(Clone, Debug)]
pub struct Bar {
    node: Node,
    scale: Scale,
    value: Option<i32>,
    axis: Axis,
    from_zero: bool,
    limits: [Option<i32>; 2],
    peak: Peak,
    shown: Marks,
}

/// The value that came nearest to the end of the range, for a while.
#[derive(Clone, Copy, Debug)]
struct Peak {
    /// Zero where the bar shows no peak.
    hold_ms: u32,
    value: i32,
    /// When an update first found the bar below it.
    left_at: Option<Millis>,
}

impl Bar {
    /// A horizontal bar over this range. It begins empty.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self {
            node: Node::new(),
            scale: Scale::new(&range),
            value: None,
            axis: Axis::Horizontal,
            from_zero: false,
            limits: [None; 2],
            peak: Peak { hold_ms: 0, value: 0, left_at: None },
            shown: Marks::NONE,
        }
    }

    /// Fills from the bottom up.
    #[must_use]
    pub const fn vertical(self) -> Self {
        Self { axis: Axis::Vertical, ..self }
    }

    /// Fills from the value zero to either side: a centre-zero bar, if the range is symmetric.
    #[must_use]
    pub const fn from_zero(self) -> Self {
        Self { from_zero: true, ..self }
    }

    /// Marks the value that came nearest to the end of the range, until it has not been reached
    /// for this many milliseconds.
    #[must_use]
    pub const fn peak_hold(mut self, milliseconds: u32) -> Self {
        self.peak.hold_ms = milliseconds;
        self
    }

    /// Shows a value.
    pub fn set(&mut self, value: i32) {
        if self.value.is_none() || !self.scale.is_beyond(self.peak.value, value) {
            self.peak = Peak { value, left_at: None, ..self.peak };
        }
        self.node.set(&mut self.value, Some(value));
    }

    /// Changes the range.
    pub fn set_range(&mut self, range: RangeInclusive<i32>) {
        self.node.set(&mut self.scale, Scale::new(&range));
    }

    /// Marks a low and a high limit.
    pub fn set_limits(&mut self, low: Option<i32>, high: Option<i32>) {
        self.node.set(&mut self.limits, [low, high]);
    }

    /// Lets the peak fall to the value when its time is over, and asks to be woken for that.
    fn hold_peak(&mut self, now: Millis, damage: &mut Damage<'_>) {
        let Some(value) = self.value else { return };
        let peak = &mut self.peak;
        if peak.hold_ms > 0 && self.scale.is_beyond(peak.value, value) {
            let held = now.since(*peak.left_at.get_or_insert(now));
            if held < peak.hold_ms {
                // A time more than half the clock's range ahead would count as past.
                return damage.wake_at(now.plus((peak.hold_ms - held).min(u32::MAX / 4)));
            }
        }
        *peak = Peak { value, left_at: None, ..*peak };
    }

    fn marks(&self, length: i32) -> Marks {
        let at = |value| self.scale.position(value, length) as i16;
        let zero = self.from_zero.then(|| at(0));
        let holds_peak = self.peak.hold_ms > 0 && self.value.is_some();
        Marks {
            zero,
            level: self.value.map_or(zero.unwrap_or(0), at),
            peak: holds_peak.then(|| at(self.peak.value)).filter(|&peak| peak > 0),
            limits: self.limits.map(|limit| limit.map(at)),
        }
    }

    pub(super) fn update_in(&mut self, area: Rect, now: Millis, damage: &mut Damage<'_>) {
        self.hold_peak(now, damage);
        let track = Track::new(area, self.axis);
        let marks = self.marks(track.length());
        track.damage(&self.shown, &marks, damage);
        self.shown = marks;
    }

    pub(super) fn paint_in(&self, area: Rect, context: &Context, canvas: &mut Canvas<'_>) {
        Track::new(area, self.axis).paint(&self.shown, context, canvas);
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
