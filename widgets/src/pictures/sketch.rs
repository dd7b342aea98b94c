use t6963c_ui_core::{Canvas, Context, Node, Widget};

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
#[derive(Clone, Default)]
pub struct Sketch {
    node: Node,
}

impl Sketch {
    /// A sketch that grows into the spare room.
    pub const fn new() -> Self {
        Self { node: Node::new() }
    }

    /// The sketch as a widget that `draw` paints. It must draw the same until [`redraw`](Self::redraw).
    pub fn with<'a, A>(
        &'a mut self,
        draw: impl Fn(&Context, &mut Canvas<'_>) + 'a,
    ) -> impl Widget<A> + 'a {
        Drawing { node: &mut self.node, draw }
    }

    /// Tells that the drawing has changed.
    pub const fn redraw(&mut self) {
        self.node.change();
    }
}

struct Drawing<'a, D> {
    node: &'a mut Node,
    draw: D,
}

impl<A, D: Fn(&Context, &mut Canvas<'_>)> Widget<A> for Drawing<'_, D> {
    fn node(&mut self) -> &mut Node {
        self.node
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        (self.draw)(context, canvas);
    }
}
