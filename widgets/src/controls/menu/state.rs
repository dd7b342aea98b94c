//! A menu's items, and where the operator is among them.

use t6963c_ui_core::Node;

use super::item::Item;
use super::items::Items;
use crate::controls::field::Edit;
use crate::no_room::NoRoom;
use crate::parts::selection::Selection;
use crate::parts::ticker::Ticker;
use crate::pictures::Icon;

/// Nested menus of up to `N` [`Item`]s in all, which send values of your own enum.
///
/// Enter chooses, edits or opens an item. Back, Left or the first row leaves a submenu. A method
/// that is given an action that no item has does nothing.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// enum Action { Setup, Limit, Reset }
///
/// let menu: Menu<Action> = Menu::new([
///     Item::submenu(Action::Setup, "Setup"),
///     Item::number(Action::Limit, "Limit", Number::new(0..=50).unit("A")).under(Action::Setup),
///     Item::action(Action::Reset, "Factory reset"),
/// ]);
/// let mut simulator = Simulator::of(menu, |menu, tree| tree.add(menu));
/// assert_eq!(simulator.keys("enter enter up up enter"), [Action::Limit]);
/// assert_eq!(simulator.page().value(Action::Limit), 2);
/// ```
#[derive(Clone, Debug)]
pub struct Menu<A, const N: usize = 16> {
    pub(super) node: Node,
    pub(super) items: Items<A, N>,
    /// The submenu that shows.
    pub(super) open: Option<A>,
    /// The index of the selected item. That of the open submenu stands for the row that leaves it.
    pub(super) selected: usize,
    /// An edit of the selected item.
    pub(super) edit: Option<Edit>,
    pub(super) selection: Selection,
    /// The operator has scrolled away from the selection, to read rows that cannot be selected.
    pub(super) is_browsing: bool,
    /// In the latest update.
    pub(super) had_focus: bool,
    pub(super) has_marquee: bool,
    pub(super) ticker: Ticker,
}

impl<A: Copy + PartialEq, const N: usize> Menu<A, N> {
    /// A menu with these items, in this order.
    pub const fn new<const GIVEN: usize>(given: [Item<A>; GIVEN]) -> Self {
        const {
            assert!(
                GIVEN <= N,
                "the menu has more items than its capacity; raise N in Menu<Action, N>"
            )
        };
        Self {
            node: Node::focusable(),
            items: Items::new(given),
            open: None,
            selected: 0,
            edit: None,
            selection: Selection::NEW,
            is_browsing: false,
            had_focus: false,
            has_marquee: false,
            ticker: Ticker::NEW,
        }
    }

    /// Scrolls the caption of the selected item if it is too long, while the menu has the focus.
    #[must_use]
    pub const fn marquee(mut self) -> Self {
        self.has_marquee = true;
        self
    }

    /// Changes an item's caption.
    pub fn set_caption(&mut self, action: A, caption: &'static str) {
        self.change_meaning(action, |item| {
            core::mem::replace(&mut item.field.caption, caption) != caption
        });
    }

    /// Tells that what [`captions`](Self::captions) writes for an item has changed.
    pub fn redraw(&mut self, action: A) {
        if self.change_meaning(action, |_| true) {
            // Items that were given the same action share the caption.
            self.items.iter_mut().for_each(|item| item.changed |= item.action == action);
        }
    }

    /// Changes an item's icon.
    pub fn set_icon(&mut self, action: A, icon: Option<&'static Icon>) {
        if self.change(action, |item| core::mem::replace(&mut item.icon, icon) != icon) {
            // The other captions keep in line with this one.
            self.selection.repaint();
        }
    }

    /// Whether there is such an item, and it is enabled.
    pub fn is_enabled(&self, action: A) -> bool {
        self.items.find(action).is_some_and(|item| item.field.enabled)
    }

    /// Sets whether an item can be selected. One that cannot has its caption in parentheses.
    pub fn set_enabled(&mut self, action: A, enabled: bool) {
        self.change_meaning(action, |item| {
            core::mem::replace(&mut item.field.enabled, enabled) != enabled
        });
    }

    /// Sets whether an item is left out.
    pub fn set_hidden(&mut self, action: A, hidden: bool) {
        let changed = self
            .change_meaning(action, |item| core::mem::replace(&mut item.hidden, hidden) != hidden);
        if changed {
            self.selection.repaint();
        }
    }

    /// Adds an item after the others, or replaces the one that has its action.
    pub fn add(&mut self, item: Item<A>) -> Result<(), NoRoom> {
        if self.items.put(item)? == self.selected {
            self.edit = None;
        }
        self.rearrange();
        Ok(())
    }

