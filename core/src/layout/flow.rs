//! What the layout sees of a tree: groups, and their children.

use super::length::Demand;
use crate::geometry::{Axis, Grid, Rect};

/// A widget or group, within a group.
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
