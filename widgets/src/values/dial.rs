use core::ops::RangeInclusive;

use embedded_graphics::prelude::Point;
use embedded_graphics::primitives::{Line, PointsIter};
use t6963c_ui_core::{
    Align, Axis, CELL_HEIGHT, Canvas, Context, Damage, Extent, Node, Rect, Widget,
};

use crate::parts::scale::{Scale, share};
use crate::parts::text::count;
use crate::parts::{look, pen};

/// An angle of 0 points left, and this one right.
const HALF_TURN: i32 = 2048;
/// The sine over a quarter turn in 16 steps, times 4096.
const SINE: [i16; 17] = [
    0, 401, 799, 1189, 1567, 1931, 2276, 2598, 2896, 3166, 3406, 3612, 3784, 3920, 4017, 4076, 4096,
];
/// A smaller dial has no room for labels inside its arc.
const ROOMY_RADIUS: i32 = 44;

/// A needle on a half circle. A value outside its range holds the needle at that end; with an empty
/// range it stays at the left.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut pressure = Dial::new(0..=1000).labels(&["0", "5", "10 bar"]);
/// pressure.set(640);
/// Simulator::widget(pressure).assert_text("10 bar");
/// ```
#[derive(Clone)]
pub struct Dial {
    node: Node,
    scale: Scale,
    value: i32,
    ticks: u8,
    labels: &'static [&'static str],
    shown_angle: i32,
}

impl Dial {
    /// A dial over this range, with 11 ticks.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self {
            node: Node::new(),
            scale: Scale::new(&range),
            value: i32::MIN,
            ticks: 11,
            labels: &[],
            shown_angle: 0,
        }
    }

    /// Sets the number of ticks, counting both ends.
    pub const fn ticks(mut self, ticks: u8) -> Self {
        self.ticks = ticks;
        self
    }

    /// Spreads labels evenly over the range, and gives the needle a hub. The first and last stand
    /// under the ends; the others inside the arc, where it is large enough.
    pub const fn labels(mut self, labels: &'static [&'static str]) -> Self {
        self.labels = labels;
        self
    }

    /// Shows a value.
    pub fn set(&mut self, value: i32) {
        self.node.set(&mut self.value, value);
    }

    /// Changes the range.
    pub fn set_range(&mut self, range: RangeInclusive<i32>) {
        self.node.set(&mut self.scale, Scale::new(&range));
    }

    #[inline(never)]
    fn face(&self, context: &Context) -> Face {
        let area = context.area();
        // With labels, the dial stands on their row and leaves room for its hub.
        let (height, hub) = if self.labels.is_empty() {
            (area.height(), 0)
        } else {
            ((context.rows() - 1) * CELL_HEIGHT, 2)
        };
        let radius = ((area.width() - 1) / 2).min(height - 1 - hub);
        let spare = Align::Center.offset(height - 1 - hub - radius) / CELL_HEIGHT * CELL_HEIGHT;
        Face { center: Point::new(area.width() / 2, height - 1 - hub - spare), radius }
    }

    fn paint_labels(&self, face: &Face, context: &Context, canvas: &mut Canvas<'_>) {
        let [first, inner @ .., last] = self.labels else { return };
        let (left, right) = (
            context.columns_in(face.center.x - face.radius),
            context.columns_in(face.center.x + face.radius) + 1,
        );
        let (row, middle) =
            (face.center.y / CELL_HEIGHT + 1, (left + right.min(context.columns())) / 2);
        pen::line(context, canvas, context.cells(left, row, middle - left, 1), first, Align::Start);
        pen::line(
            context,
            canvas,
            context.cells(middle, row, right.min(context.columns()) - middle, 1),
            last,
            Align::End,
        );
        for (index, label) in (1..).zip(inner).filter(|_| face.radius >= ROOMY_RADIUS) {
            let width = count(label) * context.cell_width();
            let at =
                face.point(share(index, inner.len() + 1, HALF_TURN), face.radius - 10 - width / 2);
            canvas.text(Point::new(at.x - width / 2, at.y - 3), label);
        }
        canvas.fill(Rect::new(face.center.x - 2, face.center.y - 1, 5, 3));
        canvas.fill(Rect::new(face.center.x - 1, face.center.y - 2, 3, 5));
    }
}

struct Face {
    center: Point,
    radius: i32,
}

impl Face {
    fn point(&self, angle: i32, radius: i32) -> Point {
        let along = |angle: i32| {
            let step = |index: i32| SINE.get(index as usize).map_or(0, |&sine| i32::from(sine));
            let (index, part) = (angle.abs() >> 6, angle.abs() & 63);
            angle.signum()
                * (((step(index) * (64 - part) + step(index + 1) * part) * radius + (1 << 17))
                    >> 18)
        };
        self.center + Point::new(along(angle - HALF_TURN / 2), -along(angle.min(HALF_TURN - angle)))
    }

    fn tick_length(&self) -> i32 {
        (self.radius / 12).max(2)
    }

    #[inline(never)]
    fn needle(&self, angle: i32) -> Line {
        Line::new(
            self.center,
            self.point(angle, self.radius - self.tick_length() - 1 - self.radius / 30),
        )
    }

    /// The midpoint circle. embedded-graphics' `Arc` would link floating point.
    fn paint_arc(&self, canvas: &mut Canvas<'_>) {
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

#[inline(never)]
fn draw(line: Line, canvas: &mut Canvas<'_>) {
    line.points().for_each(|dot| canvas.dot(dot));
}

/// Damages little more than the cells that `line` runs through.
#[inline(never)]
fn damage_along(line: Line, damage: &mut Damage<'_>) {
    let mut from = line.start;
    for to in line.points().step_by(6).chain([line.end]) {
        let (corner, size) = (from.component_min(to), (to - from).abs());
        damage.add(Rect::new(corner.x, corner.y, size.x + 1, size.y + 1));
        from = to;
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
        let (face, angle) = (self.face(context), self.scale.position(self.value, HALF_TURN));
        let (old, new) =
            (face.needle(core::mem::replace(&mut self.shown_angle, angle)), face.needle(angle));
        if old != new {
            damage_along(old, damage);
            damage_along(new, damage);
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let face = self.face(context);
        if face.radius < 4 {
            return;
        }
        self.paint_labels(&face, context, canvas);
        face.paint_arc(canvas);
        for tick in 0..usize::from(self.ticks) {
            let angle = share(tick, usize::from(self.ticks) - 1, HALF_TURN);
            draw(
                Line::new(
                    face.point(angle, face.radius - face.tick_length()),
                    face.point(angle, face.radius),
                ),
                canvas,
            );
        }
        draw(face.needle(self.shown_angle), canvas);
    }
}
