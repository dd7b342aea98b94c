//! What a page says about the size and place of one widget or group.

use super::fingerprint::Fingerprint;
use super::flow::{Child, VisitChild};
use super::length::{Demand, Length};
use crate::geometry::{Align, Axis, Grid, Rect};

/// What a page said about where one widget or group goes.
#[derive(Clone, Copy)]
pub(crate) struct Placement {
    /// Of all that was said, so that a change is cheap to notice.
    print: Fingerprint,
    across: Along,
    down: Along,
    /// In cells.
    gap: u8,
    transparent: bool,
}

/// The part of a placement that concerns one axis.
#[derive(Clone, Copy)]
struct Along {
    length: Option<Length>,
    align: Option<Align>,
    /// In dots.
    offset: u16,
    /// In cells, at each end.
    padding: u8,
}

/// Keeps equal numbers that were said of different things apart in the fingerprint.
enum Topic {
    Width = 1,
    Height,
    Align,
    Offset,
    Padding,
    Gap,
    Transparent,
    Columns,
}

impl Placement {
    const UNSAID: Along = Along { length: None, align: None, offset: 0, padding: 0 };

    pub(crate) const NONE: Self = Self {
        print: Fingerprint::EMPTY,
        across: Self::UNSAID,
        down: Self::UNSAID,
        gap: 0,
        transparent: false,
    };

    // Out of line, since every page's `visit` would hold copies of it.
    #[inline(never)]
    pub(crate) fn clear(&mut self) {
        *self = Self::NONE;
    }

    pub(crate) fn set_width(&mut self, width: Length) {
        self.across.length = Some(width);
        self.note(Topic::Width, width.code());
    }

    pub(crate) fn set_height(&mut self, height: Length) {
        self.down.length = Some(height);
        self.note(Topic::Height, height.code());
    }

    pub(crate) fn set_align(&mut self, across: Align, down: Align) {
        self.across.align = Some(across);
        self.down.align = Some(down);
        self.note(Topic::Align, pair(across as u16, down as u16));
    }

    pub(crate) fn set_offset(&mut self, x: u16, y: u16) {
        self.across.offset = x;
        self.down.offset = y;
        self.note(Topic::Offset, pair(x, y));
    }

    pub(crate) fn set_padding(&mut self, columns: u8, rows: u8) {
        self.across.padding = columns;
        self.down.padding = rows;
        self.note(Topic::Padding, pair(columns.into(), rows.into()));
    }

    pub(crate) fn set_gap(&mut self, cells: u8) {
        self.gap = cells;
        self.note(Topic::Gap, cells.into());
    }

    pub(crate) fn set_transparent(&mut self) {
        self.transparent = true;
        self.note(Topic::Transparent, 0);
    }

    /// Makes the widths of a grid's columns part of the fingerprint.
    pub(crate) fn note_columns(&mut self, widths: &[Length]) {
        widths.iter().for_each(|width| self.note(Topic::Columns, width.code()));
    }

    // Out of line, like `clear`.
    #[inline(never)]
    fn note(&mut self, topic: Topic, code: u32) {
        self.print = self.print.with(topic as u32).with(code);
    }

    pub(crate) fn print(&self) -> Fingerprint {
        self.print
    }

    /// Whether nothing was said.
    pub(crate) fn is_none(&self) -> bool {
        self.print == Fingerprint::EMPTY
    }

    pub(crate) fn gap(&self) -> u8 {
        self.gap
    }

    pub(crate) fn is_transparent(&self) -> bool {
        self.transparent
    }

    /// Shows `visitor` the child as this placement makes it.
    pub(crate) fn present(
        &self,
        grid: &Grid,
        content: &mut dyn Child,
        visitor: &mut dyn VisitChild,
    ) {
        if self.is_none() {
            visitor.visit(content);
        } else {
            visitor.visit(&mut Placed { placement: self, grid, content });
        }
    }

    fn along(&self, axis: Axis) -> &Along {
        match axis {
            Axis::Horizontal => &self.across,
            Axis::Vertical => &self.down,
        }
    }
}

fn pair(first: u16, second: u16) -> u32 {
    u32::from(first) << 16 | u32::from(second)
}

/// A child with the placement that its page gave it.
struct Placed<'a> {
    placement: &'a Placement,
    grid: &'a Grid,
    content: &'a mut dyn Child,
}

impl Placed<'_> {
    /// The dots of padding at each end.
    fn padding(&self, axis: Axis) -> i32 {
        i32::from(self.placement.along(axis).padding) * self.grid.cell(axis)
    }

    /// The part of `slot` that the content gets: all of it, unless it has a size or an alignment.
    fn narrow(&mut self, slot: Rect, axis: Axis) -> Rect {
        let along = self.placement.along(axis);
        let (_, room) = slot.along(axis);
        let mut size = room;
        if along.align.is_some() || along.length.is_some() {
            let demand = self.demand(axis);
            if !demand.grows() {
                size = demand.dots.min(room);
            }
        }
        let lead = self.grid.floor(axis, along.align.unwrap_or_default().offset(room - size));
        let offset = i32::from(along.offset);
        let padding = self.padding(axis);
        slot.slice(axis, lead + offset + padding, size - offset - 2 * padding)
    }
}

impl Child for Placed<'_> {
    fn demand(&mut self, axis: Axis) -> Demand {
        let along = self.placement.along(axis);
        let given = along.length.and_then(|length| length.demand(axis, self.grid));
        let mut demand = given.unwrap_or_else(|| {
            let content = self.content.demand(axis);
            let dots = content.dots + 2 * self.padding(axis);
            if along.length.is_some() { Demand::fixed(dots) } else { Demand { dots, ..content } }
        });
        demand.dots += i32::from(along.offset);
        demand
    }

    fn place(&mut self, slot: Rect) {
        let across = self.narrow(slot, Axis::Horizontal);
        let area = self.narrow(across, Axis::Vertical);
        self.content.place(area);
    }
}
