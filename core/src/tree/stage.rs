/// How far a change has come on its way to the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stage {
    /// The glass shows it.
    Seen,
    /// Its widget has not yet reported the damage.
    Made,
    /// The next frame will hold it.
    Settled,
    /// The frame that is being sent holds it.
    InFrame,
}

impl Stage {
    pub(super) fn is_seen(self) -> bool {
        self == Self::Seen
    }

    /// Goes on to `next`, if it stands at `from`.
    pub(super) fn advance(&mut self, from: Self, next: Self) {
        if *self == from {
            *self = next;
        }
    }
}
