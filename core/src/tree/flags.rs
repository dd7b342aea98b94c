use core::ops::BitOr;

use super::stage::Stage;

/// A set of facts about one widget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Flags(u16);

impl Flags {
    pub(super) const NONE: Self = Self(0);
    /// Not a fact, but the two bits that hold the [`Stage`] of its place and meaning.
    pub(super) const UNSEEN: Self = Self(0b11);

    /// It has never been laid out.
    pub(super) const NEW: Self = Self(1 << 2);
    /// It must be asked for its damage.
    pub(super) const CHANGED: Self = Self(1 << 3);
    /// Its area, focus, theme or language is new, so all of it is damaged.
    pub(super) const FRESH: Self = Self(1 << 4);
    /// It has asked for an update at a certain time.
    pub(super) const WAKES: Self = Self(1 << 5);
    pub(super) const FLOATS: Self = Self(1 << 6);
    pub(super) const MODAL: Self = Self(1 << 7);
    /// It has room to show something, and is not wholly covered.
    pub(super) const IN_SIGHT: Self = Self(1 << 8);

    pub(super) const FOCUSABLE: Self = Self(1 << 9);
    /// It is not focusable, but the focus rests on it so that a scrolling group brings it into view.
    pub(super) const SCROLL_STOP: Self = Self(1 << 10);
    pub(super) const WANTS_FOCUS: Self = Self(1 << 11);
    /// The focus is on it, or was when it left the screen.
    pub(super) const FOCUSED: Self = Self(1 << 12);
    /// It has the focus, but a modal widget takes the keys.
    pub(super) const BEHIND_MODAL: Self = Self(1 << 13);
    /// It lost the focus by going out of sight, and has not been in sight since.
    pub(super) const OUSTED: Self = Self(1 << 14);

    /// Whether it holds any of `flags`.
    pub(super) const fn any(self, flags: Self) -> bool {
        self.0 & flags.0 != 0
    }

    pub(super) const fn insert(&mut self, flags: Self) {
        self.0 |= flags.0;
    }

    pub(super) const fn remove(&mut self, flags: Self) {
        self.0 &= !flags.0;
    }

    pub(super) const fn set(&mut self, flags: Self, value: bool) {
        if value { self.insert(flags) } else { self.remove(flags) }
    }

    /// Whether the widget is at rest and takes no keys, as most are.
    pub(super) fn are_plain(self) -> bool {
        self.0 & !(Self::IN_SIGHT | Self::FLOATS).0 == 0
    }

    /// Whether the focus may rest on the widget.
    pub(super) fn can_hold_focus(self) -> bool {
        self.any(Self::FOCUSABLE | Self::SCROLL_STOP) && self.any(Self::IN_SIGHT)
    }

    /// Whether the widget has the focus, as far as it is told. A mere scroll stop is not told.
    pub(super) const fn has_focus(self) -> bool {
        self.any(Self::FOCUSED) && !self.any(Self::SCROLL_STOP)
    }

    pub(super) fn stage(self) -> Stage {
        match self.0 & Self::UNSEEN.0 {
            0 => Stage::Seen,
            1 => Stage::Made,
            2 => Stage::Settled,
            _ => Stage::InFrame,
        }
    }

    pub(super) const fn set_stage(&mut self, stage: Stage) {
        self.remove(Self::UNSEEN);
        self.insert(Self(stage as u16));
    }
}

impl BitOr for Flags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_stage_is_kept_and_leaves_the_facts_alone() {
        let mut flags = Flags::NEW | Flags::OUSTED;
        for stage in [Stage::InFrame, Stage::Made, Stage::Settled, Stage::Seen] {
            flags.set_stage(stage);
            assert_eq!(flags.stage(), stage);
        }
        assert_eq!(flags, Flags::NEW | Flags::OUSTED);
    }
}
