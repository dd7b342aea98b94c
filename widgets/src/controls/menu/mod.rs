mod widget;

use t6963c_ui_core::Node;

use super::Item;
use super::edit::Edit;
use crate::NoRoom;
use crate::parts::scroll::Selection;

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
#[derive(Clone)]
pub struct Menu<A, const N: usize = 16> {
    node: Node,
    /// The items in order, and then the free places.
    items: [Option<Item<A>>; N],
    /// The submenu that shows.
    open: Option<A>,
    /// The index of the selected item. That of the open submenu stands for its first row.
    selected: usize,
    edit: Option<Edit>,
    selection: Selection,
    /// Rows have come, gone or moved.
    rearranged: bool,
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
        let mut items = [None; N];
        let mut index = 0;
        while index < GIVEN {
            items[index] = Some(given[index]);
            index += 1;
        }
        Self {
            node: Node::focusable(),
            items,
            open: None,
            selected: 0,
            edit: None,
            selection: Selection::NEW,
            rearranged: false,
        }
    }

    /// An item's accepted value, or 0 if there is no such item.
    pub fn value(&self, action: A) -> i32 {
        self.find(action).map_or(0, |(_, item)| item.field.value)
    }

    /// Whether a toggle is on.
    pub fn is_on(&self, action: A) -> bool {
        self.value(action) != 0
    }

    /// Sets an item's value, held within its range. An edit that is under way goes on undisturbed.
    pub fn set(&mut self, action: A, value: i32) {
        self.change(action, |item| {
            let value = item.field.with(value).value;
            core::mem::replace(&mut item.field.value, value) != value
        });
    }

    /// Changes an item's caption.
    pub fn set_caption(&mut self, action: A, caption: &'static str) {
        self.change(action, |item| core::mem::replace(&mut item.field.caption, caption) != caption);
    }

    /// Sets whether an item can be selected. One that cannot has its caption in parentheses.
    pub fn set_enabled(&mut self, action: A, enabled: bool) {
        self.change(action, |item| core::mem::replace(&mut item.field.enabled, enabled) != enabled);
    }

    /// Sets whether an item is left out.
    pub fn set_hidden(&mut self, action: A, hidden: bool) {
        self.rearranged |=
            self.change(action, |item| core::mem::replace(&mut item.hidden, hidden) != hidden);
    }

    /// Adds an item after the others, or replaces the one that has its action.
    pub fn add(&mut self, item: Item<A>) -> Result<(), NoRoom> {
        let index = self
            .items
            .iter()
            .position(|place| place.is_none_or(|old| old.action == item.action))
            .ok_or(NoRoom)?;
        self.items[index] = Some(item);
        self.edit.take_if(|_| index == self.selected);
        self.rearrange();
        Ok(())
    }

    /// Removes an item, and all that is under it.
    pub fn remove(&mut self, action: A) {
        self.set_hidden(action, true);
        self.leave_closed_submenus();
        let mut doomed = self.find(action).map(|(index, _)| index);
        while let Some(index) = doomed {
            self.items[index] = None;
            self.items[index..].rotate_left(1);
            self.edit.take_if(|_| index == self.selected);
            self.selected -= usize::from(index < self.selected);
            self.rearrange();
            doomed = self
                .items()
                .find(|(_, item)| item.parent.is_some_and(|parent| self.find(parent).is_none()))
                .map(|(index, _)| index);
        }
    }

    /// The selected item, as of the latest update or key.
    pub fn selected(&self) -> Option<A> {
        self.rows()
            .find(|&(index, item)| index == self.selected && item.field.enabled)
            .map(|(_, item)| item.action)
    }

    /// Selects an item, and opens the submenu that it is in.
    pub fn select(&mut self, action: A) {
        if let Some((index, &Item { parent, .. })) =
            self.find(action).filter(|&(index, _)| index != self.selected)
        {
            (self.selected, self.open, self.edit) = (index, parent, None);
            self.rearrange();
        }
    }

    focus_methods!(node);

    fn items(&self) -> impl Iterator<Item = (usize, &Item<A>)> {
        self.items.iter().flatten().enumerate()
    }

    fn find(&self, action: A) -> Option<(usize, &Item<A>)> {
        self.items().find(|(_, item)| item.action == action)
    }

    /// The rows that show: the open submenu's own, and those of its items.
    fn rows(&self) -> impl Iterator<Item = (usize, &Item<A>)> {
        let members = self.items().filter(|(_, item)| item.parent == self.open && !item.hidden);
        self.open.and_then(|open| self.find(open)).into_iter().chain(members)
    }

    /// Lets `change` alter an item and say whether it did.
    fn change(&mut self, action: A, change: impl FnOnce(&mut Item<A>) -> bool) -> bool {
        let Some(item) = self.items.iter_mut().flatten().find(|item| item.action == action) else {
            return false;
        };
        let changed = change(item);
        if changed {
            item.changed = true;
            self.node.change();
        }
        changed
    }

    fn rearrange(&mut self) {
        self.rearranged = true;
        self.node.change();
    }

    /// Leaves `submenu`, for the row and scroll position from which it was opened.
    fn leave(&mut self, submenu: A) {
        let from =
            self.find(submenu).map(|(index, item)| (index, item.parent, item.field.value as usize));
        (self.selected, self.open, self.selection.view.top) = from.unwrap_or((0, None, 0));
        self.edit = None;
        self.rearrange();
    }

    /// Climbs out of any submenu that has become hidden or disabled, or lies within such a one.
    fn leave_closed_submenus(&mut self) {
        let mut submenu = self.open;
        // Items that are under one another could otherwise keep it climbing.
        for _ in 0..N {
            let Some(action) = submenu else { break };
            let item = self.find(action).map(|(_, item)| *item);
            if item.is_none_or(|item| item.hidden || !item.field.enabled) {
                self.leave(action);
            }
            submenu = item.and_then(|item| item.parent);
        }
    }
}
