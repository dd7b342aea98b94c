//! Brings a page up to date: finds what changed, and redoes layout and focus where it must.

use super::arrange::{arrange, forget_extents};
use super::flags::Flags;
use super::focus::Focus;
use super::glass::{Change, Glass};
use super::handover::{Contenders, Handover};
use super::roster::{Kinship, Roster};
use super::scan::{Found, Occasion, scan};
use super::sight::survey;
use super::updater::Updater;
use super::walk::{Position, Walk};

/// A layout can change a size, as that of wrapped text, and a new focus can scroll a group.
/// So the steps repeat until nothing moves, but not for ever.
const MOST_ROUNDS: usize = 6;

/// What settling a page leaves for the next key or update.
pub(super) struct Settled {
    pub(super) roster: Roster,
    pub(super) focus: Focus,
    pub(super) glass: Glass,
    /// The widget that takes every key.
    pub(super) modal: Option<Position>,
    /// Whether the tree has become another since this was last cleared.
    pub(super) is_reshaped: bool,
}

impl Settled {
    pub(super) const NOTHING: Self = Self {
        roster: Roster::EMPTY,
        focus: Focus::NOWHERE,
        glass: Glass::BLANK,
        modal: None,
        is_reshaped: false,
    };

    /// Settles a page, and returns what the last scan found.
    pub(super) fn settle<A>(
        &mut self,
        walk: &mut Walk<'_, A>,
        updater: &mut Updater<'_>,
        occasion: Occasion,
    ) -> Found {
        let mut found = scan(walk, updater, &mut self.glass, occasion);
        let mut kinship = self.roster.recognise(&found.tree);
        let has_new_shape = !self.roster.has_shape_of(&found.tree);

        for _ in 0..MOST_ROUNDS {
            let needs_layout = found.needs_layout || kinship == Kinship::Unknown;
            if kinship == Kinship::Same && !needs_layout && found.is_focus_in_order() {
                break;
            }
            if kinship == Kinship::Unknown {
                forget_extents(walk);
            }
            if needs_layout {
                arrange(walk, updater);
            }
            if needs_layout || !found.flags.are_plain() {
                self.refocus(walk, updater, found.flags.any(Flags::MODAL), needs_layout);
            } else {
                // Going back to a screen of readings is common, and worth saving four passes.
                self.focus = Focus::NOWHERE;
            }
            if kinship == Kinship::Unknown {
                self.roster.enrol(walk);
            }
            found = scan(walk, updater, &mut self.glass, occasion);
            if kinship != Kinship::Same {
                // Widgets that are gone cannot say where they were. The shadow keeps this off the bus.
                updater.damage.screen();
                self.roster.adopt(&found.tree);
                self.is_reshaped = true;
                kinship = Kinship::Same;
            }
        }

        if has_new_shape {
            self.glass.note(Change::Shape);
        }
        // In another tree, the same position may be another widget's.
        if found.modal != self.modal || (has_new_shape && found.modal.is_some()) {
            self.glass.note(Change::Modal);
        }
        self.modal = found.modal;
        found
    }

    /// Leaves the focus on one widget that is in sight, if any can take it.
    // Out of line, like `scan`, so that its stack does not lie under that of the layout.
    #[inline(never)]
    fn refocus<A>(
        &mut self,
        walk: &mut Walk<'_, A>,
        updater: &mut Updater<'_>,
        is_behind_modal: bool,
        keeps_requests: bool,
    ) {
        survey(walk, &updater.context);
        let roster = &self.roster;
        if self.focus.elect(roster.count(), &mut Contenders { walk, roster }) {
            self.glass.note(Change::Focus);
        }
        let handover = Handover { holder: self.focus.holder(), is_behind_modal, keeps_requests };
        handover.carry_out(walk, updater, roster);
    }
}
