//! Brings a page up to date: finds what changed, and redoes focus and layout where it must.

use super::{Context, Group, Members, Node, Page, Pass, Widget, each_widget, walk_page};
use crate::geometry::Axis;
use crate::layout::{Placement, mix};
use crate::{Damage, Key, Millis};

/// What the UI remembers of the tree that the panel shows.
pub(crate) struct Shown {
    /// A fingerprint of its shape, widgets and theme. It is odd, so zero matches no tree.
    print: u32,
    /// That of the tree before. Its nodes still hold their places, so going back needs no layout.
    earlier_print: u32,
    /// The serial number of its first widget.
    first: u16,
    count: u16,
    next_serial: u16,
    /// Which of the focusable widgets has the focus.
    pub(super) focus: u16,
    reshaped: bool,
}

impl Shown {
    pub(crate) const NOTHING: Self = Self {
        print: 0,
        earlier_print: 0,
        first: 0,
        count: 0,
        next_serial: 0,
        focus: 0,
        reshaped: false,
    };

    pub(crate) fn forget(&mut self) {
        (self.print, self.earlier_print) = (0, 0);
    }

    /// Lets the widgets that have changed report their damage. Returns whether the tree is another
    /// than at the last call.
    pub(crate) fn settle<A>(
        &mut self,
        page: &mut dyn Page<Action = A>,
        now: Millis,
        damage: Damage<'_>,
    ) -> bool {
        Walk::new(self, page, now, damage).settle(page) | core::mem::take(&mut self.reshaped)
    }

    /// Takes a key to the page.
    pub(crate) fn handle<A>(
        &mut self,
        page: &mut dyn Page<Action = A>,
        key: Key,
        now: Millis,
        damage: Damage<'_>,
    ) -> Option<A> {
        let mut walk = Walk::new(self, page, now, damage);
        let reshaped = walk.settle(page);
        walk.shown.reshaped |= reshaped;
        walk.route(page, key)
    }

    /// A frame begins. It holds all that has been settled so far.
    pub(crate) fn frame_begun(&mut self) {}

    /// The frame that began last is on the glass.
    pub(crate) fn frame_shown(&mut self) {}

    pub(super) fn holds(&self, node: &Node) -> bool {
        !node.has(Node::NEW) && node.serial.wrapping_sub(self.first) < self.count
    }
}

/// What every pass that may change widgets works with.
pub(crate) struct Walk<'a> {
    pub(super) shown: &'a mut Shown,
    pub(super) context: Context,
    pub(super) damage: Damage<'a>,
    found: Found,
}

/// What a scan has found.
#[derive(Default)]
struct Found {
    print: u32,
    /// The flags of all nodes.
    flags: u16,
    count: u16,
    last_serial: u16,
    /// The widgets with the focus. One that can no longer take it counts double.
    focused: u16,
    resized: bool,
}

impl<'a> Walk<'a> {
    fn new<A>(
        shown: &'a mut Shown,
        page: &dyn Page<Action = A>,
        now: Millis,
        damage: Damage<'a>,
    ) -> Self {
        let context = Context::new(damage.grid, page.theme(), page.language(), now);
        Self { shown, context, damage, found: Found::default() }
    }

    /// Returns whether the tree is another than before.
    #[inline(never)]
    pub(crate) fn settle<A>(&mut self, page: &mut dyn Page<Action = A>) -> bool {
        self.scan(page);
        let Found { print, flags, focused, resized, .. } = self.found;
        let (is_new, focusable) = (flags & Node::NEW != 0, flags & Node::FOCUSABLE != 0);
        let reshaped = is_new | (print != self.shown.print);
        let unknown = is_new | reshaped & (print != self.shown.earlier_print);
        let refocus = reshaped & focusable
            | (flags & Node::WANTS_FOCUS != 0)
            | (focused != u16::from(focusable))
            | ((focusable & self.has_modal()) != (flags & Node::COVERED != 0));
        if refocus {
            self.restore_focus(page);
        }
        if unknown {
            self.renumber(page);
        }
        if unknown || resized {
            self.arrange(page);
        }
        if unknown || resized || refocus {
            self.scan(page);
        }
        if reshaped {
            // Widgets that are gone cannot say where they were. The shadow keeps this off the bus.
            self.damage.screen();
            let (shown, Found { print, count, last_serial, .. }) = (&mut *self.shown, &self.found);
            shown.earlier_print = core::mem::replace(&mut shown.print, *print);
            (shown.first, shown.count) = (last_serial.wrapping_sub(*count).wrapping_add(1), *count);
        }
        reshaped
    }

