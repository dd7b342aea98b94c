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
    /// Only widgets that take keys catch up. The others wait for an update, which brings the time:
    /// one that began to move by the clock of the last update would skip ahead.
    Key,
}

/// What a scan has found.
#[derive(Default)]
pub(super) struct Found {
    pub(super) tree: Identity,
    /// The flags that any node has.
    pub(super) flags: Flags,
    pub(super) needs_layout: bool,
    /// The last of the modal widgets.
    pub(super) modal: Option<Position>,
    /// The earliest time that a widget has asked for.
    pub(super) wake: Option<Millis>,
    can_hold_focus: bool,
    holders: u16,
    holder_is_unfit: bool,
}

impl Found {
    /// Whether exactly one fit widget has the focus, if there is any, and none is asking for it.
    pub(super) fn is_focus_in_order(&self) -> bool {
        let is_behind_modal = self.holders > 0 && self.modal.is_some();
        self.holders == u16::from(self.can_hold_focus)
            && !self.holder_is_unfit
            && !self.flags.any(Flags::WANTS_FOCUS)
            && self.flags.any(Flags::BEHIND_MODAL) == is_behind_modal
    }

    fn add(&mut self, spot: &Spot, node: &Node) {
        let position = self.tree.count;
        self.tree.count = position.saturating_add(1);
        self.tree.shape = self.tree.shape.and(spot.placement.print());
        self.flags.insert(node.flags);
        if node.flags.any(Flags::NEW) {
            // It has no number yet. One that is made inside `visit` has no steady address either.
            self.tree.shape = self.tree.shape.with(Mark::NewWidget as u32);
            return;
        }
        self.tree.shape = self.tree.shape.with(node.serial.into());
        self.tree.setting = self.tree.setting.with(address(node));
        self.tree.first = node.serial.wrapping_sub(position);
        if node.flags.any(Flags::FOCUSABLE | Flags::SCROLL_STOP | Flags::FOCUSED | Flags::MODAL) {
            self.add_key_taker(Position(position), node.flags);
        }
    }

    fn add_key_taker(&mut self, position: Position, flags: Flags) {
        self.can_hold_focus |= flags.can_hold_focus();
        if flags.any(Flags::FOCUSED) {
            self.holders = self.holders.saturating_add(1);
            self.holder_is_unfit |= !flags.can_hold_focus();
        }
        if flags.any(Flags::MODAL) {
            self.modal = Some(position);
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
pub(super) fn scan<A>(
    walk: &mut Walk<'_, A>,
    updater: &mut Updater<'_>,
    glass: &mut Glass,
    occasion: Occasion,
) -> Found {
    let mut found = Found::default();
    let (theme, language) = (updater.context.theme(), updater.context.language());
    found.tree.setting = Fingerprint::EMPTY.with(address(theme)).with(address(language));
    walk.pass(&mut Scan { updater, glass, occasion, found: &mut found });
    glass.scan_done();
    found
}

struct Scan<'a, 'u> {
    updater: &'a mut Updater<'u>,
    glass: &'a mut Glass,
    occasion: Occasion,
    found: &'a mut Found,
}

impl Scan<'_, '_> {
    /// Sees to a widget that is not at rest.
    fn attend<A>(&mut self, widget: &mut dyn Widget<A>) {
        if widget.node().flags.any(Flags::UNSEEN) {
            self.catch_up_with_glass(widget);
        }
        if self.is_due(widget.node()) {
            self.updater.update(widget);
            self.measure_again(widget);
        }
        let node = widget.node();
        let has_reported = self.is_its_turn(node) || !node.flags.any(Flags::CHANGED);
        if node.flags.stage() == Stage::Made && has_reported {
            node.flags.set_stage(Stage::Settled);
        }
        if node.flags.any(Flags::WAKES) {
            self.found.wake = Some(node.wake.earlier(self.found.wake.unwrap_or(node.wake)));
        }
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
        self.occasion == Occasion::Update || node.flags.any(Flags::FOCUSABLE | Flags::MODAL)
    }

    fn is_due(&self, node: &Node) -> bool {
        let now = self.updater.context.now();
        let wakes = node.flags.any(Flags::WAKES) && now.has_reached(node.wake);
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
        let is_at_rest = !node.flags.any(Flags::CHANGED | Flags::WAKES | Flags::UNSEEN);
        if is_at_rest || node.flags.any(Flags::NEW) {
            return self.found.add(spot, node);
        }
        self.attend(widget);
        self.found.add(spot, widget.node());
    }

    fn enter(&mut self, spot: &Spot, group: &Group<'_>, _: &mut dyn Members<A>) -> bool {
        let mark = match group.axis {
            Some(Axis::Horizontal) => Mark::Row,
            Some(Axis::Vertical) => Mark::Column,
            None => Mark::Overlay,
        };
        let shape = &mut self.found.tree.shape;
        *shape = shape.and(spot.placement.print()).with(mark as u32);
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
