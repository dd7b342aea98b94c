use core::ops::Range;

use t6963c_ui_core::{Axis, Canvas, Context, Extent, Node, Widget};

use crate::parts::look;
use crate::parts::scroll::View;

/// A vertical scroll bar for a widget of your own. Lists, menus, logs and paragraphs have theirs.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut bar = ScrollBar::new();
/// bar.set(90..100, 100);
/// assert!(Simulator::widget(bar).picture().get(Point::new(119, 127)));
/// ```
#[derive(Clone, Debug)]
pub struct ScrollBar {
    node: Node,
    view: View,
}

impl ScrollBar {
    /// A scroll bar that says that everything shows.
    pub const fn new() -> Self {
        Self { node: Node::new(), view: View::EMPTY }
    }

    /// Says that the rows `shown` of `len` show.
    pub fn set(&mut self, shown: Range<usize>, len: usize) {
        self.node.set(&mut self.view, View { len, top: shown.start, rows: shown.len() });
    }
}

impl Default for ScrollBar {
    fn default() -> Self {
        Self::new()
    }
}

impl<A> Widget<A> for ScrollBar {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        if axis == Axis::Vertical {
            look::growing(context, axis, 1, 2)
        } else {
            look::cells(context, axis, 1, 2)
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.view.paint_bar(canvas, context.area(), false);
    }
}
