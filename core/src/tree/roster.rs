use super::flags::Flags;
use super::node::Node;
use super::walk::{Position, Walk};
use crate::layout::Fingerprint;

/// What tells one tree from another.
#[derive(Clone, Copy)]
pub(super) struct Identity {
    /// Of its groups, placements and widgets.
    pub(super) shape: Fingerprint,
    /// Of its shape, its theme, its language, and where its nodes lie in memory.
    pub(super) whole: Fingerprint,
    /// The serial number of its first widget. Those of the others count up from there.
    pub(super) first: u16,
    pub(super) count: u16,
}

impl Identity {
    pub(super) const NONE: Self =
        Self { shape: Fingerprint::EMPTY, whole: Fingerprint::EMPTY, first: 0, count: 0 };
}

/// How a tree relates to those that were settled before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kinship {
    Same,
    /// It is the one before the last. Its nodes still hold their places, so it needs no layout.
    Earlier,
    Unknown,
}

/// Which tree was settled last, and which widgets were in it.
pub(super) struct Roster {
    current: Identity,
    earlier: Fingerprint,
    next_serial: u16,
}

impl Roster {
    pub(super) const EMPTY: Self =
        Self { current: Identity::NONE, earlier: Fingerprint::EMPTY, next_serial: 0 };

    pub(super) fn recognise(&self, tree: &Identity) -> Kinship {
        match tree.whole {
            print if print == self.current.whole => Kinship::Same,
            print if print == self.earlier => Kinship::Earlier,
            _ => Kinship::Unknown,
        }
    }

    /// Whether `tree` has the same widgets in the same groups as the current one.
    pub(super) fn has_shape_of(&self, tree: &Identity) -> bool {
        self.current.shape == tree.shape
    }

    pub(super) fn adopt(&mut self, tree: &Identity) {
        self.earlier = self.current.whole;
        self.current = *tree;
    }

    /// Makes every tree unknown, so that it is laid out anew.
    pub(super) fn forget_layouts(&mut self) {
        self.current.whole = Fingerprint::EMPTY;
        self.earlier = Fingerprint::EMPTY;
    }

    /// The number of widgets in the current tree.
    pub(super) fn count(&self) -> u16 {
        self.current.count
    }

    /// Where the widget that has `node` stood in the current tree, if it was in it.
    pub(super) fn position_of(&self, node: &Node) -> Option<Position> {
        let position = node.serial.wrapping_sub(self.current.first);
        let is_member = !node.flags.any(Flags::NEW) && position < self.current.count;
        is_member.then_some(Position(position))
    }

    /// Gives the widgets numbers that no other tree has, and makes them fresh.
    pub(super) fn enrol<A>(&mut self, walk: &mut Walk<'_, A>) {
        walk.each(|_, _, widget| {
            let node = widget.node();
            node.serial = self.next_serial;
            node.flags.remove(Flags::NEW | Flags::SCROLL_STOP);
            node.refresh();
            self.next_serial = self.next_serial.wrapping_add(1);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tree(name: u32, first: u16) -> Identity {
        let print = Fingerprint::EMPTY.with(name);
        Identity { shape: print, whole: print.with(0), first, count: 3 }
    }

    #[test]
    fn the_last_two_trees_are_known_until_their_layouts_are_forgotten() {
        let mut roster = Roster::EMPTY;
        let trees = [tree(1, 0), tree(2, 3), tree(3, 6)];
        trees.iter().for_each(|tree| roster.adopt(tree));
        let known = trees.map(|tree| roster.recognise(&tree));
        assert_eq!(known, [Kinship::Unknown, Kinship::Earlier, Kinship::Same]);
        roster.forget_layouts();
        assert_eq!(trees.map(|tree| roster.recognise(&tree)), [Kinship::Unknown; 3]);
    }

    #[test]
    fn members_are_found_where_their_serial_numbers_wrap() {
        let mut roster = Roster::EMPTY;
        roster.adopt(&tree(1, u16::MAX));
        let positions = [u16::MAX - 1, u16::MAX, 1, 2]
            .map(|serial| roster.position_of(&Node { serial, flags: Flags::NONE, ..Node::new() }));
        assert_eq!(positions, [None, Some(Position(0)), Some(Position(2)), None]);
    }
}
