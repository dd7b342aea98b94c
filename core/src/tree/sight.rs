//! Which widgets the layout lets the operator see.

use embedded_graphics::prelude::Point;

use super::builder::Spot;
use super::context::Context;
use super::flags::Flags;
use super::walk::{Position, Walk};
use super::widget::Widget;
use crate::geometry::{Axis, CELL_HEIGHT, Rect};

/// A control needs a cell for a character, and one at each side for the focus mark.
const LEAST_COLUMNS: i32 = 3;

/// Whether floating widgets count as covers. They come and go, so the focus stays beneath them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Floats {
    Count,
    Ignore,
}

/// Sets [`Flags::IN_SIGHT`] for each widget. A member of a scrolling group is in sight if it can
/// be scrolled there. Covers take a pass each to find, so that is done only for focusable widgets.
pub(super) fn survey<A>(walk: &mut Walk<'_, A>, context: &Context) {
    let mut has_covers = false;
    walk.each(|_, spot, widget| {
        let in_sight = has_room(spot, widget, context);
        let node = widget.node();
        node.flags.set(Flags::IN_SIGHT, in_sight);
        has_covers |= spot.is_opaque(node);
    });
    let mut from = Position(0);
    while has_covers && let Some((position, area)) = next_focusable(walk, from) {
        if cover_over(walk, position, area, Floats::Ignore).is_some() {
            walk.at(position, |_, widget| widget.node().flags.remove(Flags::IN_SIGHT));
        }
        from = position.next();
    }
}

/// Whether a widget's area can show a character, or else all that the widget asks for.
fn has_room<A>(spot: &Spot, widget: &mut dyn Widget<A>, context: &Context) -> bool {
    let area = widget.node().area;
    if area.is_empty() || spot.view.is_some_and(Rect::is_empty) {
        return false;
    }
    let mut suffices = |axis: Axis, least: i32| {
        let (_, room) = area.along(axis);
        room >= least || room >= widget.measure(axis, context).dots()
    };
    suffices(Axis::Horizontal, LEAST_COLUMNS * context.cell_width())
        && suffices(Axis::Vertical, CELL_HEIGHT)
}

/// The first widget at or after `from` that can hold the focus, and the dots where it would show.
fn next_focusable<A>(walk: &mut Walk<'_, A>, from: Position) -> Option<(Position, Rect)> {
    let mut next = None;
    walk.each(|position, spot, widget| {
        let node = widget.node();
        if next.is_none() && position >= from && node.flags.can_hold_focus() {
            let in_view = spot.in_view(node);
            let area = if in_view.is_empty() { spot.view.unwrap_or(in_view) } else { in_view };
            next = Some((position, area));
        }
    });
    next
}

/// The dots of the panel in which a widget hides all that came before it.
pub(super) fn hidden_by<A>(spot: &Spot, widget: &mut dyn Widget<A>, floats: Floats) -> Rect {
    let node = widget.node();
    if spot.is_opaque(node) {
        spot.in_view(node)
    } else if floats == Floats::Count && node.flags.any(Flags::FLOATS) {
        widget.hidden_dots()
    } else {
        Rect::EMPTY
    }
}

/// If the widgets after `beneath` hide every dot of `area` between them: the uppermost of those.
///
/// It looks for a dot that shows, in reading order, and skips each cover that it meets.
pub(super) fn cover_over<A>(
    walk: &mut Walk<'_, A>,
    beneath: Position,
    area: Rect,
    floats: Floats,
) -> Option<Position> {
    let mut uppermost = beneath;
    let mut dot = area.top_left();
    let mut hidden_down_to = area.bottom();
    while dot.y < area.bottom() {
        let mut cover = None;
        walk.each(|position, spot, widget| {
            let hidden = hidden_by(spot, widget, floats);
            if position > beneath && hidden.contains(dot) {
                cover = Some(hidden);
                uppermost = uppermost.max(position);
            }
        });
        let cover = cover?;
        dot.x = cover.right();
        hidden_down_to = hidden_down_to.min(cover.bottom());
        if dot.x >= area.right() {
            dot = Point::new(area.left(), hidden_down_to);
            hidden_down_to = area.bottom();
        }
    }
    Some(uppermost)
}
