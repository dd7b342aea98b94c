//! How a menu's rows show.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Rect};

use super::captions::{Captions, ItemCaption};
use super::item::Item;
use super::items::Place;
use super::state::Menu;
use crate::controls::field::{Caption, Row};
use crate::parts::look;
use crate::parts::pen::Pen;

/// The least dots between an icon and its caption.
const ICON_GAP: i32 = 3;

impl<A: Copy + PartialEq, const N: usize> Menu<A, N> {
    pub(super) fn extent(
        &self,
        captions: Option<&dyn Captions<A>>,
        axis: Axis,
        context: &Context,
    ) -> Extent {
        let columns = |item: &Item<A>| {
            let caption = ItemCaption::of(item, captions).columns(context);
            Row::needed_columns(caption, item.field.value_columns(context))
        };
        let size = match axis {
            Axis::Vertical => self.items.rows(self.open).count() as i32,
            Axis::Horizontal => {
                let widest = self.items.iter().map(columns).max().unwrap_or(0);
                indent(self.items.iter(), context) + widest
            }
        };
        look::growing(context, axis, size, size)
    }

    /// Catches up with changes, and damages the rows that look different.
    pub(super) fn update_rows(
        &mut self,
        captions: Option<&dyn Captions<A>>,
        context: &Context,
        damage: &mut Damage<'_>,
    ) {
        let can_edit = context.has_focus() && context.rows() > 0;
        if !can_edit && self.edit.take().is_some() {
            self.selection.repaint();
        }
        self.leave_closed_items();
        self.find_selected_row();
        self.selection.fit(context.area());
        let gains_focus = context.has_focus() && !self.had_focus;
        self.had_focus = context.has_focus();
        if self.selection.has_moved() || gains_focus {
            self.stop_browsing();
            self.ticker.rewind();
        }
        if !self.is_browsing {
            self.selection.view.reveal(self.selection.row);
        }
        self.selection.report(context.area(), damage);

        let view = self.selection.view;
        if self.ticker.update(self.excess(captions, context), context, damage) {
            damage.add(view.rect(context.area(), self.selection.row));
        }
        for Place { item, row, .. } in self.items.rows(self.open) {
            let rect = view.rect(context.area(), row);
            if item.changed {
                damage.add(rect);
            }
            if let Some(icon) = item.icon.filter(|_| view.shows(row) && !self.is_way_out(row)) {
                icon.animate(icon_corner(context, rect), context, damage);
            }
        }
        self.items.iter_mut().for_each(|item| item.changed = false);
    }

    /// If the selected item has no row that can be selected, the next takes over, or else the last.
    fn find_selected_row(&mut self) {
        let distance = |index: usize| (index < self.selected, index.abs_diff(self.selected));
        let nearest = self.items.selectable(self.open).min_by_key(|place| distance(place.index));
        self.node.set_focusable(nearest.is_some());
        self.selection.row = nearest.map_or(0, |place| place.row);
        if let Some(place) = nearest.filter(|place| place.index != self.selected) {
            self.selected = place.index;
            self.edit = None;
        }
        self.selection.view.len = self.items.rows(self.open).count();
    }

    /// The characters that the ticker is to bring into the selected row.
    fn excess(&self, captions: Option<&dyn Captions<A>>, context: &Context) -> i32 {
        let wants_to_scroll = self.is_editing() || (self.has_marquee && context.has_focus());
        let can_scroll = self.selection.is_in_view() && !self.is_way_out(self.selection.row);
        match self.items.get(self.selected) {
            Some(item) if wants_to_scroll && can_scroll => {
                let caption = ItemCaption::of(item, captions);
                item.field.excess(self.edit.as_ref(), &self.selected_row(&caption, context))
            }
            _ => 0,
        }
    }

    pub(super) fn paint_rows(
        &self,
        captions: Option<&dyn Captions<A>>,
        context: &Context,
        canvas: &mut Canvas<'_>,
    ) {
        let view = self.selection.view;
        let bar_marks_focus = context.has_focus() && !self.selection.is_in_view();
        let area = view.beside_bar(context, canvas, context.area(), bar_marks_focus);
        let indent = self.indent(context);
        for Place { item, row: number, .. } in self.items.rows(self.open) {
            let area = view.rect(area, number);
            if area.intersection(canvas.visible()).is_empty() {
                continue;
            }
            let is_selected = number == self.selection.row && item.field.enabled;
            let edit = self.edit.as_ref().filter(|_| is_selected);
            let caption = &ItemCaption::of(item, captions);
            if self.is_way_out(number) {
                let mut pen = Pen::new(context, canvas, look::inside(context, area));
                pen.put("◄ ");
                caption.write(context, &mut pen);
            } else {
                if let Some(icon) = item.icon {
                    canvas.clipped(look::inside(context, area), |canvas| {
                        icon.paint(icon_corner(context, area), context, canvas);
                    });
                }
                let row = Row { context, area, caption, enabled: item.field.enabled, indent };
                let shift = if is_selected { self.ticker.shift() } else { 0 };
                item.field.paint(edit, &row, shift, canvas);
            }
            if is_selected && context.has_focus() && edit.is_none() {
                look::focus(context, canvas, area);
            }
        }
    }

    pub(super) fn selected_row<'a>(
        &self,
        caption: &'a dyn Caption,
        context: &'a Context,
    ) -> Row<'a> {
        let view = self.selection.view;
        let area = view.rect(view.left_of_bar(context, context.area()), self.selection.row);
        Row { context, area, caption, enabled: true, indent: self.indent(context) }
    }

    /// Whether `row` is the one that leaves the open submenu.
    pub(super) fn is_way_out(&self, row: usize) -> bool {
        row == 0 && self.open.is_some()
    }

    fn indent(&self, context: &Context) -> i32 {
        let members = self.items.iter().filter(|item| item.parent == self.open && !item.hidden);
        indent(members, context)
    }
}

/// The cells for the widest icon of `items`, so that their captions stand in line.
fn indent<'a, A: 'a>(items: impl Iterator<Item = &'a Item<A>>, context: &Context) -> i32 {
    let widest = items.filter_map(|item| item.icon).map(|icon| icon.width()).max();
    widest.map_or(0, |width| look::columns_for(context, width + ICON_GAP))
}

fn icon_corner(context: &Context, row: Rect) -> Point {
    look::inside(context, row).top_left()
}
