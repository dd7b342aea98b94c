//! Layout: how a group shares its area among its children. It knows nothing of widgets.

mod flows;
mod placement;

pub(crate) use flows::{Line, Overlay, Tracks};
pub(crate) use placement::{Placement, mix};

use crate::geometry::{Axis, Grid, Rect, near};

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
    pub(crate) fn demand(self, axis: Axis, grid: &Grid) -> Option<Demand> {
        match self {
            Self::Dots(dots) => Some(Demand { dots: dots.into(), weight: 0 }),
            Self::Cells(cells) => {
                Some(Demand { dots: i32::from(cells) * grid.cell(axis), weight: 0 })
            }
            Self::Fill(weight) => Some(Demand { dots: 0, weight: weight.into() }),
            Self::Content => None,
        }
    }

    /// A number that differs for each length.
    pub(crate) fn print(self) -> u32 {
        match self {
            Self::Dots(dots) => 1 << 16 | u32::from(dots),
            Self::Cells(cells) => 2 << 16 | u32::from(cells),
            Self::Content => 3 << 16,
            Self::Fill(weight) => 4 << 16 | u32::from(weight),
        }
    }
}

/// The room that a widget asks for along one axis. The layout rounds it up to whole cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent(u16);

impl Extent {
    const GROWS: u16 = 1 << 15;
    pub(crate) const NOTHING: Self = Self(0);

    /// This many dots are enough.
    pub fn exactly(dots: i32) -> Self {
        Self(near(dots).max(0) as u16)
    }

    /// A share of the spare room; or this many dots, where the page asks for [`Length::Content`].
    pub fn growing(dots: i32) -> Self {
        Self(Self::exactly(dots).0 | Self::GROWS)
    }

    pub(crate) fn demand(self, axis: Axis, grid: &Grid) -> Demand {
        let dots = i32::from(self.0 & !Self::GROWS);
        Demand { dots: grid.ceil(axis, dots), weight: i32::from(self.0 >> 15) }
    }
}

/// What a child needs along one axis: `dots`, or with a weight, a share of the spare room.
#[derive(Clone, Copy, Default)]
pub(crate) struct Demand {
    pub(crate) dots: i32,
    pub(crate) weight: i32,
}

impl Demand {
    /// What two children need that lie on top of each other.
    fn widest(self, other: Self) -> Self {
        Self { dots: self.dots.max(other.dots), weight: self.weight.max(other.weight).min(1) }
    }
}

pub(crate) trait Child {
    fn demand(&mut self, axis: Axis) -> Demand;
    fn place(&mut self, slot: Rect);
}

/// `FnMut` for a child. A `dyn FnMut` would put a second copy of each closure in flash.
pub(crate) trait VisitChild {
    fn visit(&mut self, child: &mut dyn Child);
}

impl<F: FnMut(&mut dyn Child)> VisitChild for F {
    fn visit(&mut self, child: &mut dyn Child) {
        self(child);
    }
}

/// The children of a group.
pub(crate) trait Children {
    fn each(&mut self, visit: &mut dyn VisitChild);
    fn grid(&self) -> &Grid;
    /// Dots between two children.
    fn gap(&self, axis: Axis) -> i32;
}

/// A way to arrange children. Firmware links only those that it uses.
pub(crate) trait Flow {
    fn measure(&self, axis: Axis, children: &mut dyn Children) -> Demand;
    fn arrange(&self, area: Rect, children: &mut dyn Children);
}

/// A group, as a child of another.
pub(crate) struct Nested<'a> {
    pub(crate) flow: &'a dyn Flow,
    pub(crate) children: &'a mut dyn Children,
}

impl Child for Nested<'_> {
    fn demand(&mut self, axis: Axis) -> Demand {
        self.flow.measure(axis, self.children)
    }

    fn place(&mut self, slot: Rect) {
        self.flow.arrange(slot, self.children);
    }
}
