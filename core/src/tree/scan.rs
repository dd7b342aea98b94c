//! The pass that finds what has changed. Where nothing has, it is an update's only pass.

use super::builder::{Group, Members, Pass, ScrollTask, Spot};
use super::flags::Flags;
use super::glass::Glass;
use super::node::Node;
use super::roster::Identity;
use super::stage::Stage;
use super::updater::Updater;
use super::walk::{Position, Walk};
use super::widget::Widget;
use crate::geometry::Axis;
use crate::layout::Fingerprint;
use crate::time::Millis;

/// Why a page is being settled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Occasion {
    Update,
    /// An update whose clock reads earlier than the last. The times that widgets wait for are void.
    ClockSetBack,
    /// Only widgets that take keys catch up. The others wait for an update, which brings the time:
    /// one that began to move by the clock of the last update would skip ahead.
    Key,
}

/// What a scan has found.
pub(super) struct Found {
    pub(super) tree: Identity,
    /// The flags that any node has, apart from [plain](Flags::are_plain) ones.
    pub(super) flags: Flags,
    pub(super) needs_layout: bool,
    /// The last of the modal widgets.
    pub(super) modal: Option<Position>,
    /// The earliest time that a widget has asked for.
    pub(super) wake: Option<Millis>,
    /// The sum of the nodes' addresses. It tells trees apart even after the serial numbers have wrapped.
    addresses: u32,
    can_hold_focus: bool,
    holders: u16,
    holder_is_unfit: bool,
}

impl Found {
    const NOTHING: Self = Self {
        tree: Identity::NONE,
        flags: Flags::NONE,
        needs_layout: false,
        modal: None,
        wake: None,
        addresses: 0,
        can_hold_focus: false,
        holders: 0,
        holder_is_unfit: false,
    };

    /// Whether exactly one fit widget has the focus, if there is any, and none is asking for it.
    pub(super) fn is_focus_in_order(&self) -> bool {
        let is_behind_modal = self.holders > 0 && self.modal.is_some();
        self.holders == u16::from(self.can_hold_focus)
            && !self.holder_is_unfit
            && !self.flags.any(Flags::WANTS_FOCUS)
            && self.flags.any(Flags::BEHIND_MODAL) == is_behind_modal
    }

    fn add(&mut self, spot: &Spot, node: &Node) {
        let tree = &mut self.tree;
        tree.shape = tree.shape.with_both(spot.placement.print(), node.serial.into());
        tree.first = node.serial.wrapping_sub(tree.count);
        tree.count = tree.count.wrapping_add(1);
        self.addresses = self.addresses.wrapping_add(address(node));
    }

    /// A new widget has no number yet. One that is made inside `visit` has no steady address either.
    fn add_new(&mut self, spot: &Spot) {
        let tree = &mut self.tree;
        tree.shape = tree.shape.with_both(spot.placement.print(), Mark::NewWidget as u32);
        tree.count = tree.count.wrapping_add(1);
    }

    /// Notes the flags of the widget that is added next.
    fn note(&mut self, flags: Flags) {
        self.flags.insert(flags);
        self.can_hold_focus |= flags.can_hold_focus();
        if flags.any(Flags::FOCUSED) {
            self.holders = self.holders.wrapping_add(1);
            self.holder_is_unfit |= !flags.can_hold_focus();
        }
        if flags.any(Flags::MODAL) {
            self.modal = Some(Position(self.tree.count));
        }
    }
}

/// Stands for a part of the tree in its fingerprint. No serial number is as large.
enum Mark {
    Row = 1 << 16,
    Column,
    Overlay,
    EndOfGroup,
    NewWidget,
}

fn address<T>(item: &T) -> u32 {
    core::ptr::from_ref(item).addr() as u32
}

/// Lets each widget that has changed catch up and report its damage, and takes stock of the tree.
// Out of line, so that its stack does not lie under that of the layout.
#[inline(never)]
pub(super) fn scan<A>(
    walk: &mut Walk<'_, A>,
    updater: &mut Updater<'_>,
    glass: &mut Glass,
    occasion: Occasion,
) -> Found {
    let (theme, language) = (updater.context.theme(), updater.context.language());
    let mut scan = Scan { found: Found::NOTHING, occasion, updater, glass };
    let style = Fingerprint::EMPTY.with(address(theme)).with(address(language));
    walk.pass(&mut scan);
    scan.glass.scan_done();
    scan.found.tree.whole = style.with_both(scan.found.tree.shape, scan.found.addresses);
    scan.found
}

