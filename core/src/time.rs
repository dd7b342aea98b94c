/// A reading of the firmware's millisecond clock. It may start anywhere, and may wrap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Millis(pub u32);

impl Millis {
    /// Milliseconds for which blinking dots show, and then hide, where the toolkit blinks them.
    // A power of two keeps the rhythm when the clock wraps.
    pub const HALF_BLINK: u32 = 512;

    /// Milliseconds from `earlier` to this reading, also across a wrap.
    pub const fn since(self, earlier: Self) -> u32 {
        self.0.wrapping_sub(earlier.0)
    }

    /// The reading `milliseconds` later.
    #[must_use]
    pub const fn plus(self, milliseconds: u32) -> Self {
        Self(self.0.wrapping_add(milliseconds))
    }

    /// Whether this reading is `time` or later. The two must be less than 24 days apart.
    pub const fn has_reached(self, time: Self) -> bool {
        self.since(time) <= u32::MAX / 2
    }

    /// The earlier of two readings that are less than 24 days apart.
    #[must_use]
    pub const fn earlier(self, other: Self) -> Self {
        if self.has_reached(other) { other } else { self }
    }

    /// When dots that the toolkit blinks next show or hide.
    pub(crate) const fn next_half_blink(self) -> Self {
        Self(self.0 | (Self::HALF_BLINK - 1)).plus(1)
    }

    /// Whether dots that the toolkit blinks are hidden at this time.
    pub const fn hides_blink(self) -> bool {
        self.0 & Self::HALF_BLINK != 0
    }
}
