//! Which changes the operator can have seen. A key acts only on those.

use super::stage::Stage;
use crate::input::LATEST_KEY_MS;
use crate::time::Millis;

/// A change that concerns more than one widget. Each node follows its own changes.
#[derive(Clone, Copy)]
pub(super) enum Change {
    /// Anything that an update has settled.
    Any,
    /// What a key did.
    Keyed,
    /// Widgets came or went.
    Shape,
    /// Another widget takes every key, or none does any more.
    Modal,
    /// The focus moved, and not by a key.
    Focus,
    /// A key moved the focus to a widget that is not on the glass.
    FocusAhead,
}

impl Change {
    const COUNT: usize = 6;
    /// Those that put something else in the way of a key.
    const REDIRECTING: [Self; 4] = [Self::Shape, Self::Modal, Self::Focus, Self::FocusAhead];
}

/// How the panel is doing.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Condition {
    /// It has not yet shown a frame.
    Blank,
    Off,
    Showing,
    /// The latest frame failed, so it shows an older one.
    Failing,
}

/// Follows changes through the frames that take them to the glass.
pub(super) struct Glass {
    condition: Condition,
    changes: [Stage; Change::COUNT],
    /// Frames pass while the nodes are out of reach, so each node catches up in the next scan.
    /// This is where one has got to that the last scan left at [`Stage::Settled`].
    settled_since_scan: Stage,
    /// The same for [`Stage::InFrame`].
    in_frame_since_scan: Stage,
    /// The time of the update that finished the latest frame.
    shown_at: Millis,
    /// When something else came in the way of keys, if that was lately.
    redirected_at: Option<Millis>,
}

impl Glass {
    pub(super) const BLANK: Self = Self {
        condition: Condition::Blank,
        changes: [Stage::Seen; Change::COUNT],
        settled_since_scan: Stage::Seen,
        in_frame_since_scan: Stage::Seen,
        shown_at: Millis(0),
        redirected_at: None,
    };

    /// Notes a change whose damage the next frame will hold.
    pub(super) fn note(&mut self, change: Change) {
        self.changes[change as usize] = Stage::Settled;
    }

    /// Takes back a change that has been undone.
    pub(super) fn dismiss(&mut self, change: Change) {
        self.changes[change as usize] = Stage::Seen;
    }

    pub(super) fn shows(&self, change: Change) -> bool {
        self.changes[change as usize].is_seen()
    }

    pub(super) fn frame_begun(&mut self) {
        self.advance(Stage::Settled, Stage::InFrame);
    }

    pub(super) fn frame_shown(&mut self, now: Millis) {
        self.condition = Condition::Showing;
        self.shown_at = now;
        self.redirected_at.take_if(|time| now.since(*time) > LATEST_KEY_MS);
        let is_in_frame = |&change: &Change| self.changes[change as usize] == Stage::InFrame;
        if Change::REDIRECTING.iter().any(is_in_frame) {
            self.note_redirection();
        }
        self.advance(Stage::InFrame, Stage::Seen);
    }

    pub(super) fn frame_failed(&mut self) {
        if self.condition == Condition::Showing {
            self.condition = Condition::Failing;
        }
    }

    /// Notes that the panel is being started anew.
    pub(super) fn clear(&mut self) {
        if self.condition != Condition::Off {
            self.condition = Condition::Blank;
        }
    }

    pub(super) fn switch_off(&mut self) {
        self.condition = Condition::Off;
    }

    fn advance(&mut self, from: Stage, next: Stage) {
        self.changes.iter_mut().for_each(|stage| stage.advance(from, next));
        self.settled_since_scan.advance(from, next);
        self.in_frame_since_scan.advance(from, next);
    }

    /// Where a node has got to that the last scan left at `stage`.
    pub(super) fn caught_up(&self, stage: Stage) -> Stage {
        match stage {
            Stage::Settled => self.settled_since_scan,
            Stage::InFrame => self.in_frame_since_scan,
            Stage::Seen | Stage::Made => stage,
        }
    }

    pub(super) fn scan_done(&mut self) {
        self.settled_since_scan = Stage::Settled;
        self.in_frame_since_scan = Stage::InFrame;
    }

    pub(super) fn shown_at(&self) -> Millis {
        self.shown_at
    }

    /// Notes that the latest frame put something else in the way of keys.
    pub(super) fn note_redirection(&mut self) {
        self.redirected_at = Some(self.shown_at);
    }

    /// Whether a key that has waited in a queue since `time` was aimed at an earlier picture.
    pub(super) fn has_redirected_since(&self, time: Millis) -> bool {
        self.redirected_at.is_some_and(|at| (1..=LATEST_KEY_MS).contains(&at.since(time)))
    }

    pub(super) fn shows_nothing(&self) -> bool {
        matches!(self.condition, Condition::Blank | Condition::Off)
    }

    /// Whether keys have done something that a failing panel keeps from the operator.
    pub(super) fn hides_keyed_changes(&self) -> bool {
        self.condition == Condition::Failing && !self.shows(Change::Keyed)
    }

    /// Whether a frame is waiting to be shown.
    pub(super) fn is_behind(&self) -> bool {
        match self.condition {
            Condition::Off => false,
            Condition::Blank | Condition::Failing => true,
            Condition::Showing => !self.shows(Change::Any),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_made_during_a_frame_waits_for_the_next() {
        let mut glass = Glass::BLANK;
        glass.note(Change::Shape);
        glass.frame_begun();
        glass.note(Change::Modal);
        glass.scan_done();
        glass.frame_shown(Millis(0));
        assert!(glass.shows(Change::Shape) && !glass.shows(Change::Modal));
        assert_eq!(glass.caught_up(Stage::InFrame), Stage::Seen);
        assert_eq!(glass.caught_up(Stage::Settled), Stage::Settled);
    }

    #[test]
    fn a_failed_frame_shows_nothing_and_the_next_makes_up_for_it() {
        let mut glass = Glass::BLANK;
        glass.frame_shown(Millis(0));
        glass.note(Change::Keyed);
        glass.frame_begun();
        glass.frame_failed();
        assert!(glass.hides_keyed_changes() && glass.is_behind());
        glass.frame_begun();
        glass.frame_shown(Millis(0));
        assert!(glass.shows(Change::Keyed) && !glass.is_behind());
    }
}
