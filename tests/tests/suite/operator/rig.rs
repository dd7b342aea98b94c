//! A UI that updates only when it is told to, on a panel that can fail.

use t6963c_ui::prelude::*;
use t6963c_ui::{Backend, Flush, Full, Op};
use t6963c_ui_simulator::emulator::{Emulator, Picture};

pub(super) const SMALL: Panel = Panel::BOLYMIN_12864;

struct Display {
    driver: Driver<Emulator>,
    /// The steps that it takes before it fails.
    lasts: usize,
}

impl Backend for Display {
    type Error = &'static str;

    fn panel(&self) -> &Panel {
        Backend::panel(&self.driver)
    }

    fn send(&mut self, op: Op<'_>) -> Result<(), Self::Error> {
        self.lasts = self.lasts.checked_sub(1).ok_or("unplugged")?;
        Backend::send(&mut self.driver, op).unwrap();
        Ok(())
    }
}

pub(super) struct Rig<P> {
    pub(super) page: P,
    pub(super) ui: Box<Ui<Full<20>>>,
    pub(super) now: Millis,
    display: Display,
}

impl<P: Page> Rig<P> {
    /// One that has not yet made an update.
    pub(super) fn blank(page: P, panel: Panel) -> Self {
        let display =
            Display { driver: Driver::new(Emulator::new(panel), panel), lasts: usize::MAX };
        Self { page, ui: Box::new(Ui::full()), now: Millis(0), display }
    }

    /// One that shows `page` on 128×64 dots.
    pub(super) fn showing(page: P) -> Self {
        let mut rig = Self::blank(page, SMALL);
        rig.update();
        rig
    }

    /// Returns whether anything was written.
    pub(super) fn update(&mut self) -> bool {
        assert_eq!(self.update_within(usize::MAX), Flush::Done);
        !self.display.driver.bus().log().is_empty()
    }

    pub(super) fn update_at(&mut self, milliseconds: u32) -> bool {
        self.now = Millis(milliseconds);
        self.update()
    }

    pub(super) fn update_within(&mut self, budget: usize) -> Flush {
        self.display.driver.bus_mut().clear_log();
        self.ui.update_within(&mut self.page, self.now, &mut self.display, budget).unwrap()
    }

    /// An update on a panel that fails after this many steps. Returns whether it got that far.
    pub(super) fn fail_after(&mut self, steps: usize) -> bool {
        self.display.lasts = steps;
        let outcome = self.ui.update(&mut self.page, self.now, &mut self.display);
        self.display.lasts = usize::MAX;
        outcome.is_err()
    }

    pub(super) fn press(&mut self, key: Key) -> Option<P::Action> {
        self.ui.handle_at(&mut self.page, key, self.now)
    }

    /// Presses keys with no update between them, and returns their actions.
    pub(super) fn keys(&mut self, keys: &[Key]) -> Vec<P::Action> {
        keys.iter().filter_map(|&key| self.press(key)).collect()
    }

    pub(super) fn picture(&mut self) -> Picture {
        self.display.driver.bus_mut().set_blink_shown(!self.now.hides_blink());
        self.display.driver.bus().picture()
    }
}

/// A page from some widgets and a function.
#[derive(Clone)]
pub(super) struct Of<S>(pub(super) S, pub(super) fn(&mut S, &mut Tree<u8>));

impl<S> Page for Of<S> {
    type Action = u8;

    fn visit(&mut self, tree: &mut Tree<u8>) {
        (self.1)(&mut self.0, tree);
    }
}

/// Buttons whose actions count from 0.
pub(super) fn buttons<const N: usize>() -> [Button<u8>; N] {
    const NAMES: [&str; 12] = [
        "Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten",
        "Last",
    ];
    std::array::from_fn(|index| Button::new(index as u8, NAMES[index]))
}

pub(super) fn add_all<W: Widget<u8>>(widgets: &mut [W], tree: &mut Tree<u8>) {
    widgets.iter_mut().for_each(|widget| tree.add(widget));
}

pub(super) fn tap(x: i32, y: i32) -> Key {
    Key::Tap(Point::new(x, y))
}
