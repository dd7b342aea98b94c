//! Shows the tree to the layout, and moves the widgets where it says.

use super::{COLUMN, Group, Members, Node, Page, Pass, Root, Tree, Walk, Widget};
use crate::geometry::{Axis, Grid, Rect};
use crate::layout::{Child, Children, Demand, Flow, Line, Nested, Placement, VisitChild};

impl Walk<'_> {
    #[inline(never)]
    pub(super) fn arrange<A>(&mut self, page: &mut dyn Page<Action = A>) {
        let screen = self.damage.grid.screen();
        let members = &mut Root(page);
        Line(Axis::Vertical)
            .arrange(screen, &mut Branch { walk: self, gap: 0, axis: COLUMN.axis, members });
    }
}

struct Leaf<'a, 'w, A> {
    walk: &'a mut Walk<'w>,
    widget: &'a mut dyn Widget<A>,
}

impl<A> Child for Leaf<'_, '_, A> {
    fn demand(&mut self, axis: Axis) -> Demand {
        let node = self.widget.node();
        let mut extent = node.extent[axis as usize];
        if !node.has(Node::measured(axis)) {
            node.put(Node::measured(axis), true);
            extent = self.widget.measure(axis, &self.walk.context);
            self.widget.node().extent[axis as usize] = extent;
        }
        extent.demand(axis, self.walk.damage.grid)
    }

    #[inline(never)]
    fn place(&mut self, area: Rect) {
        let node = self.widget.node();
        if node.area != area {
            self.walk.damage.enter(&node.area);
            self.walk.damage.all();
            node.area = area;
            node.put(Node::CHANGED | Node::FRESH, true);
        }
    }
}

struct Branch<'a, 'w, A> {
    walk: &'a mut Walk<'w>,
    /// In cells.
    gap: u8,
    axis: Option<Axis>,
    members: &'a mut dyn Members<A>,
}

impl<A> Children for Branch<'_, '_, A> {
    fn each(&mut self, visitor: &mut dyn VisitChild) {
        let grid = self.walk.damage.grid;
        Tree::walk(&mut Level { walk: self.walk, visitor }, grid, self.axis, self.members);
    }

    fn grid(&self) -> &Grid {
        self.walk.damage.grid
    }

    fn gap(&self, axis: Axis) -> i32 {
        i32::from(self.gap) * self.grid().cell(axis)
    }
}

/// A pass over the members of one group, without going into those that are groups.
struct Level<'a, 'w> {
    walk: &'a mut Walk<'w>,
    visitor: &'a mut dyn VisitChild,
}

impl<A> Pass<A> for Level<'_, '_> {
    fn widget(&mut self, placement: &Placement, widget: &mut dyn Widget<A>) {
        let (grid, floats) = (self.walk.damage.grid, widget.node().has(Node::FLOATS));
        let mut leaf = Leaf { walk: self.walk, widget };
        if floats {
            leaf.place(grid.screen())
        } else {
            placement.present(grid, &mut leaf, self.visitor)
        }
    }

    fn enter(
        &mut self,
        placement: &Placement,
        group: &Group<'_>,
        members: &mut dyn Members<A>,
    ) -> bool {
        let grid = self.walk.damage.grid;
        let children =
            &mut Branch { walk: self.walk, gap: placement.gap, axis: group.axis, members };
        placement.present(grid, &mut Nested { flow: group.flow, children }, self.visitor);
        false
    }
}
