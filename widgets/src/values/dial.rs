use core::ops::RangeInclusive;

use embedded_graphics::prelude::Point;
use embedded_graphics::primitives::{Line, PointsIter};
use t6963c_ui_core::{
    Align, Axis, CELL_HEIGHT, Canvas, Context, Damage, Extent, Node, Rect, Widget,
};

use super::dial_face::{Face, HALF_TURN};
use super::scale::Scale;
use crate::parts::scale::share;
use crate::parts::text::count;
use crate::parts::{look, pen};

/// A smaller dial shows nothing.
const LEAST_RADIUS: i32 = 4;
/// A smaller dial has no room for labels inside its arc.
const ROOMY_RADIUS: i32 = 44;
/// Dots from the arc to the labels inside it.
const LABEL_INSET: i32 = 10;
const HUB_RADIUS: i32 = 2;

/// A needle on a half circle. The start of its range is at the left, and the end, which may be
/// the lower, at the right. A value outside the range holds the needle at the nearer end.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut pressure = Dial::new(0..=1000).labels(&["0", "5", "10 bar"]);
/// pressure.set(640);
/// Simulator::widget(pressure).assert_text("10 bar");
/// ```
#[derive(Clone, Debug)]
pub struct Dial {
    node: Node,
    scale: Scale,
    value: Option<i32>,
    ticks: u8,
    labels: &'static [&'static str],
    /// As only [`labels`](Self::labels) names the code for them, other firmware does not link it.
    paint_labels: Option<fn(&Self, &Face, &Context, &mut Canvas<'_>)>,
    shown_angle: i16,
}

impl Dial {
    /// A dial over this range, with 11 ticks.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self {
            node: Node::new(),
            scale: Scale::new(&range),
            value: None,
            ticks: 11,
            labels: &[],
            paint_labels: None,
            shown_angle: 0,
        }
    }

    /// Sets the number of ticks, counting both ends.
    #[must_use]
    pub const fn ticks(self, ticks: u8) -> Self {
        Self { ticks, ..self }
    }

    /// Spreads labels evenly over the range, and gives the needle a hub. The first and last stand
    /// under the ends; the others inside the arc, where it is large enough.
    #[must_use]
    pub const fn labels(self, labels: &'static [&'static str]) -> Self {
        Self { labels, paint_labels: Some(Self::paint_labels), ..self }
    }

    /// Shows a value.
    pub fn set(&mut self, value: i32) {
        self.node.set(&mut self.value, Some(value));
    }

    /// Changes the range.
    pub fn set_range(&mut self, range: RangeInclusive<i32>) {
        self.node.set(&mut self.scale, Scale::new(&range));
    }

    fn face(&self, context: &Context) -> Face {
        let area = context.area();
        // With labels, the dial stands on their row and leaves room for its hub.
        let lowest_center = match self.labels {
            [] => area.height() - 1,
            _ => (context.rows() - 1) * CELL_HEIGHT - 1 - HUB_RADIUS,
        };
        let radius = ((area.width() - 1) / 2).min(lowest_center);
        let spare_rows = Align::Center.offset(lowest_center - radius) / CELL_HEIGHT;
        Face {
            center: Point::new(area.width() / 2, lowest_center - spare_rows * CELL_HEIGHT),
            radius,
        }
    }

    fn paint_labels(&self, face: &Face, context: &Context, canvas: &mut Canvas<'_>) {
        let [first, inner @ .., last] = self.labels else { return };
        let Point { x, y } = face.center;
        let left = context.columns_in(x - face.radius);
        let right = (context.columns_in(x + face.radius) + 1).min(context.columns());
        let middle = (left + right) / 2;
        let below = |start, end| context.cells(start, y / CELL_HEIGHT + 1, end - start, 1);
        pen::line(context, canvas, below(left, middle), context.translate(first), Align::Start);
        pen::line(context, canvas, below(middle, right), context.translate(last), Align::End);

        for (index, label) in (1..).zip(inner).filter(|_| face.radius >= ROOMY_RADIUS) {
            let label = context.translate(label);
            let half_width = count(label).min(context.columns()) * context.cell_width() / 2;
            let angle = share(index, inner.len() + 1, HALF_TURN);
            let middle = face.point(angle, face.radius - LABEL_INSET - half_width);
            canvas.text(middle - Point::new(half_width, 3), label);
        }
        let hub = Rect::new(x, y, 1, 1).inset(-HUB_RADIUS, -HUB_RADIUS);
        canvas.fill(hub.inset(0, 1));
        canvas.fill(hub.inset(1, 0));
    }
}

fn draw(line: Line, canvas: &mut Canvas<'_>) {
    // `damage_along` needs the dots anyway, so `Canvas::line` would only add 700 bytes of flash.
    line.points().for_each(|dot| canvas.dot(dot));
}

/// Damages little more than the cells that `line` runs through.
fn damage_along(line: Line, damage: &mut Damage<'_>) {
    const DOTS_IN_A_PIECE: u8 = 6;
    let (mut from, mut dots) = (line.start, 0);
    for to in line.points() {
        if dots == DOTS_IN_A_PIECE || to == line.end {
            let (corner, size) = (from.component_min(to), (to - from).abs());
            damage.add(Rect::new(corner.x, corner.y, size.x + 1, size.y + 1));
            (from, dots) = (to, 0);
        }
        dots += 1;
    }
}

impl<A> Widget<A> for Dial {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::growing(context, axis, 10, 4)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let face = self.face(context);
        let angle = self.value.map_or(0, |value| self.scale.position(value, HALF_TURN));
        let (old, new) = (face.needle(self.shown_angle.into()), face.needle(angle));
        self.shown_angle = angle as i16;
        if old != new {
            damage_along(old, damage);
            damage_along(new, damage);
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let face = self.face(context);
        if face.radius < LEAST_RADIUS {
            return;
        }
        if let Some(paint_labels) = self.paint_labels {
            paint_labels(self, &face, context, canvas);
        }
        face.paint_arc(canvas);
        let ticks = usize::from(self.ticks);
        for tick in 0..ticks {
            draw(face.tick(share(tick, ticks - 1, HALF_TURN)), canvas);
        }
        draw(face.needle(self.shown_angle.into()), canvas);
    }
}
