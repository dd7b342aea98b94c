//! The choice of mode.

use crate::backend::Mode;
use crate::shadow::Scheme;
use crate::time::Millis;

/// How long mixed mode waits before it counts the tiles of a changed page again.
const RECOUNT_MS: u32 = 2000;

/// Which [`Mode`]s a UI may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ModePolicy {
    /// Attribute mode while the page's tiles fit CG RAM, and mixed mode otherwise.
    #[default]
    Automatic,
    /// Only attribute mode. A page with too many tiles is an error.
    AlwaysAttribute,
    /// Only mixed mode, for a chip that does not reverse or blink tiles.
    AlwaysMixed,
}

/// What the compositor is to do next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    /// Compose the damaged cells.
    Compose,
    /// Count the tiles of the whole page.
    Count,
    /// Make slots of the codes that no cell has, and compose the cells that lack one.
    Lend,
    /// Compose all cells in this mode, with no code lent.
    Switch(Mode),
    /// End the frame. Cells that have no slot stay blank.
    Finish,
}

/// The room that a sweep found in CG RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Room {
    Enough,
    /// Enough for the new tiles, but not for those that the panel still shows as well.
    Cramped,
    /// Cells are left without a slot.
    Lacking,
}

/// Decides which mode each frame is composed in. It leaves attribute mode only when the slots have
/// run out, and comes back only when some would stay free, so no page switches back and forth.
#[derive(Debug)]
pub(crate) struct ModeChoice {
    policy: ModePolicy,
    /// The page is another, so its tiles are worth counting at once.
    reshaped: bool,
    changed_since_count: bool,
    counted_at: Millis,
    /// The sweeps that this frame has made.
    sweeps: u8,
}

impl ModeChoice {
    pub(crate) const NEW: Self = Self {
        policy: ModePolicy::Automatic,
        reshaped: false,
        changed_since_count: false,
        counted_at: Millis(0),
        sweeps: 0,
    };

    pub(crate) const fn policy(&self) -> ModePolicy {
        self.policy
    }

    pub(crate) const fn set_policy(&mut self, policy: ModePolicy) {
        self.policy = policy;
        self.reshaped = true;
    }

    pub(crate) fn page_is_reshaped(&mut self) {
        self.reshaped = true;
    }

    /// How a frame begins.
    pub(super) fn first_move(&mut self, scheme: &Scheme, is_damaged: bool, now: Millis) -> Move {
        self.sweeps = 0;
        let is_count_old = self.changed_since_count && now.since(self.counted_at) >= RECOUNT_MS;
        let is_reshaped = core::mem::take(&mut self.reshaped);
        self.changed_since_count |= is_damaged;
        match (self.policy, scheme.mode()) {
            (ModePolicy::AlwaysMixed, Mode::Attribute) => self.switch(Mode::Mixed, now),
            (ModePolicy::AlwaysAttribute, Mode::Mixed) => self.switch(Mode::Attribute, now),
            (ModePolicy::Automatic, Mode::Mixed) if is_reshaped || is_count_old => Move::Count,
            // Text is quicker to compose, and needs no uploads, when it comes from the ROM.
            (_, Mode::Attribute) if is_reshaped && scheme.lends() => Move::Count,
            _ => Move::Compose,
        }
    }

    /// What follows a count that found the page to need `tiles` of so many `slots`.
    pub(super) fn after_count(&mut self, tiles: usize, slots: usize, now: Millis) -> Move {
        self.counted_at = now;
        self.changed_since_count = false;
        let leaves_an_eighth_free = 8 * tiles <= 7 * slots;
        if leaves_an_eighth_free { Move::Switch(Mode::Attribute) } else { Move::Compose }
    }

    /// What follows a sweep.
    pub(super) fn after_sweep(
        &mut self,
        room: Room,
        can_lend: bool,
        scheme: &Scheme,
        now: Millis,
    ) -> Move {
        self.sweeps += 1;
        match (room, self.sweeps) {
            // With room for both the old tiles and the new, the next frames need no blanks.
            (Room::Cramped, 1 | 2) if can_lend && !scheme.has_lower_slots() => Move::Lend,
            (Room::Enough | Room::Cramped, _) => Move::Finish,
            // Cells further down may have given up their slots since.
            (Room::Lacking, 1) => Move::Compose,
            (Room::Lacking, 2) if can_lend => Move::Lend,
            _ if self.policy == ModePolicy::AlwaysAttribute => Move::Finish,
            _ => self.switch(Mode::Mixed, now),
        }
    }

    fn switch(&mut self, mode: Mode, now: Millis) -> Move {
        self.counted_at = now;
        self.changed_since_count = true;
        Move::Switch(mode)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shadow::Characters;

    const MIXED: Scheme = Scheme::new(Mode::Mixed, Characters::Rom);

    #[test]
    fn a_shortage_is_first_met_with_another_sweep_and_then_with_more_slots() {
        for (policy, last) in [
            (ModePolicy::Automatic, Move::Switch(Mode::Mixed)),
            (ModePolicy::AlwaysAttribute, Move::Finish),
        ] {
            let mut choice = ModeChoice::NEW;
            choice.set_policy(policy);
            assert_eq!(
                [(); 3].map(|()| choice.after_sweep(Room::Lacking, true, &Scheme::NEW, Millis(0))),
                [Move::Compose, Move::Lend, last]
            );
        }
    }

    #[test]
    fn a_cramped_frame_lends_codes_and_ends_even_if_none_was_free() {
        let mut choice = ModeChoice::NEW;
        assert_eq!(
            [(); 3].map(|()| choice.after_sweep(Room::Cramped, true, &Scheme::NEW, Millis(0))),
            [Move::Lend, Move::Lend, Move::Finish]
        );
    }

    #[test]
    fn mixed_mode_counts_a_changed_page_every_two_seconds_and_a_new_one_at_once() {
        let mut choice = ModeChoice::NEW;
        assert_eq!(choice.after_count(113, 128, Millis(0)), Move::Compose);
        assert_eq!(choice.first_move(&MIXED, true, Millis(1000)), Move::Compose);
        assert_eq!(choice.first_move(&MIXED, false, Millis(2000)), Move::Count);
        assert_eq!(choice.after_count(113, 128, Millis(2000)), Move::Compose);
        assert_eq!(choice.first_move(&MIXED, false, Millis(9000)), Move::Compose);
        choice.page_is_reshaped();
        assert_eq!(choice.first_move(&MIXED, false, Millis(9000)), Move::Count);
        assert_eq!(choice.after_count(112, 128, Millis(9000)), Move::Switch(Mode::Attribute));
    }
}
