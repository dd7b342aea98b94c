//! The operator's side of a UI.

use super::Ui;
use crate::input::Key;
use crate::memory::Memory;
use crate::time::Millis;
use crate::tree::Page;

impl<M: Memory> Ui<M> {
    /// Takes a key to the page, and returns the action that it caused.
    pub fn handle<P: Page>(&mut self, page: &mut P, key: Key) -> Option<P::Action> {
        let (shown, damage, now) = self.page_side();
        shown.handle(page, key, now, damage)
    }

    /// Like [`handle`](Self::handle), for a key that came at `now`.
    pub fn handle_at<P: Page>(&mut self, page: &mut P, key: Key, now: Millis) -> Option<P::Action> {
        let (shown, damage, _) = self.page_side();
        shown.handle(page, key, now, damage)
    }
}
