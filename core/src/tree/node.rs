use super::flags::Flags;
use super::stage::Stage;
use crate::geometry::Rect;
use crate::layout::Extent;
use crate::time::Millis;

/// The toolkit's record of one widget: its place, its focus, and whether it has changed.
#[derive(Debug)]
pub struct Node {
    /// On the panel. In a scrolling group it may lie beyond the edges.
    pub(super) area: Rect,
    /// When it wants an update, if it has [`Flags::WAKES`].
    pub(super) wake: Millis,
    /// What the widget asked for, by axis, where the layout depends on it.
    pub(super) extent: [Option<Extent>; 2],
    /// Its number in the tree that it was last laid out in. Trees do not share numbers.
    pub(super) serial: u16,
    pub(super) flags: Flags,
}

impl Node {
    /// The node of a widget that only shows something.
    pub const fn new() -> Self {
        Self { area: Rect::EMPTY, wake: Millis(0), extent: [None; 2], serial: 0, flags: Flags::NEW }
    }

    /// The node of a widget that can take the focus.
    pub const fn focusable() -> Self {
        let mut node = Self::new();
        node.set_focusable(true);
        node
    }

    /// The node of a widget that floats, as a dialog does. It takes no room in the layout, its
    /// area is the whole screen, and it covers only what it paints.
    pub const fn floating() -> Self {
        let mut node = Self::new();
        node.flags.insert(Flags::FLOATS);
        node
    }

    /// Tells that the widget has changed, so that the next update asks it for its damage.
    pub const fn change(&mut self) {
        self.flags.insert(Flags::CHANGED);
    }

    /// Tells of a change after which a key would do something else than the glass says: a button
    /// has another caption, or other rows show.
    ///
    /// Until an update has shown that, the widget gets no key that [chooses](crate::Key::chooses).
    /// For a live value, or a step that the operator makes in plain sight, call
    /// [`change`](Self::change) instead, or quick keys would be lost.
    pub const fn change_meaning(&mut self) {
        self.flags.set_stage(Stage::Made);
        self.change();
    }

    /// Stores `value` in one of the widget's fields, and tells of a change only if it is one.
    pub fn set<T: PartialEq>(&mut self, field: &mut T, value: T) {
        if *field != value {
            *field = value;
            self.change();
        }
    }

    /// Sets whether the widget can take the focus.
    pub const fn set_focusable(&mut self, focusable: bool) {
        if focusable && !self.flags.any(Flags::FOCUSABLE) {
            // The glass still says that it cannot be worked.
            self.flags.set_stage(Stage::Made);
        }
        self.flags.set(Flags::FOCUSABLE, focusable);
    }

    /// Sets whether the widget takes every key. Of several, the last in the tree does.
    pub const fn set_modal(&mut self, modal: bool) {
        self.flags.set(Flags::MODAL, modal);
    }

    /// Asks for the focus. The widget gets it in the next update, if it can take it and is in sight.
    pub const fn focus(&mut self) {
        self.flags.insert(Flags::WANTS_FOCUS);
    }

    /// Whether the widget has the focus, or had it when it was last shown.
    pub const fn has_focus(&self) -> bool {
        self.flags.has_focus()
    }

    /// Has the whole widget updated and repainted.
    pub(super) fn refresh(&mut self) {
        self.flags.insert(Flags::CHANGED | Flags::FRESH);
    }
}

impl Default for Node {
    fn default() -> Self {
        Self::new()
    }
}

impl Clone for Node {
    /// A copy is not what the panel shows, so it is laid out and painted anew.
    fn clone(&self) -> Self {
        let mut copy = Self { flags: self.flags | Flags::NEW, ..*self };
        copy.change_meaning();
        copy
    }
}
