//! Where the focus stops in a scrolling group, and what must be in view at each stop.
//!
//! It stops at each focusable member. Where those are too far apart to bring all that lies between
//! them into view, it also stops at other members, about a view apart.

use super::flags::Flags;
use super::node::Node;
use super::walk::Walk;
use crate::geometry::Rect;

/// Rows of dots, counted from the top of the content.
#[derive(Clone, Copy)]
pub(super) struct Rows {
    pub(super) top: i32,
    pub(super) bottom: i32,
}

impl Rows {
    pub(super) fn of(node: &Node, content: Rect) -> Self {
        Self { top: node.area.top() - content.top(), bottom: node.area.bottom() - content.top() }
    }
}

/// The stop that has the focus, and how far it is to its neighbours.
pub(super) struct FocusedStop {
    pub(super) rows: Rows,
    /// The bottom of the stop before it. `None` for the first.
    pub(super) previous: Option<i32>,
    /// The top of the stop after it. `None` for the last.
    pub(super) next: Option<i32>,
    /// Whether it is a member that does not mark the focus.
    pub(super) is_passive: bool,
}

/// Marks the further stops among the members, and returns the stop that has the focus.
pub(super) fn mark<A>(
    members: &mut Walk<'_, A>,
    content: Rect,
    view_height: i32,
) -> Option<FocusedStop> {
    // A passive member that is higher than the view, such as a frame, shows bit by bit with the others.
    let can_be_stop = |node: &Node| {
        let fits = node.area.height() <= view_height || node.flags.any(Flags::FOCUSABLE);
        fits && !node.area.is_empty() && !node.flags.any(Flags::FLOATS)
    };

    let mut top_needs_stop = content.height() > view_height;
    members.each(|_, _, widget| {
        let node = widget.node();
        let is_in_first_view = Rows::of(node, content).bottom <= view_height;
        if can_be_stop(node) && node.flags.any(Flags::FOCUSABLE) && is_in_first_view {
            top_needs_stop = false;
        }
    });

    let mut focused: Option<FocusedStop> = None;
    let mut previous: Option<i32> = None;
    // How far down the stops so far bring the content into view.
    let mut reach = view_height;
    members.each(|_, _, widget| {
        let node = widget.node();
        let rows = Rows::of(node, content);
        let is_focusable = node.flags.any(Flags::FOCUSABLE);
        let is_needed = rows.bottom > reach || (top_needs_stop && previous.is_none());
        let is_passive = can_be_stop(node) && !is_focusable && is_needed;
        set_passive_stop(node, is_passive);
        if !can_be_stop(node) || !(is_focusable || is_passive) {
            return;
        }
        if let Some(focused) = &mut focused {
            focused.next.get_or_insert(rows.top);
        } else if node.flags.any(Flags::FOCUSED) {
            focused = Some(FocusedStop { rows, previous, next: None, is_passive });
        }
        // The first stop shows the top of the content. Each other one may stand at the view's top.
        if previous.is_some() {
            reach = reach.max(rows.top + view_height);
        }
        previous = Some(rows.bottom);
    });
    focused
}

fn set_passive_stop(node: &mut Node, is_stop: bool) {
    let had_focus = node.has_focus();
    node.flags.set(Flags::SCROLL_STOP, is_stop);
    if node.has_focus() != had_focus {
        node.refresh();
    }
}
