//! When no key comes, go home and dim the backlight. The keypad can be locked too.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Error, Simulator};

const GO_HOME_MS: u32 = 10_000;
const DOZE_MS: u32 = 30_000;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Action {
    Setup,
    Pump,
}

struct Pool {
    shows_setup: bool,
    setup: Button<Action>,
    pump: Toggle<Action>,
}

impl Page for Pool {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        if self.shows_setup { tree.add(&mut self.pump) } else { tree.add(&mut self.setup) }
    }

    fn watch_idle(&mut self, idle: &mut Idle) {
        if idle.has_lasted(GO_HOME_MS) {
            self.shows_setup = false;
        }
    }
}

fn simulator() -> Simulator<Pool> {
    let page = Pool {
        shows_setup: false,
        setup: Button::new(Action::Setup, "Setup"),
        pump: Toggle::new(Action::Pump, "Pump"),
    };
    let mut simulator = Simulator::new(page)
        .on(Panel::BOLYMIN_12864)
        .on_action(|page, action| page.shows_setup |= action == Action::Setup);
    // Firmware dims its backlight while `ui.is_dozing()`.
    simulator.ui_mut().set_doze_after(DOZE_MS);
    simulator
}

fn main() -> Result<(), Error> {
    simulator().preview("inactivity")
}

#[test]
fn it_goes_home_and_then_dozes_until_a_key_wakes_it() {
    let mut simulator = simulator();
    simulator.press(Key::Enter);
    simulator.advance(GO_HOME_MS - 1);
    simulator.assert_text("Pump");
    simulator.advance(1);
    simulator.assert_text("Setup");

    simulator.advance(DOZE_MS - GO_HOME_MS);
    assert!(simulator.ui().is_dozing());
    assert_eq!(simulator.press(Key::Enter), None);
    assert_eq!(simulator.press(Key::Enter), Some(Action::Setup));
}

#[test]
fn a_locked_keypad_does_nothing() {
    let mut simulator = simulator();
    simulator.ui_mut().set_locked(true);
    assert_eq!(simulator.press(Key::Enter), None);
    simulator.ui_mut().set_locked(false);
    assert_eq!(simulator.press(Key::Enter), Some(Action::Setup));
}
