use super::item::Item;
use crate::no_room::NoRoom;

/// The items of all levels in order, and then the free places.
#[derive(Clone, Debug)]
pub(super) struct Items<A, const N: usize>([Option<Item<A>>; N]);

/// Where an item shows, and where it is kept.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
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

    /// Each item with its index.
    pub(super) fn iter(&self) -> impl Iterator<Item = (usize, &Item<A>)> {
        self.0.iter().flatten().enumerate()
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = &mut Item<A>> {
        self.0.iter_mut().flatten()
    }

    pub(super) fn get(&self, index: usize) -> Option<&Item<A>> {
        self.0.get(index)?.as_ref()
    }

    pub(super) fn get_mut(&mut self, index: usize) -> Option<&mut Item<A>> {
        self.0.get_mut(index)?.as_mut()
    }

    pub(super) fn index_of(&self, action: A) -> Option<usize> {
        self.iter().position(|(_, item)| item.action == action)
    }

    pub(super) fn find(&self, action: A) -> Option<&Item<A>> {
        self.get(self.index_of(action)?)
    }

    pub(super) fn find_mut(&mut self, action: A) -> Option<&mut Item<A>> {
        self.get_mut(self.index_of(action)?)
    }

    /// The rows that show while `open` is the open submenu: its own, and those of its items.
    pub(super) fn rows(&self, open: Option<A>) -> impl Iterator<Item = (usize, &Item<A>)> {
        let own = self.iter().find(|(_, item)| Some(item.action) == open);
        let members = self.iter().filter(move |(_, item)| item.parent == open && !item.hidden);
        own.into_iter().chain(members)
    }

    /// Those of the [`rows`](Self::rows) that are enabled.
    pub(super) fn selectable(&self, open: Option<A>) -> impl Iterator<Item = Place> {
        let rows = self.rows(open).enumerate();
        rows.filter_map(|(row, (index, item))| item.field.enabled.then_some(Place { row, index }))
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
        self.iter()
            .position(|(_, item)| item.parent.is_some_and(|parent| self.find(parent).is_none()))
    }
}
