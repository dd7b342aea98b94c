//! Paints the widgets that touch the cells being repainted.

use super::builder::{Pass, Spot};
use super::context::Context;
use super::flags::Flags;
use super::node::Node;
use super::page::Page;
use super::walk::{Root, Walk};
use super::widget::Widget;
use crate::canvas::Canvas;
use crate::time::Millis;

pub(crate) fn paint<A>(page: &mut dyn Page<Action = A>, now: Millis, canvas: &mut Canvas<'_>) {
    let (grid, theme) = (canvas.grid(), page.theme());
    canvas.set_font(&theme.cell_font);
    let context = Context::new(grid, theme, page.language(), now);
    Walk { members: &mut Root(page), grid }.pass(&mut Painter { context, canvas });
}

struct Painter<'a, 'c> {
    context: Context,
    canvas: &'a mut Canvas<'c>,
}

impl Painter<'_, '_> {
    // Out of line, it costs the widgets that are skipped no instructions.
    #[inline(never)]
    fn paint<A>(&mut self, spot: &Spot, widget: &mut dyn Widget<A>) {
        let name = widget.type_name();
        let node = widget.node();
        let takes_keys = node.has_focus() || node.flags.any(Flags::MODAL);
        if !self.canvas.enter(node.area, spot.in_view(node), takes_keys, name) {
            return;
        }
        self.context.enter(node);
        self.context.hide_focus_behind_modal();
        if spot.is_opaque(node) {
            self.canvas.erase(self.context.area());
        }
        widget.paint(&self.context, self.canvas);
    }
}

impl<A> Pass<A> for Painter<'_, '_> {
    fn widget(&mut self, spot: &Spot, widget: &mut dyn Widget<A>) {
        let &mut Node { area, flags, .. } = widget.node();
        if cfg!(feature = "plain") && flags.any(Flags::NEW) {
            // The page was settled just before, so this widget is made anew in each pass.
            self.canvas.note_unplaced(widget.type_name());
        }
        let repainted = self.canvas.repainted();
        // A quick test that most widgets fail, since a few rows are painted at a time.
        if area.top() < repainted.bottom() && area.bottom() > repainted.top() {
            self.paint(spot, widget);
        }
    }
}
