//! The scrolling group.

use embedded_graphics::prelude::Point;

use super::builder::{Group, Members, ScrollTask, Tree};
use super::context::Context;
use super::node::Node;
use super::stops::{self, FocusedStop, Rows};
use super::walk::Walk;
use super::widget::Widget;
use crate::canvas::{Canvas, Damage};
use crate::geometry::{CELL_HEIGHT, Rect};
use crate::input::Key;
use crate::layout::Scrolled;

/// The least height of the bar's thumb, in dots.
const LEAST_THUMB: i32 = 4;

/// How far a form has scrolled that may be higher than its room. Give it to [`Tree::scroll`].
///
/// It keeps the focus in view, and shows a scroll bar while not all fits. Members that take no
/// focus come into view with their neighbours, or a view at a time where there are many.
/// A tap on the upper or lower half of the bar moves by a view.
///
/// ```
/// use t6963c_ui_core::{Page, ScrollGroup, Tree, Widget};
///
/// struct Form<W> { scroll: ScrollGroup, fields: [W; 20] }
///
/// impl<W: Widget<()>> Page for Form<W> {
///     type Action = ();
///
///     fn visit(&mut self, tree: &mut Tree) {
///         tree.scroll(&mut self.scroll, |tree| {
///             self.fields.iter_mut().for_each(|field| tree.add(field));
///         });
///     }
/// }
/// ```
#[derive(Clone, Debug, Default)]
pub struct ScrollGroup {
    /// Its area is the view.
    node: Node,
    /// The area of all the members, on the panel.
    content: Rect,
    /// The dots of the content that should lie above the view.
    offset: i32,
    /// The focus is on a member that does not mark it, so the bar does.
    is_bold: bool,
}

impl<A> Tree<'_, A> {
    /// Adds a column that scrolls to keep the focus in view. It grows into the spare room.
    ///
    /// Its members get the height of their content. One scrolling group within another is a plain
    /// column.
    pub fn scroll(&mut self, group: &mut ScrollGroup, mut members: impl FnMut(&mut Tree<'_, A>)) {
        if self.spot.view.is_some() {
            self.group(&Group::COLUMN, &mut members);
        } else {
            group.add_to(self, &mut members);
        }
    }
}

impl ScrollGroup {
    /// A group that shows its top.
    pub const fn new() -> Self {
        Self { node: Node::new(), content: Rect::EMPTY, offset: 0, is_bold: false }
    }

    fn add_to<A>(&mut self, tree: &mut Tree<'_, A>, members: &mut dyn Members<A>) {
        let walk = &mut Walk { members, grid: tree.grid };
        match tree.pass.scroll_task() {
            Some(ScrollTask::FollowFocus { needs_layout }) => {
                self.follow_focus(walk);
                *needs_layout |= self.offset != self.scrolled();
            }
            Some(ScrollTask::Take(Key::Tap(dot))) => self.tap(dot, walk),
            _ => {}
        }

        let flow = Scrolled::new(self.offset);
        let gap = tree.spot.placement.gap();
        tree.group(&Group { flow: &flow, ..Group::COLUMN }, &mut |tree: &mut Tree<'_, A>| {
            tree.add(&mut Bar(self));
            tree.spot.view = flow.view().or(Some(self.node.area));
            tree.gap(gap).group(&Group::COLUMN, members);
            tree.spot.view = None;
        });
        if let Some(content) = flow.content() {
            self.node.set(&mut self.content, content);
            self.offset = self.scrolled();
            // The focus is given out next, and the first stop may have the best claim.
            stops::mark(&mut Walk { members, grid: tree.grid }, content, self.view_height());
        }
    }

    fn view_height(&self) -> i32 {
        self.node.area.height()
    }

    /// The dots of the content that lie above the view, as it was last laid out.
    fn scrolled(&self) -> i32 {
        self.node.area.top() - self.content.top()
    }

    /// The dots of the content that do not fit.
    fn overflow(&self) -> i32 {
        self.content.height() - self.view_height()
    }

    fn follow_focus<A>(&mut self, members: &mut Walk<'_, A>) {
        let stop = stops::mark(members, self.content, self.view_height());
        self.node.set(&mut self.is_bold, stop.as_ref().is_some_and(|stop| stop.is_passive));
        let Some(FocusedStop { rows, previous, next, .. }) = stop else { return };

        // The last wish has the last word. What follows a stop counts for more than what precedes
        // it, which the stop before has shown; but nothing else shows what precedes the first.
        self.reveal_down_from(previous.unwrap_or(0));
        self.reveal_up_to(next.unwrap_or(self.content.height()));
        if previous.is_none() {
            self.reveal_down_from(0);
        }
        self.reveal_up_to(rows.bottom);
        self.reveal_down_from(rows.top);
        self.offset = self.offset.min(self.overflow()).max(0);
    }

    /// Scrolls back, if the view begins below `y`. Whole cells keep the text on the grid.
    fn reveal_down_from(&mut self, y: i32) {
        self.offset = self.offset.min(y / CELL_HEIGHT * CELL_HEIGHT);
    }

    /// Scrolls on, if the view ends above `y`.
    fn reveal_up_to(&mut self, y: i32) {
        let bottom = (y + CELL_HEIGHT - 1) / CELL_HEIGHT * CELL_HEIGHT;
        self.offset = self.offset.max(bottom - self.view_height());
    }

    /// A tap on the bar gives the focus to the furthest stop within a view beyond that end.
    fn tap<A>(&self, dot: Point, members: &mut Walk<'_, A>) {
        let view = self.node.area;
        if !view.contains(dot) || dot.x < self.content.right() {
            return;
        }
        let goes_up = dot.y < view.top() + view.height() / 2;
        let highest = self.scrolled() - view.height();
        let lowest = self.scrolled() + 2 * view.height();
        let mut target = None;
        members.each(|position, _, widget| {
            let node = widget.node();
            let rows = Rows::of(node, self.content);
            let is_target =
                if goes_up { target.is_none() && rows.bottom > highest } else { rows.top < lowest };
            if is_target && node.flags.can_hold_focus() {
                target = Some(position);
            }
        });
        if let Some(target) = target {
            members.at(target, |_, widget| widget.node().focus());
        }
    }
}

/// The scroll bar. It lies beneath the members, which leave its column free.
struct Bar<'a>(&'a mut ScrollGroup);

impl<A> Widget<A> for Bar<'_> {
    fn node(&mut self) -> &mut Node {
        &mut self.0.node
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        damage.add(context.cells(context.columns() - 1, 0, 1, context.rows()));
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let group = &*self.0;
        if group.overflow() <= 0 {
            return;
        }
        let column = context.cells(context.columns() - 1, 0, 1, context.rows());
        let (x, height) = (column.left() + column.width() / 2, column.height());
        for y in (0..height).step_by(2) {
            canvas.dot(Point::new(x, y));
        }
        let thumb = (height * height / group.content.height()).max(LEAST_THUMB);
        let top = (height - thumb) * group.scrolled() / group.overflow();
        let wing = if group.is_bold { 2 } else { 1 };
        canvas.fill(Rect::new(x - wing, top, 2 * wing + 1, thumb));
    }
}
