//! A page names its language. Switching keeps every value, the focus and the scroll position.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Error, Simulator};

/// `On` and `Off` are the toolkit's own words.
static GERMAN: Language = Language::new(&[
    ("OVEN", "OFEN"),
    ("Language", "Sprache"),
    ("Heater", "Heizung"),
    ("Target", "Soll"),
    ("On", "Ein"),
    ("Off", "Aus"),
])
.with_decimal_comma();

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Language,
    Heater,
    Target,
}

struct Oven {
    title: Label,
    menu: Menu<Action>,
}

impl Page for Oven {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        tree.add(&mut self.title);
        tree.add(&mut self.menu);
    }

    fn language(&self) -> &'static Language {
        if self.menu.value(Action::Language) == 1 { &GERMAN } else { &Language::SOURCE }
    }
}

fn simulator() -> Simulator<Oven> {
    let menu = Menu::new([
        Item::toggle(Action::Heater, "Heater"),
        Item::number(Action::Target, "Target", Number::new(0..=3000).decimals(1).unit("°C"))
            .initial(1805),
        Item::choice(Action::Language, "Language", &["English", "Deutsch"]),
    ]);
    Simulator::new(Oven { title: Label::title("OVEN"), menu }).on(Panel::BOLYMIN_12864)
}

fn main() -> Result<(), Error> {
    simulator().preview("languages")
}

#[test]
fn switching_keeps_the_values_and_the_focus() {
    let mut simulator = simulator();
    simulator.keys("enter down down enter cw enter");
    simulator.assert_focus("Sprache");
    ["OFEN", "Ein", "180,5 °C"].into_iter().for_each(|text| simulator.assert_text(text));
}

#[test]
fn every_text_has_a_translation_that_can_be_read() {
    static STRICT: Language = GERMAN.on_missing(|text| {
        assert!(["°C", "English", "Deutsch"].contains(&text), "{text:?} has no translation");
    });
    let mut simulator = simulator().language(&STRICT);
    simulator.keys("enter down down enter cw enter");
    simulator.assert_legible();
}
