//! Between the rules of the focus and the widgets.

use super::flags::Flags;
use super::focus::{Candidate, Candidates};
use super::node::Node;
use super::roster::Roster;
use super::updater::Updater;
use super::walk::{Position, Walk};

/// A page, and the roster of the one that it was before it changed.
pub(super) struct Contenders<'a, 'w, A> {
    pub(super) walk: &'a mut Walk<'w, A>,
    pub(super) roster: &'a Roster,
}

impl<A> Candidates for Contenders<'_, '_, A> {
    fn each(&mut self, mut visit: impl FnMut(&Candidate)) {
        let roster = self.roster;
        self.walk.each(|position, _, widget| visit(&candidate(position, widget.node(), roster)));
    }
}

fn candidate(position: Position, node: &Node, roster: &Roster) -> Candidate {
    Candidate {
        position,
        was_at: roster.position_of(node),
        is_fit: node.flags.can_hold_focus(),
        asks: node.flags.any(Flags::WANTS_FOCUS),
        had_focus: node.flags.any(Flags::FOCUSED | Flags::OUSTED),
    }
}

/// Where the focus goes, and in what circumstances.
pub(super) struct Handover {
    pub(super) holder: Option<Position>,
    pub(super) is_behind_modal: bool,
    /// Widgets have yet to catch up with a new layout, which may make them fit for the focus.
    pub(super) keeps_requests: bool,
}

impl Handover {
    /// Leaves only the holder with the focus, and lets any widget that has lost it drop its draft.
    pub(super) fn carry_out<A>(
        &self,
        walk: &mut Walk<'_, A>,
        updater: &mut Updater<'_>,
        roster: &Roster,
    ) {
        walk.each(|position, _, widget| {
            let node = widget.node();
            let is_holder = Some(position) == self.holder;
            let was_away = !node.flags.any(Flags::NEW) && roster.position_of(node).is_none();
            if was_away && node.flags.any(Flags::WAKES) {
                // Its time may be so long past that it reads as the future.
                node.change();
            }
            if was_away && node.flags.any(Flags::MODAL) {
                // It reaches the glass anew, and may want to ignore keys for a while.
                node.change_meaning();
            }
            if node.flags.can_hold_focus() {
                node.flags.remove(Flags::WANTS_FOCUS | Flags::OUSTED);
            } else if !self.keeps_requests {
                node.flags.remove(Flags::WANTS_FOCUS);
            }

            if node.flags.any(Flags::FOCUSED) && (was_away || !is_holder) {
                node.flags.remove(Flags::FOCUSED | Flags::BEHIND_MODAL);
                node.flags.set(Flags::OUSTED, !node.flags.any(Flags::IN_SIGHT));
                // At once, since it may get the focus back before the next scan.
                updater.update(widget);
                widget.node().refresh();
            }

            let node = widget.node();
            let is_marked = node.flags.any(Flags::FOCUSED)
                && node.flags.any(Flags::BEHIND_MODAL) == self.is_behind_modal;
            if is_holder && !is_marked {
                node.flags.insert(Flags::FOCUSED);
                node.flags.set(Flags::BEHIND_MODAL, self.is_behind_modal);
                node.refresh();
            }
        });
    }
}
