use crate::{Axis, Extent, Rect};

/// The toolkit's record of one widget: its place, its focus, and whether it has changed.
#[derive(Debug)]
pub struct Node {
    pub(super) area: Rect,
    /// What the widget asked for, by axis. Valid where the layout depends on it.
    pub(super) extent: [Extent; 2],
    /// Its number in the tree that it was last laid out in. Trees do not share numbers.
    pub(super) serial: u16,
    pub(super) flags: u16,
}

impl Node {
    pub(super) const CHANGED: u16 = 1 << 0;
    /// It has never been laid out.
    pub(super) const NEW: u16 = 1 << 1;
    pub(super) const FOCUSABLE: u16 = 1 << 2;
    pub(super) const FOCUSED: u16 = 1 << 3;
    pub(super) const WANTS_FOCUS: u16 = 1 << 4;
    pub(super) const FLOATS: u16 = 1 << 5;
    pub(super) const MODAL: u16 = 1 << 6;
    /// Its area, focus or theme is new, so all of it is damaged.
    pub(super) const FRESH: u16 = 1 << 7;

    /// It has the focus, but a modal widget takes the keys.
    pub(super) const COVERED: u16 = 1 << 10;

    /// The flag that says that `extent` is valid along `axis`.
    pub(super) const fn measured(axis: Axis) -> u16 {
        1 << 8 << axis as u8
    }

    /// The node of a widget that only shows something.
    pub const fn new() -> Self {
        Self { area: Rect::EMPTY, extent: [Extent::NOTHING; 2], serial: 0, flags: Self::NEW }
    }

    /// The node of a widget that can take the focus.
    pub const fn focusable() -> Self {
        Self { flags: Self::NEW | Self::FOCUSABLE, ..Self::new() }
    }

    /// The node of a widget that floats, as a dialog does. It takes no room in the layout, its
    /// area is the whole screen, and it covers only what it paints.
    pub const fn floating() -> Self {
        Self { flags: Self::NEW | Self::FLOATS, ..Self::new() }
    }

    /// Tells that the widget has changed, so that the next update asks it for its damage.
    pub const fn change(&mut self) {
        self.flags |= Self::CHANGED;
    }

    /// Tells of a change after which a key would do something else than the glass says.
    pub const fn change_meaning(&mut self) {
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
        self.put(Self::FOCUSABLE, focusable);
    }

    /// Sets whether the widget takes every key. Of several, the last in the tree does.
    pub const fn set_modal(&mut self, modal: bool) {
        self.put(Self::MODAL, modal);
    }

    /// Asks for the focus. The widget gets it in the next update, if it can take it.
    pub const fn focus(&mut self) {
        self.flags |= Self::WANTS_FOCUS;
    }

    /// Whether the widget has the focus, or had it when it was last shown.
    pub const fn has_focus(&self) -> bool {
        self.has(Self::FOCUSED)
    }

    #[inline(always)]
    pub(super) const fn has(&self, flags: u16) -> bool {
        self.flags & flags != 0
    }

    #[inline(always)]
    pub(super) const fn put(&mut self, flags: u16, value: bool) {
        self.flags = if value { self.flags | flags } else { self.flags & !flags };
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
        Self { flags: self.flags | Self::NEW, ..*self }
    }
}