    /// Removes an item, and all that is under it.
    pub fn remove(&mut self, action: A) {
        self.set_hidden(action, true);
        self.leave_closed_items();
        let mut next = self.items.index_of(action);
        while let Some(index) = next {
            self.items.remove(index);
            if index == self.selected {
                self.edit = None;
            } else if index < self.selected {
                self.selected -= 1;
            }
            self.rearrange();
            next = self.items.orphan();
        }
    }

    /// The selected item, as of the latest update or key.
    pub fn selected(&self) -> Option<A> {
        let place = self.items.selectable(self.open).find(|place| place.index == self.selected)?;
        Some(place.item.action)
    }

    /// Selects an item, and opens the submenu that it is in.
    pub fn select(&mut self, action: A) {
        let Some(index) = self.items.index_of(action) else { return };
        let parent = self.items.get(index).and_then(|item| item.parent);
        if self.open == Some(action) {
            self.leave(action);
        } else if index != self.selected || parent != self.open {
            self.go_to(parent, index);
        } else if self.is_browsing {
            self.rearrange();
        }
    }

    /// Whether an edit is open. It is that of the [`selected`](Self::selected) item.
    pub const fn is_editing(&self) -> bool {
        self.edit.is_some()
    }

    /// Ends any edit as Back does: the value stays, and no action is sent.
    pub fn cancel(&mut self) {
        if self.edit.take().is_some() {
            self.rearrange();
        }
    }

    focus_methods!(node);

    /// Lets `change` alter an item and say whether it did.
    pub(super) fn change(&mut self, action: A, change: impl FnOnce(&mut Item<A>) -> bool) -> bool {
        let Some(item) = self.items.find_mut(action) else { return false };
        let changed = change(item);
        if changed {
            item.changed = true;
            self.node.change();
        }
        changed
    }

    /// Like `change`, where a key on that item's row would then do something else.
    fn change_meaning(&mut self, action: A, change: impl FnOnce(&mut Item<A>) -> bool) -> bool {
        let changed = self.change(action, change);
        if changed && self.takes_keys(action) {
            self.node.change_meaning();
        }
        changed
    }

    /// Whether a key can reach that item. During an edit, keys reach no other, and must not get lost.
    pub(super) fn takes_keys(&self, action: A) -> bool {
        match self.edit {
            Some(_) => self.items.index_of(action) == Some(self.selected),
            None => self.items.find(action).is_some_and(|item| item.parent == self.open),
        }
    }

    /// Notes that rows have come, gone or moved.
    pub(super) fn rearrange(&mut self) {
        self.is_browsing = false;
        self.ticker.rewind();
        self.selection.repaint();
        self.node.change_meaning();
    }

    /// Lets the view follow the selection again, which takes the focus mark from the scroll bar.
    pub(super) fn stop_browsing(&mut self) {
        if core::mem::take(&mut self.is_browsing) {
            self.selection.repaint();
        }
    }

    fn go_to(&mut self, open: Option<A>, selected: usize) {
        self.open = open;
        self.selected = selected;
        self.edit = None;
        self.rearrange();
    }

    /// Opens `submenu`, and selects its first item.
    pub(super) fn enter(&mut self, submenu: A) {
        let top = core::mem::take(&mut self.selection.view.top);
        if let Some(item) = self.items.find_mut(submenu) {
            item.opened_at = top.try_into().unwrap_or(u16::MAX);
        }
        let first = self.items.selectable(Some(submenu)).find(|place| place.row > 0);
        self.go_to(Some(submenu), first.map_or(self.selected, |place| place.index));
    }

    /// Leaves `submenu`, for the row and scroll position from which it was opened.
    pub(super) fn leave(&mut self, submenu: A) {
        let (parent, top) =
            self.items.find(submenu).map_or((None, 0), |item| (item.parent, item.opened_at));
        self.selection.view.top = top.into();
        self.go_to(parent, self.items.index_of(submenu).unwrap_or(0));
    }

    /// Ends the edit of an item that is hidden or disabled, and climbs out of any submenu that is,
    /// or lies within such a one.
    pub(super) fn leave_closed_items(&mut self) {
        if !self.items.get(self.selected).is_some_and(Item::is_available) {
            self.cancel();
        }
        let mut submenu = self.open;
        for _ in 0..N {
            let Some(action) = submenu else { break };
            let item = self.items.find(action);
            submenu = item.and_then(|item| item.parent);
            if !item.is_some_and(Item::is_available) {
                self.leave(action);
            }
        }
        // Items that are under one another have no way out, however far it climbs.
        if submenu.is_some() {
            self.go_to(None, 0);
        }
    }
}
