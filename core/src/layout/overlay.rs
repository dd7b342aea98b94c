use super::flow::{Child, Children, Flow};
use super::length::Demand;
use crate::geometry::{Axis, Rect};

/// Children on top of one another.
pub(crate) struct Overlay;

impl Flow for Overlay {
    fn measure(&self, axis: Axis, children: &mut dyn Children) -> Demand {
        let mut total = Demand::default();
        children.each(&mut |child: &mut dyn Child| total = total.widest(child.demand(axis)));
        total
    }

    fn arrange(&self, area: Rect, children: &mut dyn Children) {
        children.each(&mut |child: &mut dyn Child| child.place(area));
    }
}
