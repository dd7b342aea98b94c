//! Takes a key to the widget that it is meant for.

use super::{Node, Page, Pass, Reply, Walk, Widget, each_widget, walk_page};
use crate::Key;
use crate::layout::Placement;

/// Who could take a key. Widgets are named by their serial numbers.
#[derive(Default)]
struct Takers {
    modal: Option<u16>,
    /// The uppermost focusable widget under a tap, and its index among the focusable ones.
    tapped: Option<(u16, u16)>,
    /// The same for the widget with the focus.
    focused: Option<(u16, u16)>,
    focusable: u16,
}

impl Walk<'_> {
    /// Routes `key` through a settled page.
    pub(crate) fn route<A>(&mut self, page: &mut dyn Page<Action = A>, key: Key) -> Option<A> {
        let takers = self.takers(page, key);
        let reply = match (key, takers.modal) {
            (_, Some(modal)) => self.offer(page, key, Some(modal)),
            (Key::Soft(_), _) => self.offer(page, key, None),
            (Key::Tap(_), _) => takers.tapped.map_or(Reply::Ignored, |(serial, index)| {
                self.give_focus(page, index);
                self.offer(page, key, Some(serial))
            }),
            _ => takers
                .focused
                .map_or(Reply::Ignored, |(serial, _)| self.offer(page, key, Some(serial))),
        };
        match reply {
            Reply::Action(action) => return Some(action),
            Reply::Ignored if takers.modal.is_none() => {}
            _ => return None,
        }

        let mut shortcuts = Shortcuts { key, action: None };
        walk_page(page, self.damage.grid, &mut shortcuts);
        if let (None, Some((_, index))) = (&shortcuts.action, takers.focused) {
            let next = match key.travel().or(key.sideways()) {
                Some(step) => index.saturating_add_signed(step as i16).min(takers.focusable - 1),
                // The way out of a long list, for those who have only an encoder.
                None if key == Key::Back => 0,
                None => index,
            };
            self.give_focus(page, next);
        }
        shortcuts.action
    }

    fn takers<A>(&self, page: &mut dyn Page<Action = A>, key: Key) -> Takers {
        let mut takers = Takers::default();
        each_widget(page, self.damage.grid, |widget| {
            let node = widget.node();
            if node.has(Node::MODAL) {
                takers.modal = Some(node.serial);
            }
            if node.has(Node::FOCUSABLE) {
                if matches!(key, Key::Tap(at) if node.area.contains(at)) {
                    takers.tapped = Some((node.serial, takers.focusable));
                }
                if node.has_focus() {
                    takers.focused = Some((node.serial, takers.focusable));
                }
                takers.focusable = takers.focusable.saturating_add(1);
            }
        });
        takers
    }

    /// Offers `key` to one widget, or to each until one uses it.
    fn offer<A>(
        &mut self,
        page: &mut dyn Page<Action = A>,
        key: Key,
        only: Option<u16>,
    ) -> Reply<A> {
        let mut reply = Reply::Ignored;
        each_widget(page, self.damage.grid, |widget| {
            let node = widget.node();
            if matches!(reply, Reply::Ignored) && only.is_none_or(|serial| serial == node.serial) {
                self.context.enter(node);
                let key = match key {
                    Key::Tap(at) if node.area.contains(at) => Key::Tap(at - node.area.top_left()),
                    Key::Tap(_) => return,
                    key => key,
                };
                reply = widget.handle(key, &self.context);
            }
        });
        reply
    }
}

struct Shortcuts<A> {
    key: Key,
    action: Option<A>,
}

impl<A> Pass<A> for Shortcuts<A> {
    fn widget(&mut self, _: &Placement, _: &mut dyn Widget<A>) {}

    fn shortcut(&mut self, key: Key, action: A) {
        if key == self.key {
            self.action = Some(action);
        }
    }
}
