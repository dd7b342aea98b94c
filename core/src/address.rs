/// A place in the display RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Address(pub u16);

impl Address {
    /// Where the RAM of a dual-scan panel's lower half begins.
    pub const LOWER_HALF: Self = Self(0x8000);

    /// The address `bytes` further on. It wraps, as the controller's pointer does.
    #[must_use]
    pub const fn plus(self, bytes: u16) -> Self {
        Self(self.0.wrapping_add(bytes))
    }
}
