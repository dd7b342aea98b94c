//! Works the page as an operator would, on an emulated controller.

use instrument::{Action, Instrument, PANEL};
use t6963c_ui_simulator::{Simulator, assert_snapshot};

#[test]
fn the_operator_switches_on_and_raises_the_voltage() {
    let mut simulator = Simulator::new(Instrument::NEW)
        .on(PANEL)
        .on_update(Instrument::tick)
        .on_action(Instrument::act);

    assert_eq!(simulator.keys("cw cw enter"), [Action::Output]);
    simulator.assert_text("OUTPUT ON");

    // Detents that come slowly each take one step.
    simulator.keys("ccw ccw enter cw wait:400 cw wait:400 cw enter wait:500");
    simulator.assert_text("5.30");
    assert_snapshot!(simulator, "switched_on");
}
