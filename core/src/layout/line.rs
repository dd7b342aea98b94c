use super::flow::{Child, Children, Flow};
use super::length::Demand;
use super::overlay::Overlay;
use super::shares::Shares;
use crate::geometry::{Axis, Rect};

/// A row or a column.
pub(crate) struct Line(pub(crate) Axis);

impl Flow for Line {
    fn measure(&self, axis: Axis, children: &mut dyn Children) -> Demand {
        if axis != self.0 {
            return Overlay.measure(axis, children);
        }
        let between = children.gap(axis);
        let mut total = Demand::default();
        let mut gap = 0;
        children.each(&mut |child: &mut dyn Child| {
            total = total.followed_by(gap, child.demand(axis));
            gap = between;
        });
        total
    }

    fn arrange(&self, area: Rect, children: &mut dyn Children) {
        let axis = self.0;
        let mut shares = Shares::new(area, axis, children.gap(axis), children.grid());
        children.each(&mut |child: &mut dyn Child| shares.add(child.demand(axis)));
        children.each(&mut |child: &mut dyn Child| {
            let slot = shares.take(child.demand(axis));
            child.place(slot);
        });
    }
}
