//! The tree: a page names its widgets anew for each pass that the toolkit makes over them.
//! What lasts between passes is in each widget's [`Node`].

mod arrange;
mod context;
mod focus;
mod node;
mod paint;
mod route;
mod settle;
mod widget;

pub use context::Context;
pub use node::Node;
pub(crate) use paint::paint;
pub(crate) use settle::Shown;
use settle::Walk;
pub use widget::{Reply, Widget};

use crate::geometry::{Align, Axis, Grid};
use crate::language::Language;
use crate::layout::{Flow, Length, Line, Overlay, Placement, Tracks, mix};
use crate::{Key, Theme, theme};

/// A screenful of widgets: your own struct, with the widgets as fields.
pub trait Page {
    /// What the widgets tell the firmware: your own enum, or `()`.
    type Action;

    /// Says how the widgets nest. They start out in a column. To hide a widget, leave it out.
    ///
    /// It is called several times in an update, and must say the same each time.
    fn visit(&mut self, tree: &mut Tree<'_, Self::Action>);

    /// How the widgets look. The answer may change at any time.
    fn theme(&self) -> &'static Theme {
        &theme::CLASSIC
    }

    /// The language that its texts show in. The answer may change at any time.
    fn language(&self) -> &'static Language {
        &Language::SOURCE
    }
}

/// Adds the members of a group. A `dyn FnMut` would put a second copy of each closure in flash.
trait Members<A> {
    fn add_to(&mut self, tree: &mut Tree<'_, A>);
}

impl<A, F: FnMut(&mut Tree<'_, A>)> Members<A> for F {
    fn add_to(&mut self, tree: &mut Tree<'_, A>) {
        self(tree);
    }
}

struct Root<'a, A>(&'a mut dyn Page<Action = A>);

impl<A> Members<A> for Root<'_, A> {
    fn add_to(&mut self, tree: &mut Tree<'_, A>) {
        self.0.visit(tree);
    }
}

/// A kind of group.
#[derive(Clone, Copy)]
struct Group<'a> {
    flow: &'a dyn Flow,
    /// The axis along which its children follow one another. `None` if they overlap.
    axis: Option<Axis>,
}

const COLUMN: Group<'_> = Group { flow: &Line(Axis::Vertical), axis: Some(Axis::Vertical) };

/// One walk over the tree.
trait Pass<A> {
    fn widget(&mut self, placement: &Placement, widget: &mut dyn Widget<A>);

    /// Meets a group. Returns whether its members come next, and then a call to `leave`.
    fn enter(&mut self, _: &Placement, _: &Group<'_>, _: &mut dyn Members<A>) -> bool {
        true
    }

    fn leave(&mut self, _: &Group<'_>) {}

    fn shortcut(&mut self, _: Key, _: A) {}
}

/// Takes a page's widgets, in [`Page::visit`].
///
/// [`width`](Self::width) and the other methods that return the tree apply to the widget or group
/// that is added next: `tree.width(Cells(8)).add(&mut self.volts)`.
pub struct Tree<'a, A = ()> {
    pass: &'a mut dyn Pass<A>,
    grid: &'a Grid,
    placement: Placement,
    axis: Option<Axis>,
}

impl<'a, A> Tree<'a, A> {
    /// Shows `pass` the members of a group that runs along `axis`.
    #[inline(never)]
    fn walk(
        pass: &'a mut dyn Pass<A>,
        grid: &'a Grid,
        axis: Option<Axis>,
        members: &mut dyn Members<A>,
    ) {
        let mut tree = Self { pass, grid, placement: Placement::NONE, axis };
        members.add_to(&mut tree);
    }

    /// Adds a widget.
    #[inline(never)]
    pub fn add(&mut self, widget: &mut dyn Widget<A>) {
        self.pass.widget(&self.placement, widget);
        self.forget_placement();
    }

