use t6963c_ui_core::{Align, Axis, Canvas, Context, Extent, Node, Tree, Widget};

use crate::parts::look;

/// A border with a title, one cell thick, round other widgets.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let page: (Frame, Label) = (Frame::new("Output"), Label::new("Off"));
/// let mut simulator = Simulator::of(page, |(frame, label), tree: &mut Tree| {
///     frame.around(tree, |tree| tree.add(label));
/// });
/// simulator.assert_text("  Output\n Off");
/// ```
#[derive(Clone, Debug)]
pub struct Frame {
    node: Node,
    title: &'static str,
}

impl Frame {
    /// A frame with this title, which may be empty.
    pub const fn new(title: &'static str) -> Self {
        Self { node: Node::new(), title }
    }

    /// Changes the title.
    pub fn set_title(&mut self, title: &'static str) {
        self.node.set(&mut self.title, title);
    }

    /// Adds the frame to the tree, with `members` in a column inside it.
    pub fn around<A>(&mut self, tree: &mut Tree<'_, A>, mut members: impl FnMut(&mut Tree<'_, A>)) {
        tree.overlay(|tree| {
            tree.add(self);
            tree.padding(1, 1).column(&mut members);
        });
    }
}

impl<A> Widget<A> for Frame {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::cells(context, axis, 2, 2)
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        look::border(context, canvas, context.area());
        let room = context.cells(2, 0, context.columns() - 4, 1);
        look::caption(context, canvas, room, context.translate(self.title), Align::Start);
    }
}
