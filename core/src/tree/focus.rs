//! Focus. It is a flag in a widget's node, so a page that comes back has it where it was.

use super::{Node, Page, Walk, each_widget};

impl Walk<'_> {
    /// Leaves exactly one focusable widget with the focus, if there is any.
    #[inline(never)]
    pub(super) fn restore_focus<A>(&mut self, page: &mut dyn Page<Action = A>) {
        let (mut index, mut best, mut best_claim) = (0, 0, 0);
        let shown = &*self.shown;
        each_widget(page, self.damage.grid, |widget| {
            let node = widget.node();
            if !node.has(Node::FOCUSABLE) {
                return;
            }
            let claim = match (node.has(Node::WANTS_FOCUS), node.has_focus(), shown.holds(node)) {
                (true, ..) => 4,
                (_, true, true) => 3,
                // It had the focus when it was last shown.
                (_, true, false) => 2,
                // It may be the neighbour of a widget that has gone.
                (_, _, true) if index <= shown.focus => 1,
                _ => 0,
            };
            if claim > best_claim || claim == 1 && best_claim == 1 {
                (best, best_claim) = (index, claim);
            }
            index = index.saturating_add(1);
        });
        self.give_focus(page, best);
    }

    /// Gives the focus to the focusable widget with this index.
    pub(super) fn give_focus<A>(&mut self, page: &mut dyn Page<Action = A>, chosen: u16) {
        self.shown.focus = chosen;
        let marks = Node::FOCUSED | if self.has_modal() { Node::COVERED } else { 0 };
        let mut index = 0_u16;
        each_widget(page, self.damage.grid, |widget| {
            let node = widget.node();
            let focused = node.has(Node::FOCUSABLE) && index == chosen;
            index = index.saturating_add(node.has(Node::FOCUSABLE).into());
            node.put(Node::WANTS_FOCUS, false);
            let wanted = if focused { marks } else { 0 };
            if node.flags & (Node::FOCUSED | Node::COVERED) != wanted {
                node.put(Node::FOCUSED | Node::COVERED, false);
                node.put(wanted | Node::CHANGED | Node::FRESH, true);
            }
        });
    }
}
