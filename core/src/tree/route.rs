//! Takes a key to the widget that it is meant for, provided that the operator can see that widget.

use embedded_graphics::prelude::Point;

use super::builder::{Pass, ScrollTask, Spot};
use super::flags::Flags;
use super::glass::Change;
use super::handover::{Contenders, Handover};
use super::overlay::{Floats, cover_over, hidden_by};
use super::settle::Settled;
use super::sight::survey;
use super::updater::Updater;
use super::walk::{Position, Walk};
use super::widget::{Reply, Widget};
use crate::geometry::Rect;
use crate::input::Key;

/// Whether a widget may have a key.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Access {
    Open,
    /// The glass shows it, but not as it is now.
    Outdated,
    /// It is cut away, or scrolled out of view.
    OutOfSight,
    /// It is wholly covered. This is the uppermost cover.
    Under(Position),
}

/// One key, on its way through a settled page.
pub(super) struct Router<'a, 'w, 'u, A> {
    pub(super) walk: &'a mut Walk<'w, A>,
    pub(super) updater: &'a mut Updater<'u>,
    pub(super) settled: &'a mut Settled,
    pub(super) key: Key,
}

impl<A> Router<'_, '_, '_, A> {
    /// Returns the action that the key caused.
    pub(super) fn route(&mut self) -> Option<A> {
        let is_stale = self.settled.glass.has_redirected_since(self.updater.context.now());
        if !self.shows(Change::Modal) || (is_stale && self.key.chooses()) {
            return None;
        }
        survey(self.walk, &self.updater.context);
        let reply = match (self.settled.modal, self.key) {
            (Some(modal), _) => self.offer(modal),
            (None, Key::Soft(_) | Key::Tap(_)) if !self.shows(Change::Shape) => Reply::Used,
            (None, Key::Soft(_)) => self.offer_to_all(),
            (None, Key::Tap(dot)) => self.offer_at(dot),
            (None, _) => self.offer_to_holder(),
        };
        match reply {
            Reply::Action(action) => Some(action),
            Reply::Ignored if self.settled.modal.is_none() => self.shortcut().or_else(|| {
                self.move_focus();
                None
            }),
            _ => None,
        }
    }

    fn shows(&self, change: Change) -> bool {
        self.settled.glass.shows(change)
    }

    fn offer_to_holder(&mut self) -> Reply<A> {
        let Some(holder) = self.settled.focus.holder() else { return Reply::Ignored };
        if !self.shows(Change::Focus) {
            return Reply::Used;
        }
        if !self.shows(Change::FocusAhead) {
            // A knob that is turned fast runs on through a scrolling group.
            self.move_focus();
            return Reply::Used;
        }
        self.settled.focus.use_at(holder);
        self.offer(holder)
    }

    /// Offers a tap to the uppermost widget under it, which takes the focus if it can.
    fn offer_at(&mut self, dot: Point) -> Reply<A> {
        let mut tapped = None;
        self.walk.each(|position, spot, widget| {
            let is_cover = hidden_by(spot, widget, Floats::Count).contains(dot);
            let node = widget.node();
            let is_control = node.flags.any(Flags::FOCUSABLE) && node.flags.any(Flags::IN_SIGHT);
            if is_cover || (is_control && spot.in_view(node).contains(dot)) {
                tapped = Some((position, node.flags));
            }
        });
        match tapped {
            Some((position, flags)) if flags.any(Flags::FOCUSABLE) => {
                if self.access(position) != Access::Open {
                    return Reply::Used;
                }
                self.give_focus(position);
                self.deliver(position)
            }
            Some((position, flags)) if flags.any(Flags::FLOATS) => self.offer(position),
            _ => Reply::Ignored,
        }
    }

    /// Offers the key to each widget until one uses it.
    fn offer_to_all(&mut self) -> Reply<A> {
        let mut withheld = None;
        for position in (0..self.settled.roster.count()).map(Position) {
            match self.access(position) {
                // Such a widget gets only the keys that are aimed at what it hides.
                Access::Open if self.floating_box(position).is_some() => {}
                Access::Open => match self.deliver(position) {
                    Reply::Ignored => {}
                    reply => return reply,
                },
                Access::OutOfSight => {}
                _ if self.flags_of(position).can_hold_focus() => withheld = Some(position),
                _ => {}
            }
        }
        // The key may have been meant for that control, so it must not turn into a shortcut.
        withheld.map_or(Reply::Ignored, |position| self.offer(position))
    }

    /// Offers the key to one widget. A key that is withheld counts as used, so it does nothing else.
    fn offer(&mut self, position: Position) -> Reply<A> {
        match self.access(position) {
            Access::Open => self.deliver(position),
            Access::Under(cover) if self.flags_of(cover).any(Flags::FLOATS) => {
                match self.deliver(cover) {
                    Reply::Ignored => Reply::Used,
                    reply => reply,
                }
            }
            _ => Reply::Used,
        }
    }

    fn access(&mut self, position: Position) -> Access {
        let (flags, in_view) = self.look_at(position);
        let aim = match self.key {
            Key::Tap(dot) => in_view.intersection(Rect::new(dot.x, dot.y, 1, 1)),
            // The area of a floating widget is the whole screen, but only its box must show.
            _ => self.floating_box(position).unwrap_or(in_view),
        };
        if !flags.any(Flags::IN_SIGHT) || aim.is_empty() {
            return Access::OutOfSight;
        }
        if let Some(cover) = cover_over(self.walk, position, aim, Floats::Count) {
            return Access::Under(cover);
        }
        let accepts = matches!(self.key, Key::Enter | Key::Tap(_));
        let accepts_blindly = accepts && self.settled.glass.hides_keyed_changes();
        let chooses_unseen = self.key.chooses() && !flags.stage().is_seen();
        if accepts_blindly || chooses_unseen { Access::Outdated } else { Access::Open }
    }

    /// A widget's flags, and the part of it that is in view.
    fn look_at(&mut self, position: Position) -> (Flags, Rect) {
        let mut seen = (Flags::NONE, Rect::EMPTY);
        self.walk.at(position, |spot, widget| {
            let node = widget.node();
            seen = (node.flags, spot.in_view(node));
        });
        seen
    }

    fn flags_of(&mut self, position: Position) -> Flags {
        self.look_at(position).0
    }

    /// The dots that a floating widget hides, if any.
    fn floating_box(&mut self, position: Position) -> Option<Rect> {
        let mut hidden = Rect::EMPTY;
        self.walk.at(position, |_, widget| hidden = widget.hidden_dots());
        (!hidden.is_empty()).then_some(hidden)
    }

    fn deliver(&mut self, position: Position) -> Reply<A> {
        let mut reply = Reply::Ignored;
        self.walk.at(position, |_, widget| {
            let node = widget.node();
            // The focus only rests on such a widget. It may be a control that is disabled.
            if node.flags.any(Flags::SCROLL_STOP) && !matches!(self.key, Key::Soft(_)) {
                return;
            }
            self.updater.context.enter(node);
            let key = match self.key {
                Key::Tap(dot) => Key::Tap(dot - node.area.top_left()),
                key => key,
            };
            reply = widget.handle(key, &self.updater.context);
        });
        if !matches!(reply, Reply::Ignored) {
            self.settled.glass.note(Change::Keyed);
        }
        reply
    }

    /// A shortcut belongs to its screen, so it waits until the glass shows that.
    fn shortcut(&mut self) -> Option<A> {
        let mut shortcuts = Shortcuts { key: self.key, action: None };
        if self.shows(Change::Shape) {
            self.walk.pass(&mut shortcuts);
        }
        shortcuts.action
    }

    fn move_focus(&mut self) {
        let Settled { focus, roster, .. } = &*self.settled;
        let target = focus.target_of(self.key, &mut Contenders { walk: self.walk, roster });
        let Some(target) = target else { return };
        let (flags, in_view) = self.look_at(target);
        let is_on_glass =
            self.shows(Change::Shape) && flags.stage().is_seen() && !in_view.is_empty();
        self.give_focus(target);
        if !is_on_glass {
            self.settled.glass.note(Change::FocusAhead);
        }
    }

    fn give_focus(&mut self, position: Position) {
        let Settled { focus, glass, roster, .. } = &mut *self.settled;
        focus.use_at(position);
        glass.note(Change::Keyed);
        glass.dismiss(Change::FocusAhead);
        let handover =
            Handover { holder: Some(position), is_behind_modal: false, keeps_requests: false };
        handover.carry_out(self.walk, self.updater, roster);
    }
}

/// Finds the shortcut for a key that no widget has used.
struct Shortcuts<A> {
    key: Key,
    action: Option<A>,
}

impl<A> Pass<A> for Shortcuts<A> {
    fn widget(&mut self, _: &Spot, _: &mut dyn Widget<A>) {}

    fn shortcut(&mut self, key: Key, action: A) {
        if key == self.key {
            self.action = Some(action);
        }
    }

    fn scroll_task(&mut self) -> Option<ScrollTask<'_>> {
        Some(ScrollTask::Take(self.key))
    }
}
