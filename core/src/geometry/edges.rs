//! A rectangle's extent along one axis.

// The functions that are marked here stay out of line for the same reason as those of `Rect`.

pub(super) const REACH: i32 = 16_383;

/// Brings a coordinate into the range in which sums and products cannot overflow.
#[inline(never)]
pub(crate) const fn near(coordinate: i32) -> i32 {
    if coordinate < -REACH {
        -REACH
    } else if coordinate > REACH {
        REACH
    } else {
        coordinate
    }
}

/// The first dot, and the one after the last, in one word. A rectangle of two words is passed and
/// returned in registers, and one of four fields is not.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Edges(i32);

impl Edges {
    /// For edges that are known to be in order and in reach.
    pub(super) const fn new(start: i32, end: i32) -> Self {
        Self(end << 16 | start & 0xFFFF)
    }

    /// For any numbers. A negative size counts as zero.
    #[inline(never)]
    pub(super) const fn clamped(start: i32, size: i32) -> Self {
        Self::new(near(start), near(start.saturating_add(if size < 0 { 0 } else { size })))
    }

    pub(super) const fn start(self) -> i32 {
        self.0 as i16 as i32
    }

    pub(super) const fn end(self) -> i32 {
        self.0 >> 16
    }

    /// The part that begins `offset` dots in and is `size` long, or as long as fits.
    pub(super) fn slice(self, offset: i32, size: i32) -> Self {
        let start = (self.start() + offset.max(0)).min(self.end());
        Self::new(start, (start + size.max(0)).min(self.end()))
    }

    pub(super) fn moved(self, offset: i32) -> Self {
        Self::new(self.start() + offset, self.end() + offset)
    }

    /// Cut to `clip`.
    pub(super) fn within(self, clip: Self) -> Self {
        let start = self.start().max(clip.start());
        Self::new(start, self.end().min(clip.end()).max(start))
    }
}
