//! The sizes that pages give and widgets ask for.

use core::fmt;
use core::num::NonZeroU16;

use crate::geometry::{Axis, Grid, near};

/// A width or height that a page gives to a widget or group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Length {
    /// This many dots. Text that it moves off the cell grid costs more to show.
    Dots(u16),
    /// This many cells.
    Cells(u16),
    /// What the content needs.
    Content,
    /// A share of the room that the others leave, by this weight.
    Fill(u16),
}

impl Length {
    /// What it asks for, unless that depends on the content.
    pub(super) fn demand(self, axis: Axis, grid: &Grid) -> Option<Demand> {
        match self {
            Self::Dots(dots) => Some(Demand::fixed(dots.into())),
            Self::Cells(cells) => Some(Demand::fixed(i32::from(cells) * grid.cell(axis))),
            Self::Fill(weight) => Some(Demand { dots: 0, weight: weight.into() }),
            Self::Content => None,
        }
    }

    /// A number that differs for each length.
    pub(super) fn code(self) -> u32 {
        let (kind, size) = match self {
            Self::Dots(dots) => (1, dots),
            Self::Cells(cells) => (2, cells),
            Self::Content => (3, 0),
            Self::Fill(weight) => (4, weight),
        };
        kind << 16 | u32::from(size)
    }
}

/// The room that a widget asks for along one axis. The layout rounds it up to whole cells.
// Every widget keeps two `Option`s of it, so it is packed into a number that is never zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Extent(NonZeroU16);

impl Extent {
    const GROWS: u16 = 1 << 1;
    const DOTS_SHIFT: u32 = 2;

    /// This many dots are enough.
    pub fn exactly(dots: i32) -> Self {
        let dots = near(dots).max(0) as u16;
        Self(NonZeroU16::MIN | dots << Self::DOTS_SHIFT)
    }

    /// A share of the spare room; or this many dots, where the page asks for [`Length::Content`].
    pub fn growing(dots: i32) -> Self {
        Self(Self::exactly(dots).0 | Self::GROWS)
    }

    pub(crate) fn dots(self) -> i32 {
        (self.0.get() >> Self::DOTS_SHIFT).into()
    }

    fn grows(self) -> bool {
        self.0.get() & Self::GROWS != 0
    }

    pub(crate) fn demand(self, axis: Axis, grid: &Grid) -> Demand {
        Demand { dots: grid.ceil(axis, self.dots()), weight: self.grows().into() }
    }
}

impl fmt::Debug for Extent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Extent")
            .field("dots", &self.dots())
            .field("grows", &self.grows())
            .finish()
    }
}

/// What a child needs along one axis: `dots`, or with a weight, a share of the spare room.
#[derive(Clone, Copy, Default)]
pub(crate) struct Demand {
    pub(crate) dots: i32,
    pub(crate) weight: i32,
}

impl Demand {
    pub(crate) fn fixed(dots: i32) -> Self {
        Self { dots, weight: 0 }
    }

    pub(crate) fn grows(self) -> bool {
        self.weight > 0
    }

    /// What two children need that lie on top of each other.
    pub(super) fn widest(self, other: Self) -> Self {
        let grows = self.grows() || other.grows();
        Self { dots: self.dots.max(other.dots), weight: grows.into() }
    }

    /// What two children need of which `next` follows after a gap.
    pub(super) fn followed_by(self, gap: i32, next: Self) -> Self {
        Self { dots: near(self.dots + gap + next.dots), ..self.widest(next) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_extent_keeps_any_size_within_reach_and_whether_it_grows() {
        for (asked, kept) in [(-1, 0), (0, 0), (7, 7), (i32::MAX, 16_383)] {
            let [exact, growing] = [Extent::exactly(asked), Extent::growing(asked)];
            assert_eq!((exact.dots(), exact.grows()), (kept, false));
            assert_eq!((growing.dots(), growing.grows()), (kept, true));
        }
    }
}
