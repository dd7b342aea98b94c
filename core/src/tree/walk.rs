//! Ways to go over the widgets of a page or group.

use super::builder::{Group, Members, Pass, Spot, Tree};
use super::page::Page;
use super::widget::Widget;
use crate::geometry::Grid;

/// A widget's place in the order of the tree, from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position(pub(super) u16);

impl Position {
    pub(super) fn next(self) -> Self {
        Self(self.0.wrapping_add(1))
    }
}

/// A page, as the members of a column.
pub(super) struct Root<'a, A>(pub(super) &'a mut dyn Page<Action = A>);

impl<A> Members<A> for Root<'_, A> {
    fn add_to(&mut self, tree: &mut Tree<'_, A>) {
        self.0.visit(tree);
    }
}

/// The members of a column, to go over any number of times.
pub(super) struct Walk<'a, A> {
    pub(super) members: &'a mut dyn Members<A>,
    pub(super) grid: &'a Grid,
}

impl<A> Walk<'_, A> {
    pub(super) fn pass(&mut self, pass: &mut dyn Pass<A>) {
        Tree::walk(pass, self.grid, Group::COLUMN.axis, None, self.members);
    }

    /// Shows `visit` the widgets in order, and nothing of the groups.
    pub(super) fn each(&mut self, mut visit: impl FnMut(Position, &Spot, &mut dyn Widget<A>)) {
        self.flat(&mut visit);
    }

    // It has many callers, and saves each the flash for setting up a pass.
    #[inline(never)]
    fn flat(&mut self, visit: &mut dyn VisitWidget<A>) {
        self.pass(&mut Flat { next: Position(0), visit });
    }

    /// Shows `visit` one widget.
    pub(super) fn at(
        &mut self,
        wanted: Position,
        mut visit: impl FnMut(&Spot, &mut dyn Widget<A>),
    ) {
        self.each(|position, spot, widget| {
            if position == wanted {
                visit(spot, widget);
            }
        });
    }
}

/// `FnMut` for a widget. A `dyn FnMut` would put a second copy of each closure in flash.
trait VisitWidget<A> {
    fn visit(&mut self, position: Position, spot: &Spot, widget: &mut dyn Widget<A>);
}

impl<A, F: FnMut(Position, &Spot, &mut dyn Widget<A>)> VisitWidget<A> for F {
    fn visit(&mut self, position: Position, spot: &Spot, widget: &mut dyn Widget<A>) {
        self(position, spot, widget);
    }
}

struct Flat<'a, A> {
    next: Position,
    visit: &'a mut dyn VisitWidget<A>,
}

impl<A> Pass<A> for Flat<'_, A> {
    fn widget(&mut self, spot: &Spot, widget: &mut dyn Widget<A>) {
        self.visit.visit(self.next, spot, widget);
        self.next = self.next.next();
    }
}
