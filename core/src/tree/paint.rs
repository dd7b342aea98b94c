//! Paints the widgets that touch the cells being repainted.

use super::{Context, Group, Members, Node, Page, Pass, Widget, walk_page};
use crate::layout::Placement;
use crate::{Canvas, Millis};

pub(crate) fn paint<A>(page: &mut dyn Page<Action = A>, now: Millis, canvas: &mut Canvas<'_>) {
    canvas.set_font(&page.theme().cell_font);
    let context = Context::new(canvas.grid(), page.theme(), page.language(), now);
    let grid = canvas.grid();
    walk_page(page, grid, &mut Painter { context, canvas, overlays: 0 });
}

struct Painter<'a, 'c> {
    context: Context,
    canvas: &'a mut Canvas<'c>,
    /// How many the pass is in. Outside them nothing lies beneath a widget that needs erasing.
    overlays: u32,
}

impl Painter<'_, '_> {
    #[inline(never)]
    fn paint<A>(&mut self, placement: &Placement, widget: &mut dyn Widget<A>) {
        let name = widget.type_name();
        let node = widget.node();
        if !self.canvas.enter(node.area, node.has_focus() || node.has(Node::MODAL), name) {
            return;
        }
        self.context.enter(node);
        self.context.focused &= !node.has(Node::COVERED);
        let opaque = self.overlays > 0 && !placement.transparent && !node.has(Node::FLOATS);
        if opaque {
            self.canvas.erase(self.context.area());
        }
        widget.paint(&self.context, self.canvas);
    }
}

impl<A> Pass<A> for Painter<'_, '_> {
    fn widget(&mut self, placement: &Placement, widget: &mut dyn Widget<A>) {
        let (area, repainted) = (&widget.node().area, self.canvas.repainted());
        if area.top() < repainted.bottom() && area.bottom() > repainted.top() {
            self.paint(placement, widget);
        }
    }

    fn enter(&mut self, _: &Placement, group: &Group<'_>, _: &mut dyn Members<A>) -> bool {
        self.overlays += u32::from(group.axis.is_none());
        true
    }

    fn leave(&mut self, group: &Group<'_>) {
        self.overlays -= u32::from(group.axis.is_none());
    }
}
