//! A menu of sensors that are found at start-up. Their captions are written when they show.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

/// What a 1-Wire thermometer answers to.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Serial(u32);

struct Sensors {
    title: Label,
    /// Each item's action is its sensor, so that is all the data that a caption needs.
    menu: Menu<Serial, 8>,
}

impl Page for Sensors {
    type Action = Serial;

    fn visit(&mut self, tree: &mut Tree<Serial>) {
        tree.add(&mut self.title);
        tree.add(&mut self.menu.captions(|Serial(number), out| write!(out, "28-{number:06X}")));
    }
}

fn simulator(found: &[Serial]) -> Result<Simulator<Sensors>, NoRoom> {
    let mut page = Sensors { title: Label::title("SENSORS"), menu: Menu::new([]) };
    for (&sensor, tenths) in found.iter().zip((214..).step_by(37)) {
        // An empty caption is left to `captions`.
        page.menu.add(Item::reading(sensor, "", Format::new(2, 1).unit("°C")))?;
        page.menu.set(sensor, tenths);
    }
    Ok(Simulator::new(page).on(Panel::BOLYMIN_12864))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    Ok(simulator(&[Serial(0x5E_2F01), Serial(0x0A_77C4), Serial(0x31_B09D)])?.preview("sensors")?)
}

#[test]
fn each_sensor_that_is_found_gets_a_row() {
    let mut simulator = simulator(&[Serial(0x5E_2F01), Serial(0x0A_77C4)]).unwrap();
    simulator.press(Key::Down);
    simulator.assert_focus("28-0A77C4");
    simulator.assert_focus("25.1 °C");
}
