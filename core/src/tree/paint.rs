//! Paints the widgets that touch the cells being repainted.

use super::{Context, Group, Members, Node, Page, Pass, Tree, Widget, walk_page};
use crate::geometry::Grid;
use crate::layout::Placement;
use crate::{Canvas, Millis};

pub(crate) fn paint<A>(
    page: &mut dyn Page<Action = A>,
    grid: Grid,
    now: Millis,
    canvas: &mut Canvas<'_>,
) {
    canvas.theme = page.theme();
    walk_page(
        page,
        &mut Painter { context: Context::new(grid, canvas.theme, now), canvas, in_overlay: false },
    );
}

struct Painter<'a, 'c> {
    context: Context,
    canvas: &'a mut Canvas<'c>,
    /// Elsewhere nothing lies beneath a widget, so its area need not be erased.
    in_overlay: bool,
}

impl<A> Pass<A> for Painter<'_, '_> {
    fn widget(&mut self, placement: &Placement, widget: &mut dyn Widget<A>) {
        let node = widget.node();
        let (area, repainted) = (node.area, self.canvas.repainted);
        if area.top() >= repainted.bottom()
            || area.bottom() <= repainted.top()
            || area.left() >= repainted.right()
            || area.right() <= repainted.left()
            || area.is_empty()
        {
            return;
        }
        self.context.enter(node);
        self.canvas.enter(area, node.has_focus() || node.has(Node::MODAL));
        if self.in_overlay && !placement.transparent && !node.has(Node::FLOATS) {
            self.canvas.erase(self.context.area());
        }
        widget.paint(&self.context, self.canvas);
    }

    fn group(&mut self, _: &Placement, group: &Group<'_>, members: Members<'_, A>) {
        let outer = self.in_overlay;
        self.in_overlay |= group.axis.is_none();
        Tree::walk(self, group, members);
        self.in_overlay = outer;
    }

    fn grid(&self) -> Grid {
        self.context.grid
    }
}
