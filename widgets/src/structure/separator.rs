use t6963c_ui_core::{Axis, Canvas, Context, Extent, Node, Rect, Widget};

use crate::parts::look;

/// A line between widgets: across in a column, and down in a row.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// assert!(Simulator::widget(Separator::new()).picture().get(Point::new(200, 3)));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Separator {
    node: Node,
}

impl Separator {
    /// A separator, one cell thick.
    pub const fn new() -> Self {
        Self { node: Node::new() }
    }
}

impl<A> Widget<A> for Separator {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::cells(context, axis, 1, 1)
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let (width, height) = (context.area().width(), context.area().height());
        canvas.fill(if width > height {
            Rect::new(0, (height - 1) / 2, width, 1)
        } else {
            Rect::new(width / 2, 0, 1, height)
        });
    }
}
