//! A page is a struct of widgets, and one method that says how they nest.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Error, Simulator};

struct Meter {
    title: Label,
    volts: Readout,
    level: Bar,
}

impl Page for Meter {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.title);
        tree.add(&mut self.volts);
        tree.padding(1, 0).add(&mut self.level);
    }
}

fn simulator() -> Simulator<Meter> {
    let page = Meter {
        title: Label::title("BATTERY"),
        volts: Readout::new(Format::new(2, 2).unit("V")).large().align(Align::Center),
        level: Bar::new(1000..=1500),
    };
    Simulator::new(page).on(Panel::BOLYMIN_12864).on_update(|page, now| {
        let centivolts = 1260 + (now.0 / 100 % 200) as i32;
        page.volts.set(centivolts);
        page.level.set(centivolts);
    })
}

fn main() -> Result<(), Error> {
    simulator().preview("first_page")
}

#[test]
fn it_looks_as_it_did() {
    t6963c_ui_simulator::assert_snapshot!(simulator(), "first_page");
}