struct Scan<'a, 'u> {
    updater: &'a mut Updater<'u>,
    glass: &'a mut Glass,
    occasion: Occasion,
    found: Found,
}

impl Scan<'_, '_> {
    /// Sees to a widget that is not at rest, or takes keys.
    // Out of line, it costs the widgets that are at rest no instructions.
    #[inline(never)]
    fn attend<A>(&mut self, spot: &Spot, widget: &mut dyn Widget<A>) {
        let flags = widget.node().flags;
        if flags.any(Flags::NEW) {
            self.found.flags.insert(flags);
            return self.found.add_new(spot);
        }
        if flags.any(Flags::UNSEEN) {
            self.catch_up_with_glass(widget);
        }
        if self.is_due(widget.node()) {
            self.updater.update(widget);
            self.measure_again(widget);
            // The focus and the stops of scrolling groups were settled by what it was before.
            let is_focusable = widget.node().flags.any(Flags::FOCUSABLE);
            self.found.needs_layout |= is_focusable != flags.any(Flags::FOCUSABLE);
        }
        let node = widget.node();
        let has_reported = self.is_its_turn(node) || !node.flags.any(Flags::CHANGED);
        if node.flags.stage() == Stage::Made && has_reported {
            node.flags.set_stage(Stage::Settled);
        }
        if node.flags.any(Flags::WAKES) {
            self.found.wake = Some(node.wake.earlier(self.found.wake.unwrap_or(node.wake)));
        }
        self.found.note(node.flags);
        self.found.add(spot, node);
    }

    fn catch_up_with_glass<A>(&mut self, widget: &mut dyn Widget<A>) {
        let flags = &mut widget.node().flags;
        flags.set_stage(self.glass.caught_up(flags.stage()));
        if flags.stage().is_seen() {
            if flags.any(Flags::FOCUSED | Flags::MODAL) {
                self.glass.note_redirection();
            }
            widget.appeared_at(self.glass.shown_at());
        }
    }

    fn is_its_turn(&self, node: &Node) -> bool {
        self.occasion != Occasion::Key || node.flags.any(Flags::FOCUSABLE | Flags::MODAL)
    }

    fn is_due(&self, node: &Node) -> bool {
        let now = self.updater.context.now();
        let is_time = now.has_reached(node.wake) || self.occasion == Occasion::ClockSetBack;
        let wakes = node.flags.any(Flags::WAKES) && is_time;
        (wakes || node.flags.any(Flags::CHANGED)) && self.is_its_turn(node)
    }

    /// Asks again for those sizes that the layout depends on.
    fn measure_again<A>(&mut self, widget: &mut dyn Widget<A>) {
        for axis in [Axis::Horizontal, Axis::Vertical] {
            let Some(earlier) = widget.node().extent[axis as usize] else { continue };
            let extent = widget.measure(axis, &self.updater.context);
            if extent != earlier {
                widget.node().extent[axis as usize] = Some(extent);
                self.found.needs_layout = true;
            }
        }
    }
}

impl<A> Pass<A> for Scan<'_, '_> {
    fn widget(&mut self, spot: &Spot, widget: &mut dyn Widget<A>) {
        let node = widget.node();
        if node.flags.are_plain() {
            self.found.add(spot, node);
        } else {
            self.attend(spot, widget);
        }
    }

    fn enter(&mut self, spot: &Spot, group: &Group<'_>, _: &mut dyn Members<A>) -> bool {
        let mark = match group.axis {
            Some(Axis::Horizontal) => Mark::Row,
            Some(Axis::Vertical) => Mark::Column,
            None => Mark::Overlay,
        };
        let shape = &mut self.found.tree.shape;
        *shape = shape.with_both(spot.placement.print(), mark as u32);
        true
    }

    fn leave(&mut self) {
        let shape = &mut self.found.tree.shape;
        *shape = shape.with(Mark::EndOfGroup as u32);
    }

    fn scroll_task(&mut self) -> Option<ScrollTask<'_>> {
        Some(ScrollTask::FollowFocus { needs_layout: &mut self.found.needs_layout })
    }
}
