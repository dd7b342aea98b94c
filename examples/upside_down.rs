//! A module that is mounted turned by 180° takes one setting. The page does not know of it.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Error, Simulator, Solo};

fn simulator(upside_down: bool) -> Simulator<Solo<Toggle<()>, ()>> {
    let mut simulator = Simulator::widget(Toggle::new((), "Output"));
    simulator.ui_mut().set_upside_down(upside_down);
    simulator
}

fn main() -> Result<(), Error> {
    simulator(true).preview("upside_down")
}

#[test]
fn the_controller_scans_the_picture_turned() {
    assert_eq!(simulator(true).picture(), simulator(false).picture().turned());
}

#[test]
fn a_touch_panel_that_is_turned_with_it_still_hits() {
    assert_eq!(simulator(true).tap(229, 124), Some(()));
    assert_eq!(simulator(true).tap(10, 3), None);
}
