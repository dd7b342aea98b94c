//! [`Tree`], which hands what a page says to the pass that is under way.

use core::fmt;

use super::flags::Flags;
use super::node::Node;
use super::widget::Widget;
use crate::geometry::{Align, Axis, Grid, Rect};
use crate::input::Key;
use crate::layout::{Flow, Length, Line, Placement, Tracks};

/// Takes a page's widgets, in [`Page::visit`](crate::Page::visit).
///
/// [`width`](Self::width) and the other methods that return the tree apply to the widget or group
/// that is added next: `tree.width(Cells(8)).add(&mut self.volts)`.
pub struct Tree<'a, A = ()> {
    pub(super) pass: &'a mut dyn Pass<A>,
    pub(super) grid: &'a Grid,
    /// That of what is added next.
    pub(super) spot: Spot,
    /// That of the group which is being filled.
    axis: Option<Axis>,
}

// A copy of the methods marked `inline(never)` in each page and pass would cost 1 KB of flash.
impl<'a, A> Tree<'a, A> {
    /// Adds a widget.
    #[inline(never)]
    pub fn add(&mut self, widget: &mut dyn Widget<A>) {
        self.pass.widget(&self.spot, widget);
        self.forget_placement();
    }

    /// Adds a group whose members stand from left to right.
    pub fn row(&mut self, mut members: impl FnMut(&mut Tree<'_, A>)) {
        self.group(&Group::ROW, &mut members);
    }

    /// Adds a group whose members stand from top to bottom.
    pub fn column(&mut self, mut members: impl FnMut(&mut Tree<'_, A>)) {
        self.group(&Group::COLUMN, &mut members);
    }

    /// Adds a group whose members fill columns of these widths, row by row. All rows are equally
    /// high, and the gap goes between columns.
    pub fn grid<const COLUMNS: usize>(
        &mut self,
        widths: [Length; COLUMNS],
        mut members: impl FnMut(&mut Tree<'_, A>),
    ) {
        const { assert!(COLUMNS > 0, "a grid needs a column") };
        self.spot.placement.note_columns(&widths);
        self.group(&Group { flow: &Tracks(widths), ..Group::ROW }, &mut members);
    }

    /// Adds empty room between two members of a row or column. In a grid, it skips a place.
    pub fn space(&mut self, length: Length) {
        match self.axis {
            Some(Axis::Horizontal) => self.width(length),
            _ => self.height(length),
        };
        self.column(|_| {});
    }

    /// Sends `action` when `key` is pressed and no widget uses it.
    pub fn shortcut(&mut self, key: Key, action: A) {
        self.pass.shortcut(key, action);
    }

    /// Sets the width of what is added next, with its padding.
    pub fn width(&mut self, width: Length) -> &mut Self {
        self.spot.placement.set_width(width);
        self
    }

    /// Sets the height of what is added next, with its padding.
    pub fn height(&mut self, height: Length) -> &mut Self {
        self.spot.placement.set_height(height);
        self
    }

    /// Keeps what is added next to its own size, at this place across and down its room.
    pub fn align(&mut self, across: Align, down: Align) -> &mut Self {
        self.spot.placement.set_align(across, down);
        self
    }

    /// Moves what is added next right and down by these dots. In an overlay, this places it exactly.
    pub fn offset(&mut self, x: u16, y: u16) -> &mut Self {
        self.spot.placement.set_offset(x, y);
        self
    }

    /// Leaves cells free at both sides, and above and below, of what is added next.
    pub fn padding(&mut self, columns: u8, rows: u8) -> &mut Self {
        self.spot.placement.set_padding(columns, rows);
        self
    }

    /// Leaves cells free between the members of the group that is added next.
    pub fn gap(&mut self, cells: u8) -> &mut Self {
        self.spot.placement.set_gap(cells);
        self
    }

    /// Lets an overlay's lower members show through the widget that is added next.
    pub fn transparent(&mut self) -> &mut Self {
        self.spot.placement.set_transparent();
        self
    }

    /// Whole cells across the screen, for a page that fits itself to the panel.
    pub fn screen_columns(&self) -> i32 {
        self.grid.cells_in(Axis::Horizontal, self.grid.screen().right())
    }

    /// Whole cells down the screen.
    pub fn screen_rows(&self) -> i32 {
        self.grid.cells_in(Axis::Vertical, self.grid.screen().bottom())
    }

    /// Shows `pass` the members of a group that runs along `axis`, within `view` if it scrolls.
    #[inline(never)]
    pub(super) fn walk(
        pass: &'a mut dyn Pass<A>,
        grid: &'a Grid,
        axis: Option<Axis>,
        view: Option<Rect>,
        members: &mut dyn Members<A>,
    ) {
        let spot = Spot { placement: Placement::NONE, in_overlay: false, view };
        members.add_to(&mut Self { pass, grid, spot, axis });
    }

    #[inline(never)]
    pub(super) fn group(&mut self, group: &Group<'_>, members: &mut dyn Members<A>) {
        let descends = self.pass.enter(&self.spot, group, members);
        self.forget_placement();
        if descends {
            let outer = core::mem::replace(&mut self.axis, group.axis);
            members.add_to(self);
            self.forget_placement();
            self.axis = outer;
            self.pass.leave();
        }
    }

    fn forget_placement(&mut self) {
        // Most widgets have none, and every pass comes here for each of them.
        if !self.spot.placement.is_none() {
            self.spot.placement.clear();
        }
    }
}

impl<A> fmt::Debug for Tree<'_, A> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Tree").field("screen", &self.grid.screen()).finish_non_exhaustive()
    }
}

/// One walk over the tree.
pub(super) trait Pass<A> {
    fn widget(&mut self, spot: &Spot, widget: &mut dyn Widget<A>);