    pub(super) fn has_modal(&self) -> bool {
        self.found.flags & Node::MODAL != 0
    }

    /// Lets each widget that has changed catch up and report its damage. Where nothing has changed,
    /// this is the update's only pass.
    #[inline(never)]
    fn scan<A>(&mut self, page: &mut dyn Page<Action = A>) {
        self.found =
            Found { print: core::ptr::from_ref(self.context.theme()) as u32, ..Found::default() };
        self.found.print =
            mix(self.found.print, core::ptr::from_ref(self.context.language()) as u32);
        walk_page(page, self.damage.grid, self);
        self.found.print |= 1;
    }

    /// Gives the widgets numbers that no other tree has, and forgets what they measured.
    #[inline(never)]
    fn renumber<A>(&mut self, page: &mut dyn Page<Action = A>) {
        let next = &mut self.shown.next_serial;
        each_widget(page, self.damage.grid, |widget| {
            let node = widget.node();
            node.put(
                Node::NEW | Node::measured(Axis::Horizontal) | Node::measured(Axis::Vertical),
                false,
            );
            node.put(Node::CHANGED | Node::FRESH, true);
            (node.serial, *next) = (*next, next.wrapping_add(1));
        });
    }

    #[inline(never)]
    fn update<A>(&mut self, widget: &mut dyn Widget<A>) {
        let node = widget.node();
        let flags = node.flags;
        node.put(Node::CHANGED | Node::FRESH, false);
        self.context.enter(node);
        self.context.fresh = flags & Node::FRESH != 0;
        self.damage.enter(&node.area);
        if self.context.fresh {
            self.damage.all();
        }
        widget.update(&self.context, &mut self.damage);
        if self.damage.take_wake().is_some() {
            widget.node().change();
        }

        for &axis in &[Axis::Horizontal, Axis::Vertical] {
            if flags & Node::measured(axis) != 0 {
                let extent = widget.measure(axis, &self.context);
                self.found.resized |=
                    core::mem::replace(&mut widget.node().extent[axis as usize], extent) != extent;
            }
        }
    }
}

impl<A> Pass<A> for Walk<'_> {
    fn widget(&mut self, placement: &Placement, widget: &mut dyn Widget<A>) {
        let (node, found) = (widget.node(), &mut self.found);
        // The address tells pages apart even after the serial numbers have wrapped.
        let identity = core::ptr::from_ref(node) as u32 ^ u32::from(node.serial) << 16;
        found.print = mix(found.print ^ placement.print, identity);
        (found.count, found.last_serial) = (found.count.wrapping_add(1), node.serial);
        found.flags |= node.flags;
        if node.has_focus() {
            found.focused =
                found.focused.saturating_add(if node.has(Node::FOCUSABLE) { 1 } else { 2 });
        }
        if node.flags & (Node::CHANGED | Node::NEW) == Node::CHANGED {
            self.update(widget);
        }
    }

    fn enter(&mut self, placement: &Placement, group: &Group<'_>, _: &mut dyn Members<A>) -> bool {
        self.found.print =
            mix(self.found.print ^ placement.print, group.axis.map_or(2, |axis| axis as u32));
        true
    }

    fn leave(&mut self, _: &Group<'_>) {
        self.found.print = mix(self.found.print, 3);
    }
}
