use t6963c_ui_core::{Canvas, Context, Damage, Node, Rect, Widget};

/// The parts that are kept apart until the next update. Further ones widen the last.
const PARTS: usize = 4;

/// An area for your own embedded-graphics drawing. In [`Page::visit`](t6963c_ui_core::Page::visit),
/// add [`with`](Self::with).
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// use t6963c_ui::embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
///
/// let mut simulator = Simulator::of(Sketch::new(), |sketch, tree: &mut Tree| {
///     tree.add(&mut sketch.with(|_, canvas| {
///         let Ok(()) = Circle::new(Point::zero(), 21).into_styled(PrimitiveStyle::with_fill(BinaryColor::On)).draw(canvas);
///     }));
/// });
/// assert!(simulator.picture().get(Point::new(10, 10)));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Sketch {
    node: Node,
    /// What has changed since the last update. Places that are free hold an empty rectangle.
    parts: [Rect; PARTS],
}

impl Sketch {
    /// A sketch that grows into the spare room.
    pub const fn new() -> Self {
        Self { node: Node::new(), parts: [Rect::EMPTY; PARTS] }
    }

    /// The sketch as a widget that `draw` paints. It must draw the same until [`redraw`](Self::redraw).
    ///
    /// `draw` may be called several times in an update, and can skip what lies outside
    /// [`Canvas::visible`].
    pub fn with<'a, A>(
        &'a mut self,
        draw: impl Fn(&Context, &mut Canvas<'_>) + 'a,
    ) -> impl Widget<A> + 'a {
        Drawing { sketch: self, draw }
    }

    /// Tells that the drawing has changed.
    pub const fn redraw(&mut self) {
        self.parts[0] = Rect::new(0, 0, i32::MAX, i32::MAX);
        self.node.change();
    }

    /// Tells that the drawing has changed only within `part`, in the sketch's own coordinates.
    /// For something that has moved, tell both where it was and where it is.
    pub fn redraw_part(&mut self, part: Rect) {
        if part.is_empty() {
            return;
        }
        match self.parts.iter_mut().find(|place| place.is_empty()) {
            Some(free) => *free = part,
            None => self.parts[PARTS - 1] = around(self.parts[PARTS - 1], part),
        }
        self.node.change();
    }
}

/// The smallest rectangle that holds both.
fn around(a: Rect, b: Rect) -> Rect {
    let (left, top) = (a.left().min(b.left()), a.top().min(b.top()));
    Rect::new(left, top, a.right().max(b.right()) - left, a.bottom().max(b.bottom()) - top)
}

struct Drawing<'a, D> {
    sketch: &'a mut Sketch,
    draw: D,
}

impl<A, D: Fn(&Context, &mut Canvas<'_>)> Widget<A> for Drawing<'_, D> {
    fn node(&mut self) -> &mut Node {
        &mut self.sketch.node
    }

    fn update(&mut self, _: &Context, damage: &mut Damage<'_>) {
        for part in core::mem::take(&mut self.sketch.parts) {
            damage.add(part);
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        (self.draw)(context, canvas);
    }
}