    /// Adds a group whose members stand from left to right.
    pub fn row(&mut self, mut members: impl FnMut(&mut Tree<'_, A>)) {
        self.group(
            &Group { flow: &Line(Axis::Horizontal), axis: Some(Axis::Horizontal) },
            &mut members,
        );
    }

    /// Adds a group whose members stand from top to bottom.
    pub fn column(&mut self, mut members: impl FnMut(&mut Tree<'_, A>)) {
        self.group(&COLUMN, &mut members);
    }

    /// Adds a group whose members lie on top of one another, the last uppermost.
    pub fn overlay(&mut self, mut members: impl FnMut(&mut Tree<'_, A>)) {
        self.group(&Group { flow: &Overlay, axis: None }, &mut members);
    }

    /// Adds a group whose members fill columns of these widths, row by row. All rows are equally
    /// high, and the gap goes between columns.
    pub fn grid<const COLUMNS: usize>(
        &mut self,
        widths: [Length; COLUMNS],
        mut members: impl FnMut(&mut Tree<'_, A>),
    ) {
        const { assert!(COLUMNS > 0, "a grid needs a column") };
        self.say(0, widths.iter().fold(0, |print, width| mix(print, width.print())));
        self.group(&Group { flow: &Tracks(widths), axis: Some(Axis::Horizontal) }, &mut members);
    }

    /// Adds empty room between two members of a row or column. In a grid, it skips a place.
    pub fn space(&mut self, length: Length) {
        match self.axis {
            Some(Axis::Horizontal) => self.width(length),
            _ => self.height(length),
        }
        .group(&COLUMN, &mut |_: &mut Tree<'_, A>| {});
    }

    /// Sends `action` when `key` is pressed and no widget uses it.
    pub fn shortcut(&mut self, key: Key, action: A) {
        self.pass.shortcut(key, action);
    }

    /// Sets the width of what is added next, with its padding.
    pub fn width(&mut self, width: Length) -> &mut Self {
        self.placement.length[0] = Some(width);
        self.say(1, width.print())
    }

    /// Sets the height of what is added next, with its padding.
    pub fn height(&mut self, height: Length) -> &mut Self {
        self.placement.length[1] = Some(height);
        self.say(2, height.print())
    }

    /// Keeps what is added next to its own size, at this place across and down its room.
    pub fn align(&mut self, across: Align, down: Align) -> &mut Self {
        self.placement.align = [Some(across), Some(down)];
        self.say(3, (across as u32) << 8 | down as u32)
    }

    /// Moves what is added next right and down by these dots. In an overlay, this places it exactly.
    pub fn offset(&mut self, x: u16, y: u16) -> &mut Self {
        self.placement.offset = [x, y];
        self.say(4, u32::from(x) << 16 | u32::from(y))
    }

    /// Leaves cells free at both sides, and above and below, of what is added next.
    pub fn padding(&mut self, columns: u8, rows: u8) -> &mut Self {
        self.placement.padding = [columns, rows];
        self.say(5, u32::from(columns) << 8 | u32::from(rows))
    }

    /// Leaves cells free between the members of the group that is added next.
    pub fn gap(&mut self, cells: u8) -> &mut Self {
        self.placement.gap = cells;
        self.say(6, cells.into())
    }

    /// Lets an overlay's lower members show through the widget that is added next.
    pub fn transparent(&mut self) -> &mut Self {
        self.placement.transparent = true;
        self.say(7, 0)
    }

    /// Whole cells across the screen, for a page that fits itself to the panel.
    pub fn screen_columns(&self) -> i32 {
        self.grid.cells_in(Axis::Horizontal, self.grid.screen().right())
    }

    /// Whole cells down the screen.
    pub fn screen_rows(&self) -> i32 {
        self.grid.cells_in(Axis::Vertical, self.grid.screen().bottom())
    }

    #[inline(never)]
    fn group(&mut self, group: &Group<'_>, members: &mut dyn Members<A>) {
        let descends = self.pass.enter(&self.placement, group, members);
        self.forget_placement();
        if descends {
            let outer = core::mem::replace(&mut self.axis, group.axis);
            members.add_to(self);
            self.forget_placement();
            self.axis = outer;
            self.pass.leave(group);
        }
    }

    #[inline(always)]
    fn forget_placement(&mut self) {
        if self.placement.print != 0 {
            self.placement.clear();
        }
    }

    fn say(&mut self, field: u32, value: u32) -> &mut Self {
        self.placement.touch(field, value);
        self
    }
}

/// A pass that sees the widgets in order, and nothing of the groups.
struct Flat<F>(F);

impl<A, F: FnMut(&mut dyn Widget<A>)> Pass<A> for Flat<F> {
    fn widget(&mut self, _: &Placement, widget: &mut dyn Widget<A>) {
        self.0(widget);
    }
}

fn walk_page<A>(page: &mut dyn Page<Action = A>, grid: &Grid, pass: &mut dyn Pass<A>) {
    Tree::walk(pass, grid, COLUMN.axis, &mut Root(page));
}

fn each_widget<A>(
    page: &mut dyn Page<Action = A>,
    grid: &Grid,
    visit: impl FnMut(&mut dyn Widget<A>),
) {
    #[inline(never)]
    fn walk<A>(page: &mut dyn Page<Action = A>, grid: &Grid, pass: &mut dyn Pass<A>) {
        walk_page(page, grid, pass);
    }
    walk(page, grid, &mut Flat(visit));
}
