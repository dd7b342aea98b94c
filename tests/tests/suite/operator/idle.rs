//! Time without keys, dozing and the lock.

use t6963c_ui::Key::{Down, Enter};
use t6963c_ui::prelude::*;

use super::rig::{Of, Rig, add_all, buttons};

struct Homing {
    screens: Stack<usize>,
    buttons: [Button<u8>; 2],
    stays_awake: bool,
}

impl Page for Homing {
    type Action = u8;

    fn visit(&mut self, tree: &mut Tree<u8>) {
        tree.add(&mut self.buttons[self.screens.top()]);
    }

    fn watch_idle(&mut self, idle: &mut Idle) {
        if self.stays_awake {
            idle.restart();
        }
        if idle.has_lasted(30_000) {
            self.screens.home();
        }
    }
}

fn away_from_home() -> Rig<Homing> {
    let mut screens = Stack::new(0);
    screens.push(1).unwrap();
    Rig::showing(Homing { screens, buttons: buttons(), stays_awake: false })
}

#[test]
fn firmware_that_sleeps_is_woken_to_go_home_and_then_to_doze() {
    let mut rig = away_from_home();
    rig.ui.set_doze_after(60_000);
    rig.now = Millis(5000);
    rig.press(Down);
    rig.update();
    let mut wakes = Vec::new();
    while let Some(time) = rig.ui.next_update() {
        rig.update_at(time.0);
        wakes.push((rig.ui.idle_time(), rig.page.screens.top(), rig.ui.is_dozing()));
    }
    assert_eq!(wakes, [(30_000, 0, false), (60_000, 0, true)]);
}

#[test]
fn the_first_key_after_a_doze_only_wakes_even_with_no_update_meanwhile() {
    let mut rig = away_from_home();
    rig.ui.set_doze_after(1000);
    let presses =
        [999, 1999, 2000].map(|time| rig.ui.handle_at(&mut rig.page, Enter, Millis(time)));
    assert_eq!(presses, [Some(1), None, Some(1)]);
}

#[test]
fn a_page_can_keep_the_ui_awake() {
    let mut rig = away_from_home();
    rig.ui.set_doze_after(1000);
    rig.page.stays_awake = true;
    rig.update_at(40_000);
    assert_eq!(rig.press(Enter), Some(1));
}

#[test]
fn a_locked_keypad_does_nothing_but_end_the_idle_time() {
    let mut rig = Rig::showing(Of(buttons::<2>(), |all, tree| add_all(all, tree)));
    rig.ui.set_locked(true);
    rig.update_at(500);
    assert_eq!(rig.keys(&[Down, Enter]), []);
    rig.update_at(600);
    assert_eq!(rig.ui.idle_time(), 100);
    rig.ui.set_locked(false);
    assert_eq!(rig.press(Enter), Some(0));
}
