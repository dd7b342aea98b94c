use super::item::Item;
use crate::no_room::NoRoom;

/// The items of all levels in order, and then the free places.
#[derive(Clone, Debug)]
pub(super) struct Items<A, const N: usize>([Option<Item<A>>; N]);

/// An item, with the row in which it shows and the index at which it is kept.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place<'a, A> {
    pub(super) item: &'a Item<A>,
    pub(super) row: usize,
    pub(super) index: usize,
}

impl<A: Copy + PartialEq, const N: usize> Items<A, N> {
    pub(super) const fn new<const GIVEN: usize>(given: [Item<A>; GIVEN]) -> Self {
        let mut items = [None; N];
        let mut index = 0;
        while index < GIVEN && index < N {
            items[index] = Some(given[index]);
            index += 1;
        }
        Self(items)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &Item<A>> {
        self.0.iter().map_while(Option::as_ref)
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = &mut Item<A>> {
        self.0.iter_mut().map_while(Option::as_mut)
    }

    pub(super) fn get(&self, index: usize) -> Option<&Item<A>> {
        self.0.get(index)?.as_ref()
    }

    pub(super) fn get_mut(&mut self, index: usize) -> Option<&mut Item<A>> {
        self.0.get_mut(index)?.as_mut()
    }

    pub(super) fn index_of(&self, action: A) -> Option<usize> {
        self.iter().position(|item| item.action == action)
    }

    pub(super) fn find(&self, action: A) -> Option<&Item<A>> {
        self.get(self.index_of(action)?)
    }

    pub(super) fn find_mut(&mut self, action: A) -> Option<&mut Item<A>> {
        self.get_mut(self.index_of(action)?)
    }

    /// The rows that show while `open` is the open submenu: its own, and those of its items.
    pub(super) fn rows(&self, open: Option<A>) -> Rows<'_, A, N> {
        Rows { items: self, open, row: 0, unread: 0 }
    }

    /// Those of the [`rows`](Self::rows) that are enabled.
    pub(super) fn selectable(&self, open: Option<A>) -> impl Iterator<Item = Place<'_, A>> {
        self.rows(open).filter(|place| place.item.field.enabled)
    }

    /// Replaces the item that has the same action, or else adds `item` last. Returns its index.
    pub(super) fn put(&mut self, item: Item<A>) -> Result<usize, NoRoom> {
        let index = self.index_of(item.action).unwrap_or_else(|| self.iter().count());
        *self.0.get_mut(index).ok_or(NoRoom)? = Some(item);
        Ok(index)
    }

    pub(super) fn remove(&mut self, index: usize) {
        if let Some(rest @ [_, ..]) = self.0.get_mut(index..) {
            rest[0] = None;
            rest.rotate_left(1);
        }
    }

    /// The index of an item whose submenu is gone.
    pub(super) fn orphan(&self) -> Option<usize> {
        self.iter().position(|item| item.parent.is_some_and(|parent| self.find(parent).is_none()))
    }
}

/// The rows of one level. A chain of adapters would be copied into each of its users, in flash.
pub(super) struct Rows<'a, A, const N: usize> {
    items: &'a Items<A, N>,
    open: Option<A>,
    row: usize,
    /// The index of the first item that has not been looked at.
    unread: usize,
}

impl<'a, A: Copy + PartialEq, const N: usize> Iterator for Rows<'a, A, N> {
    type Item = Place<'a, A>;

    fn next(&mut self) -> Option<Self::Item> {
        let index = match self.open {
            Some(open) if self.row == 0 => self.items.index_of(open)?,
            _ => loop {
                let index = self.unread;
                let item = self.items.get(index)?;
                self.unread += 1;
                if item.parent == self.open && !item.hidden {
                    break index;
                }
            },
        };
        let place = Place { item: self.items.get(index)?, row: self.row, index };
        self.row += 1;
        Some(place)
    }
}
