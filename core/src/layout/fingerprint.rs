/// A hash of a sequence of numbers. It stands in for a copy of the tree, which there is no RAM for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fingerprint(u32);

impl Fingerprint {
    /// That of no numbers at all.
    pub(crate) const EMPTY: Self = Self(0);

    /// The fingerprint with one more number. It is never [`EMPTY`](Self::EMPTY).
    pub(crate) fn with(self, number: u32) -> Self {
        let mixed = (self.0.rotate_left(13) ^ number).wrapping_mul(0x9E37_79B1);
        Self(mixed | 1)
    }

    /// The fingerprint with all the numbers of another, and then one more.
    pub(crate) fn with_both(self, other: Self, number: u32) -> Self {
        Self(self.0 ^ other.0).with(number)
    }
}
