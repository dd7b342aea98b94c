//! Shows the tree to the layout, and moves the widgets where it says.

use super::builder::{Group, Members, Pass, Spot, Tree};
use super::flags::Flags;
use super::updater::Updater;
use super::walk::Walk;
use super::widget::Widget;
use crate::geometry::{Axis, CELL_HEIGHT, Grid, Rect};
use crate::layout::{Child, Children, Demand, Nested, VisitChild};

/// Lays out a page, and damages the places that widgets have left.
pub(super) fn arrange<A>(walk: &mut Walk<'_, A>, updater: &mut Updater<'_>) {
    let Group { flow, axis } = Group::COLUMN;
    let grid = walk.grid;
    let mut root = Branch { updater, grid, gap: 0, axis, view: None, members: walk.members };
    flow.arrange(grid.screen(), &mut root);
}

/// Makes the next layout ask every widget for its size.
pub(super) fn forget_extents<A>(walk: &mut Walk<'_, A>) {
    walk.each(|_, _, widget| widget.node().extent = [None; 2]);
}

/// A widget, as the layout sees it.
struct Leaf<'a, 'u, A> {
    updater: &'a mut Updater<'u>,
    grid: &'a Grid,
    /// That of the scrolling group that it is in.
    view_height: Option<i32>,
    widget: &'a mut dyn Widget<A>,
}

impl<A> Leaf<'_, '_, A> {
    /// What the widget itself asks for.
    fn own_demand(&mut self, axis: Axis) -> Demand {
        let known = self.widget.node().extent[axis as usize];
        let extent = known.unwrap_or_else(|| {
            let extent = self.widget.measure(axis, &self.updater.context);
            self.widget.node().extent[axis as usize] = Some(extent);
            extent
        });
        extent.demand(axis, self.grid)
    }
}

impl<A> Child for Leaf<'_, '_, A> {
    fn demand(&mut self, axis: Axis) -> Demand {
        let demand = self.own_demand(axis);
        match (axis, self.view_height) {
            (Axis::Vertical, Some(view)) => Demand::fixed(height_in_view(demand, view)),
            _ => demand,
        }
    }

    fn place(&mut self, mut area: Rect) {
        if let Some(view) = self.view_height {
            // A list must not keep its selection out of view, but a frame may reach round all.
            let demand = self.own_demand(Axis::Vertical);
            if demand.grows() || demand.dots > view {
                area = area.slice(Axis::Vertical, 0, view);
            }
        }
        let node = self.widget.node();
        if node.area != area {
            self.updater.damage.enter(&node.area);
            self.updater.damage.all();
            node.area = area;
            node.change_meaning();
            node.refresh();
        }
    }
}

/// A scrolling group has no spare room to share. A widget gets the height of its content, up to
/// that of the view; or half of the view, if it only asks for a share.
fn height_in_view(demand: Demand, view: i32) -> i32 {
    if demand.grows() && demand.dots == 0 {
        (view / 2 / CELL_HEIGHT).max(1) * CELL_HEIGHT
    } else {
        demand.dots.min(view)
    }
}

/// The members of a group, as the layout sees them.
struct Branch<'a, 'u, A> {
    updater: &'a mut Updater<'u>,
    grid: &'a Grid,
    /// In cells.
    gap: u8,
    axis: Option<Axis>,
    view: Option<Rect>,
    members: &'a mut dyn Members<A>,
}

impl<A> Children for Branch<'_, '_, A> {
    fn each(&mut self, visitor: &mut dyn VisitChild) {
        let mut level = Level { updater: self.updater, grid: self.grid, visitor };
        Tree::walk(&mut level, self.grid, self.axis, self.view, self.members);
    }

    fn grid(&self) -> &Grid {
        self.grid
    }

    fn gap(&self, axis: Axis) -> i32 {
        i32::from(self.gap) * self.grid.cell(axis)
    }
}

/// A pass over the members of one group, without going into those that are groups.
struct Level<'a, 'u> {
    updater: &'a mut Updater<'u>,
    grid: &'a Grid,
    visitor: &'a mut dyn VisitChild,
}

impl<A> Pass<A> for Level<'_, '_> {
    fn widget(&mut self, spot: &Spot, widget: &mut dyn Widget<A>) {
        let floats = widget.node().flags.any(Flags::FLOATS);
        let mut leaf = Leaf { updater: self.updater, grid: self.grid, view_height: None, widget };
        if floats {
            return leaf.place(self.grid.screen());
        }
        leaf.view_height = spot.view.map(Rect::height);
        spot.placement.present(self.grid, &mut leaf, self.visitor);
    }

    fn enter(&mut self, spot: &Spot, group: &Group<'_>, members: &mut dyn Members<A>) -> bool {
        let children = &mut Branch {
            updater: self.updater,
            grid: self.grid,
            gap: spot.placement.gap(),
            axis: group.axis,
            view: spot.view,
            members,
        };
        spot.placement.present(self.grid, &mut Nested { flow: group.flow, children }, self.visitor);
        false
    }
}
