//! The operator's side of a UI: keys, and the time between them.

use super::Ui;
use crate::geometry::Grid;
use crate::input::Key;
use crate::memory::Memory;
use crate::time::Millis;
use crate::tree::Page;

impl<M: Memory> Ui<M> {
    /// Takes a key that came at `now` to the page, and returns the action that it caused.
    ///
    /// A key acts only on what is on the glass. It is dropped if it would act on a screen, dialog
    /// or widget that no update has shown yet.
    pub fn handle_at<P: Page>(&mut self, page: &mut P, key: Key, now: Millis) -> Option<P::Action> {
        let (shown, damage, _) = self.page_side();
        shown.handle(page, on_page(key, damage.grid), Some(now), damage)
    }

    /// Like [`handle_at`](Self::handle_at), for a key whose time is not known. It gets that of the
    /// latest update, so how much a quick knob speeds up depends on how often you update.
    pub fn handle<P: Page>(&mut self, page: &mut P, key: Key) -> Option<P::Action> {
        let (shown, damage, _) = self.page_side();
        shown.handle(page, on_page(key, damage.grid), None, damage)
    }

    /// Milliseconds since the last key, as of the latest update. To act after a certain time,
    /// see [`Page::watch_idle`].
    pub const fn idle_time(&self) -> u32 {
        self.state.shown.keypad.idle_ms()
    }

    /// Makes the UI [doze](Self::is_dozing) when no key has come for this many milliseconds.
    /// Zero switches that off.
    pub const fn set_doze_after(&mut self, milliseconds: u32) {
        self.state.shown.keypad.set_doze_after(milliseconds);
        self.state.shown.ask_for_update();
    }

    /// Whether the next key will only wake the UI, and do nothing else. Dim the backlight meanwhile.
    pub fn is_dozing(&self) -> bool {
        self.state.shown.keypad.is_dozing()
    }

    /// Sets whether the keypad is locked. No key then reaches the page, not even an alarm, but each
    /// still ends the [idle time](Self::idle_time).
    pub const fn set_locked(&mut self, locked: bool) {
        self.state.shown.keypad.set_locked(locked);
    }

    /// Whether the keypad is locked.
    pub const fn is_locked(&self) -> bool {
        self.state.shown.keypad.is_locked()
    }
}

/// A touch panel is turned with the glass, and the page is not.
fn on_page(key: Key, grid: &Grid) -> Key {
    match key {
        Key::Tap(dot) => Key::Tap(grid.dot_of_page(dot)),
        key => key,
    }
}
