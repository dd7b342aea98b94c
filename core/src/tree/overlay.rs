//! Overlays, and which widgets they cover.

use embedded_graphics::prelude::Point;

use super::builder::{Group, Members, Spot, Tree};
use super::flags::Flags;
use super::walk::{Position, Walk};
use super::widget::Widget;
use crate::geometry::{Grid, Rect};
use crate::layout::Overlay;

impl<A> Tree<'_, A> {
    /// Adds a group whose members lie on top of one another, the last uppermost.
    pub fn overlay(&mut self, mut members: impl FnMut(&mut Tree<'_, A>)) {
        self.pass.meet_overlay(put_covered_out_of_sight);
        let outer = core::mem::replace(&mut self.spot.in_overlay, true);
        self.group(&Group { flow: &Overlay, axis: None }, &mut members);
        self.spot.in_overlay = outer;
    }
}

/// Whether floating widgets count as covers. They come and go, so the focus stays beneath them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Floats {
    Count,
    Ignore,
}

/// Covers take a pass each to find, so this looks only at widgets that could hold the focus.
fn put_covered_out_of_sight<A>(page: &mut dyn Members<A>, grid: &Grid) {
    let walk = &mut Walk { members: page, grid };
    let mut from = Position(0);
    while let Some((position, area)) = next_focusable(walk, from) {
        if cover_over(walk, position, area, Floats::Ignore).is_some() {
            walk.at(position, |_, widget| widget.node().flags.remove(Flags::IN_SIGHT));
        }
        from = position.next();
    }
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
