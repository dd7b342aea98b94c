//! What a menu does with keys.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Context, Key, Reply};

use super::items::Place;
use super::state::Menu;
use crate::controls::field::{Kind, tap_as_key};
use crate::parts::reply::with_action;
use crate::parts::scroll::View;

impl<A: Copy + PartialEq, const N: usize> Menu<A, N> {
    pub(super) fn handle_key(&mut self, key: Key, context: &Context) -> Reply<A> {
        match (key, self.open) {
            (Key::Soft(_), _) => Reply::Ignored,
            (Key::Tap(at), _) => self.tap(at, context),
            _ if self.is_editing() => self.work_item(key, context),
            (Key::Back | Key::Left, Some(open)) => {
                self.leave(open);
                Reply::Used
            }
            (Key::Back | Key::Left, None) => Reply::Ignored,
            _ => match key.travel() {
                Some(direction) => self.travel(direction),
                None => self.work_item(key, context),
            },
        }
    }

    fn tap(&mut self, at: Point, context: &Context) -> Reply<A> {
        let mut view = self.selection.view;
        let bar = view.bar(context, context.area());
        if bar.contains(at) {
            if !self.is_editing() {
                view.page_towards(bar, at);
                self.scroll_to(view);
            }
            return Reply::Used;
        }
        let tapped = view.row_at(context.area(), at);
        if self.is_editing() {
            let key = match tap_as_key(Key::Tap(at), true, context) {
                // Whoever taps another row does not mean to accept this one.
                Key::Enter if tapped != Some(self.selection.row) => Key::Back,
                key => key,
            };
            return self.work_item(key, context);
        }
        let place = self.items.selectable(self.open).find(|place| Some(place.row) == tapped);
        let Some(place) = place else { return Reply::Ignored };
        self.move_to(place.row, place.index);
        self.work_item(Key::Enter, context)
    }

    /// Gives `key` to the selected item.
    fn work_item(&mut self, key: Key, context: &Context) -> Reply<A> {
        let Some(item) = self.items.get(self.selected) else { return Reply::Ignored };
        let (action, mut field) = (item.action, item.field);
        let is_way_out = self.is_way_out(self.selection.row);
        match (key, field.kind) {
            (Key::Enter, _) if !self.selection.is_in_view() => self.rearrange(),
            _ if !self.selection.is_in_view() => return Reply::Ignored,
            (Key::Enter, _) if is_way_out => self.leave(action),
            _ if is_way_out => return Reply::Ignored,
            (Key::Enter | Key::Right, Kind::Submenu) => self.enter(action),
            _ => {
                // What a key does depends on the room for the value alone.
                let row = self.selected_row(&"", context);
                let reply = field.handle(key, &mut self.edit, &row, &mut self.node);
                if let Some(item) = self.items.get_mut(self.selected)
                    && reply != Reply::Ignored
                {
                    item.field = field;
                    item.changed = true;
                    self.ticker.rewind();
                }
                return with_action(reply, action);
            }
        }
        Reply::Used
    }

    /// Goes to the next row that can be selected. If that is none, or more than a screenful away,
    /// it scrolls by a screenful, so that the rows between can be read.
    fn travel(&mut self, direction: i32) -> Reply<A> {
        let view = self.selection.view;
        let mut paged = view;
        paged.page(direction);
        let is_ahead = |place: &Place<'_, A>| match (self.selection.is_in_view(), direction > 0) {
            (true, true) => place.row > self.selection.row,
            (true, false) => place.row < self.selection.row,
            (false, _) => true,
        };
        let near = (self.items.selectable(self.open))
            .filter(|place| (view.shows(place.row) || paged.shows(place.row)) && is_ahead(place));
        let next = near.reduce(|first, last| if direction > 0 { first } else { last });
        match next {
            Some(place) => self.move_to(place.row, place.index),
            None if paged != view => self.scroll_to(paged),
            None => return Reply::Ignored,
        }
        Reply::Used
    }

    /// Scrolls, and takes the selection along if a row that then shows can be selected.
    fn scroll_to(&mut self, view: View) {
        self.selection.view = view;
        let shown = self.items.selectable(self.open).filter(|place| view.shows(place.row));
        match shown.min_by_key(|place| place.row.abs_diff(self.selection.row)) {
            Some(place) => self.move_to(place.row, place.index),
            None => self.is_browsing = true,
        }
        self.node.change_meaning();
    }

    fn move_to(&mut self, row: usize, index: usize) {
        self.selected = index;
        self.selection.row = row;
        self.stop_browsing();
        if self.selection.is_in_view() { self.node.change() } else { self.node.change_meaning() }
    }
}
