//! Shows the tree to the layout, and moves the widgets where it says.

use super::{COLUMN, Group, Members, Node, Page, Pass, Tree, Walk, Widget};
use crate::geometry::{Axis, Grid, Rect};
use crate::layout::{Child, Children, Demand, Placement};

impl Walk<'_> {
    pub(super) fn arrange<A>(&mut self, page: &mut dyn Page<Action = A>) {
        let screen = self.context.grid.screen;
        let members = &mut |tree: &mut Tree<'_, A>| page.visit(tree);
        COLUMN.flow.arrange(
            screen,
            &mut Branch { walk: self, placement: &Placement::NONE, group: &COLUMN, members },
        );
    }

    fn put<A>(&mut self, widget: &mut dyn Widget<A>, area: Rect) {
        let node = widget.node();
        if !node.has(Node::STALE) {
            if node.area == area {
                return;
            }
            self.damage.on_panel(node.area);
            self.damage.on_panel(area);
        }
        node.area = area;
        self.update(widget, true);
    }

    fn content<A>(&mut self, widget: &mut dyn Widget<A>, axis: Axis) -> Demand {
        let mut node = widget.node();
        if !node.has(Node::measured(axis)) {
            let extent = widget.measure(axis, &self.context);
            node = widget.node();
            node.extent[axis as usize] = extent;
            node.put(Node::measured(axis), true);
        }
        node.extent[axis as usize].demand(axis, &self.context.grid)
    }
}

struct Leaf<'a, 'w, A> {
    walk: &'a mut Walk<'w>,
    placement: &'a Placement,
    widget: &'a mut dyn Widget<A>,
}

impl<A> Child for Leaf<'_, '_, A> {
    fn demand(&mut self, axis: Axis) -> Demand {
        let grid = self.walk.context.grid;
        self.placement.demand(axis, &grid, &mut |axis| self.walk.content(self.widget, axis))
    }

    fn place(&mut self, slot: Rect) {
        let grid = self.walk.context.grid;
        let area =
            self.placement.area(slot, &grid, &mut |axis| self.walk.content(self.widget, axis));
        self.walk.put(self.widget, area);
    }
}

struct Branch<'a, 'w, A> {
    walk: &'a mut Walk<'w>,
    placement: &'a Placement,
    group: &'a Group<'a>,
    members: Members<'a, A>,
}

impl<A> Child for Branch<'_, '_, A> {
    fn demand(&mut self, axis: Axis) -> Demand {
        let (grid, flow) = (self.grid(), self.group.flow);
        self.placement.demand(axis, &grid, &mut |axis| flow.measure(axis, self))
    }

    fn place(&mut self, slot: Rect) {
        let (grid, flow) = (self.grid(), self.group.flow);
        let area = self.placement.area(slot, &grid, &mut |axis| flow.measure(axis, self));
        flow.arrange(area, self);
    }
}

impl<A> Children for Branch<'_, '_, A> {
    fn each(&mut self, visit: &mut dyn FnMut(&mut dyn Child)) {
        Tree::walk(&mut Level { walk: self.walk, visit }, self.group, self.members);
    }

    fn grid(&self) -> Grid {
        self.walk.context.grid
    }

    fn gap(&self, axis: Axis) -> i32 {
        i32::from(self.placement.gap) * self.walk.context.grid.cell(axis)
    }
}

/// A pass over the members of one group, without going into those that are groups.
struct Level<'a, 'w> {
    walk: &'a mut Walk<'w>,
    visit: &'a mut dyn FnMut(&mut dyn Child),
}

impl<A> Pass<A> for Level<'_, '_> {
    fn widget(&mut self, placement: &Placement, widget: &mut dyn Widget<A>) {
        if widget.node().has(Node::FLOATS) {
            self.walk.put(widget, self.walk.context.grid.screen);
        } else {
            (self.visit)(&mut Leaf { walk: self.walk, placement, widget });
        }
    }

    fn group(&mut self, placement: &Placement, group: &Group<'_>, members: Members<'_, A>) {
        (self.visit)(&mut Branch { walk: self.walk, placement, group, members });
    }

    fn grid(&self) -> Grid {
        self.walk.context.grid
    }
}
