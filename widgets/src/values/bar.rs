use core::ops::RangeInclusive;

use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Millis, Node, Rect, Widget};

use super::markers::{self, Markers};
use super::scale::Scale;
use super::track::Track;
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
    markers: Markers,
    marker_code: Option<&'static markers::Code>,
    /// In dots from the start of the track.
    shown_level: i16,
}

impl Bar {
    /// A horizontal bar over this range. It begins empty.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self {
            node: Node::new(),
            scale: Scale::new(&range),
            value: None,
            axis: Axis::Horizontal,
            markers: Markers::NONE,
            marker_code: None,
            shown_level: 0,
        }
    }

    /// Fills from the bottom up.
    #[must_use]
    pub const fn vertical(self) -> Self {
        Self { axis: Axis::Vertical, ..self }
    }

    /// Fills from the value zero to either side: a centre-zero bar, if the range is symmetric.
    #[must_use]
    pub const fn from_zero(mut self) -> Self {
        self.markers_mut().has_zero = true;
        self
    }

    /// Marks the value that came nearest to the end of the range, until it has not been reached
    /// for this many milliseconds.
    #[must_use]
    pub const fn peak_hold(mut self, milliseconds: u32) -> Self {
        self.markers_mut().peak.hold_ms = milliseconds;
        self
    }

    /// Shows a value.
    pub fn set(&mut self, value: i32) {
        if self.value.is_none() || !self.scale.is_beyond(self.markers.peak.value, value) {
            self.markers.peak.move_to(value);
        }
        self.node.set(&mut self.value, Some(value));
    }

    /// Changes the range.
    pub fn set_range(&mut self, range: RangeInclusive<i32>) {
        self.node.set(&mut self.scale, Scale::new(&range));
    }

    /// Marks a low and a high limit.
    pub fn set_limits(&mut self, low: Option<i32>, high: Option<i32>) {
        if self.markers.limits != [low, high] {
            self.markers_mut().limits = [low, high];
            self.node.change();
        }
    }

    const fn markers_mut(&mut self) -> &mut Markers {
        self.marker_code = Some(&markers::CODE);
        &mut self.markers
    }

    pub(super) fn update_in(&mut self, area: Rect, now: Millis, damage: &mut Damage<'_>) {
        let track = Track::new(area, self.axis);
        if let Some(code) = self.marker_code {
            (code.update)(&mut self.markers, self.scale, self.value, &track, now, damage);
        }
        let origin = self.markers.origin();
        let level = self.value.map_or(origin, |value| track.place_of(value, self.scale));
        damage.add(track.band(self.shown_level, level, 0));
        self.shown_level = level;
    }

    pub(super) fn paint_in(&self, area: Rect, context: &Context, canvas: &mut Canvas<'_>) {
        let track = Track::new(area, self.axis);
        let filled = track.band(self.markers.origin(), self.shown_level, 0);
        track.paint(filled, context, canvas);
        if let Some(code) = self.marker_code {
            (code.paint)(&self.markers, &track, filled, canvas);
        }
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
