//! A menu with editors sends values of your own enum.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Error, Simulator};

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Speed,
    Direction,
    Brake,
    Limits,
    Torque,
    Save,
}

struct Settings {
    title: Label,
    menu: Menu<Action>,
    toast: Toast,
}

impl Page for Settings {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        tree.add(&mut self.title);
        tree.add(&mut self.menu);
        tree.add(&mut self.toast);
    }
}

fn simulator() -> Simulator<Settings> {
    let menu = Menu::new([
        Item::number(Action::Speed, "Speed", Number::new(0..=3000).step(10).unit("rpm"))
            .initial(1450),
        Item::choice(Action::Direction, "Turn", &["Left", "Right"]),
        Item::toggle(Action::Brake, "Brake"),
        Item::submenu(Action::Limits, "Limits"),
        Item::number(Action::Torque, "Torque", Number::new(0..=80).decimals(1).unit("Nm"))
            .under(Action::Limits),
        Item::action(Action::Save, "Save"),
    ]);
    let page = Settings { title: Label::title("MOTOR"), menu, toast: Toast::new() };
    Simulator::new(page).on(Panel::BOLYMIN_12864).on_action(|page, action| match action {
        Action::Brake => page.menu.set_enabled(Action::Speed, !page.menu.is_on(Action::Brake)),
        Action::Save => {
            page.toast.show(format_args!("Saved {} rpm", page.menu.value(Action::Speed)))
        }
        _ => {}
    })
}

fn main() -> Result<(), Error> {
    simulator().preview("menu")
}

#[test]
fn it_looks_as_it_did_during_an_edit() {
    let mut simulator = simulator();
    simulator.keys("enter right up");
    t6963c_ui_simulator::assert_snapshot!(simulator, "menu");
}
