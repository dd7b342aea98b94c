//! [`Shown`], through which the UI works the tree.

use super::context::Context;
use super::flags::Flags;
use super::glass::Change;
use super::page::Page;
use super::route::Router;
use super::scan::Occasion;
use super::settle::Settled;
use super::updater::Updater;
use super::walk::{Root, Walk};
use crate::canvas::Damage;
use crate::input::{Key, Keypad};
use crate::time::Millis;

/// What the UI remembers of the page that the panel shows, and of its operator.
pub(crate) struct Shown {
    settled: Settled,
    pub(crate) keypad: Keypad,
    /// The time of the latest update.
    now: Millis,
    /// When the page needs the next one, apart from frames that are waiting.
    due: Option<Millis>,
}

impl Shown {
    pub(crate) const NOTHING: Self =
        Self { settled: Settled::NOTHING, keypad: Keypad::NEW, now: Millis(0), due: None };

    /// Notes that the panel is started anew, and may have another size.
    pub(crate) fn forget(&mut self) {
        self.settled.roster.forget_layouts();
        self.settled.glass.clear();
    }

    /// Lets the widgets that have changed report their damage. Returns whether the tree is another
    /// than at the last call.
    pub(crate) fn settle<A>(
        &mut self,
        page: &mut dyn Page<Action = A>,
        now: Millis,
        damage: Damage<'_>,
    ) -> bool {
        let runs_on = now.has_reached(self.now);
        let occasion = if runs_on { Occasion::Update } else { Occasion::ClockSetBack };
        self.now = now;
        let idle_due = self.keypad.watch(now, |idle| page.watch_idle(idle));

        let grid = damage.grid;
        let context = Context::new(grid, page.theme(), page.language(), now);
        let walk = &mut Walk { members: &mut Root(page), grid };
        let found = self.settled.settle(walk, &mut Updater { context, damage }, occasion);
        self.settled.glass.note(Change::Any);

        let widgets_due = if found.flags.any(Flags::CHANGED) { Some(now) } else { found.wake };
        self.due = match (widgets_due, idle_due) {
            (Some(one), Some(other)) => Some(one.earlier(other)),
            (one, other) => one.or(other),
        };
        core::mem::take(&mut self.settled.is_reshaped)
    }

    /// Takes a key to the page. One with no `time` of its own has that of the latest update.
    pub(crate) fn handle<A>(
        &mut self,
        page: &mut dyn Page<Action = A>,
        key: Key,
        time: Option<Millis>,
        damage: Damage<'_>,
    ) -> Option<A> {
        self.ask_for_update();
        let is_admitted = self.keypad.admit(time);
        if !is_admitted || self.settled.glass.shows_nothing() {
            return None;
        }
        let grid = damage.grid;
        let context = Context::new(grid, page.theme(), page.language(), self.now);
        let updater = &mut Updater { context, damage };
        let walk = &mut Walk { members: &mut Root(page), grid };
        self.settled.settle(walk, updater, Occasion::Key);
        updater.context.set_now(time.unwrap_or(self.now));
        Router { walk, updater, settled: &mut self.settled, key }.route()
    }

    /// A frame begins. It holds all that has been settled so far.
    pub(crate) fn frame_begun(&mut self) {
        self.settled.glass.frame_begun();
    }

    /// The frame that began last is on the glass.
    pub(crate) fn frame_shown(&mut self) {
        self.settled.glass.frame_shown(self.now);
    }

    /// The frame that began last will not reach the glass.
    pub(crate) fn frame_failed(&mut self) {
        self.settled.glass.frame_failed();
    }

    /// The display is off, so no key acts until another frame has been shown.
    pub(crate) fn hide(&mut self) {
        self.settled.glass.switch_off();
    }

    /// Makes the next update due at once.
    pub(crate) const fn ask_for_update(&mut self) {
        self.due = Some(self.now);
    }

    /// When the page needs its next update. At once is the time of the latest.
    pub(crate) fn next_update(&self) -> Option<Millis> {
        if self.settled.glass.is_behind() { Some(self.now) } else { self.due }
    }
}
