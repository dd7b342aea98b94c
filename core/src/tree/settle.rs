//! Brings a page up to date: finds what changed, and redoes focus and layout where it must.

use super::{Context, Group, Members, Node, Page, Pass, Tree, Widget, each_widget, mix, walk_page};
use crate::geometry::{Axis, Grid};
use crate::layout::Placement;
use crate::{Damage, Millis, Theme};

/// What the UI remembers of the tree that the panel shows.
pub(crate) struct Shown {
    /// A fingerprint of the tree's shape and theme.
    print: u32,
    /// The serial number of its first widget.
    first: u16,
    count: u16,
    /// Which of the focusable widgets has the focus.
    pub(super) focus: u16,
}

impl Shown {
    pub(crate) const NOTHING: Self = Self { print: 0, first: 0, count: 0, focus: 0 };

    pub(crate) fn forget(&mut self) {
        self.print = 0;
    }

    pub(super) fn holds(&self, node: &Node) -> bool {
        !node.has(Node::NEW) && node.serial.wrapping_sub(self.first) < self.count
    }
}

/// What every pass that may change widgets works with.
pub(crate) struct Walk<'a> {
    pub(super) shown: &'a mut Shown,
    pub(super) context: Context,
    pub(super) damage: Damage<'a>,
}

impl<'a> Walk<'a> {
    pub(crate) fn new(
        shown: &'a mut Shown,
        damage: Damage<'a>,
        theme: &'static Theme,
        now: Millis,
    ) -> Self {
        Self { shown, context: Context::new(damage.grid, theme, now), damage }
    }

    /// Returns whether the tree has another shape than before.
    pub(crate) fn settle<A>(&mut self, page: &mut dyn Page<Action = A>) -> bool {
        let print = core::ptr::from_ref(self.context.theme()) as u32;
        let mut scan = Scan { serial: self.shown.first, walk: self, print, found: 0, focused: 0 };
        walk_page(page, &mut scan);
        let Scan { print, serial, found, focused, .. } = scan;

        let reshaped = found & Node::NEW != 0 || print | 1 != self.shown.print;
        if reshaped
            || found & Node::WANTS_FOCUS != 0
            || focused != u16::from(found & Node::FOCUSABLE != 0)
        {
            self.restore_focus(page);
        }
        if reshaped {
            // Widgets that are gone cannot say where they were. The shadow keeps this off the bus.
            self.damage.screen();
            let first = self.shown.first.wrapping_add(self.shown.count);
            *self.shown = Shown {
                print: print | 1,
                first,
                count: serial.wrapping_sub(self.shown.first),
                ..*self.shown
            };
            let mut serial = first;
            each_widget(page, self.context.grid, &mut |widget| {
                let node = widget.node();
                node.put(
                    Node::NEW | Node::measured(Axis::Horizontal) | Node::measured(Axis::Vertical),
                    false,
                );
                node.put(Node::STALE, true);
                (node.serial, serial) = (serial, serial.wrapping_add(1));
            });
        }
        if reshaped || found & Node::STALE != 0 {
            self.arrange(page);
        }
        reshaped
    }

    /// Lets a widget catch up with its changes and report their damage.
    #[inline(never)]
    pub(super) fn update<A>(&mut self, widget: &mut dyn Widget<A>, fresh: bool) {
        self.context.fresh = fresh;
        let node = widget.node();
        node.put(Node::CHANGED | Node::STALE, false);
        self.context.enter(node);
        self.damage.area = node.area;
        widget.update(&self.context, &mut self.damage);
    }

    /// Returns whether the layout depends on an extent that has changed.
    fn remeasure<A>(&mut self, widget: &mut dyn Widget<A>) -> bool {
        let mut resized = false;
        for &axis in &[Axis::Horizontal, Axis::Vertical] {
            if widget.node().has(Node::measured(axis)) {
                let extent = widget.measure(axis, &self.context);
                resized |=
                    core::mem::replace(&mut widget.node().extent[axis as usize], extent) != extent;
            }
        }
        resized
    }
}

/// The one pass of an update in which nothing has changed.
struct Scan<'a, 'w> {
    walk: &'a mut Walk<'w>,
    print: u32,
    serial: u16,
    /// The flags of all nodes. `NEW` also stands for a stranger, and `STALE` for a new size.
    found: u16,
    focused: u16,
}

impl<A> Pass<A> for Scan<'_, '_> {
    fn widget(&mut self, placement: &Placement, widget: &mut dyn Widget<A>) {
        let node = widget.node();
        // The address tells pages apart even after the serial numbers have wrapped.
        self.print = mix(self.print ^ placement.print, core::ptr::from_ref(node) as u32);
        let flags = if node.serial == self.serial { node.flags } else { node.flags | Node::NEW };
        self.serial = self.serial.wrapping_add(1);
        self.found |= flags;
        if flags & Node::FOCUSED != 0 {
            // A widget that can no longer take the focus spoils the count.
            self.focused =
                self.focused.saturating_add(if flags & Node::FOCUSABLE != 0 { 1 } else { 2 });
        }
        if flags & (Node::CHANGED | Node::NEW) == Node::CHANGED {
            if self.walk.remeasure(widget) {
                self.found |= Node::STALE;
            }
            self.walk.update(widget, false);
        }
    }

    fn group(&mut self, placement: &Placement, group: &Group<'_>, members: Members<'_, A>) {
        self.print =
            mix(self.print ^ placement.print, group.axis.map_or(3, |axis| axis as u32 + 1));
        Tree::walk(self, group, members);
        self.print = mix(self.print, 4);
    }

    fn grid(&self) -> Grid {
        self.walk.context.grid
    }
}
