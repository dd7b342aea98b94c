//! Which widgets the layout lets the operator see.

use super::builder::{FindCovered, Pass, Spot};
use super::context::Context;
use super::flags::Flags;
use super::walk::Walk;
use super::widget::Widget;
use crate::geometry::{Axis, CELL_HEIGHT, Rect};

/// A control needs a cell for a character, and one at each side for the focus mark.
const LEAST_COLUMNS: i32 = 3;

/// Sets [`Flags::IN_SIGHT`] for each widget. A member of a scrolling group is in sight if it can
/// be scrolled there.
pub(super) fn survey<A>(walk: &mut Walk<'_, A>, context: &Context) {
    let mut survey = Survey { context, find_covered: None };
    walk.pass(&mut survey);
    if let Some(find_covered) = survey.find_covered {
        find_covered(walk.members, walk.grid);
    }
}

struct Survey<'a, A> {
    context: &'a Context,
    find_covered: Option<FindCovered<A>>,
}

impl<A> Pass<A> for Survey<'_, A> {
    fn widget(&mut self, spot: &Spot, widget: &mut dyn Widget<A>) {
        let in_sight = has_room(spot, widget, self.context);
        widget.node().flags.set(Flags::IN_SIGHT, in_sight);
    }

    fn meet_overlay(&mut self, find_covered: FindCovered<A>) {
        self.find_covered = Some(find_covered);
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
