//! A test works a page as an operator would, and checks its text, its cost and every dot.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Simulator, assert_snapshot};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Action {
    Limit,
    Output,
}

struct Supply {
    limit: NumberEditor<Action>,
    output: Toggle<Action>,
}

impl Page for Supply {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        tree.add(&mut self.limit);
        tree.add(&mut self.output);
    }
}

#[test]
fn the_operator_sets_a_limit_and_switches_on() {
    let limit =
        NumberEditor::new(Action::Limit, "Limit", Number::new(0..=50).decimals(1).unit("A"));
    let page = Supply { limit, output: Toggle::new(Action::Output, "Output") };
    let mut simulator = Simulator::new(page).on(Panel::BOLYMIN_12864);

    simulator.press(Key::Enter);
    simulator.turn(3);
    assert_eq!(simulator.writes(), 5);
    assert_eq!(simulator.press(Key::Enter), Some(Action::Limit));
    simulator.assert_text("0.3 A");

    assert_eq!(simulator.tap(60, 12), Some(Action::Output));
    simulator.assert_focus("Output");
    assert_snapshot!(simulator, "snapshot_test");
}