    /// Meets a group. Returns whether its members come next, and then a call to `leave`.
    fn enter(&mut self, _: &Spot, _: &Group<'_>, _: &mut dyn Members<A>) -> bool {
        true
    }

    fn leave(&mut self) {}

    fn shortcut(&mut self, _: Key, _: A) {}

    fn meet_overlay(&mut self, _: FindCovered<A>) {}

    fn scroll_task(&mut self) -> Option<ScrollTask<'_>> {
        None
    }
}

/// Marks those widgets of a page as out of sight that others cover. Each overlay hands it over, so
/// that firmware without one saves its 400 bytes.
pub(super) type FindCovered<A> = fn(&mut dyn Members<A>, &Grid);

/// What a pass wants of each scrolling group. The groups do the work themselves, so that firmware
/// without one links none of it.
pub(super) enum ScrollTask<'a> {
    /// Bring the focus into view, and set the flag if that takes a new layout.
    FollowFocus { needs_layout: &'a mut bool },
    /// Take a key that no widget has used.
    Take(Key),
}

/// Where a widget or group stands in the tree.
pub(super) struct Spot {
    pub(super) placement: Placement,
    pub(super) in_overlay: bool,
    /// The dots through which it shows, if it is in a scrolling group.
    pub(super) view: Option<Rect>,
}

impl Spot {
    /// Whether the widget hides what lies beneath its area.
    pub(super) fn is_opaque(&self, node: &Node) -> bool {
        self.in_overlay && !self.placement.is_transparent() && !node.flags.any(Flags::FLOATS)
    }

    /// The part of the widget's area that is not scrolled out of view.
    pub(super) fn in_view(&self, node: &Node) -> Rect {
        match self.view {
            Some(view) if !node.flags.any(Flags::FLOATS) => node.area.intersection(view),
            _ => node.area,
        }
    }
}

/// A kind of group.
#[derive(Clone, Copy)]
pub(super) struct Group<'a> {
    pub(super) flow: &'a dyn Flow,
    /// The axis along which its children follow one another. `None` if they overlap.
    pub(super) axis: Option<Axis>,
}

impl Group<'_> {
    const ROW: Self = Self { flow: &Line(Axis::Horizontal), axis: Some(Axis::Horizontal) };
    pub(super) const COLUMN: Self =
        Self { flow: &Line(Axis::Vertical), axis: Some(Axis::Vertical) };
}

/// Adds the members of a group. A `dyn FnMut` would put a second copy of each closure in flash.
pub(super) trait Members<A> {
    fn add_to(&mut self, tree: &mut Tree<'_, A>);
}

impl<A, F: FnMut(&mut Tree<'_, A>)> Members<A> for F {
    fn add_to(&mut self, tree: &mut Tree<'_, A>) {
        self(tree);
    }
}
