//! Labels, marquees and indicators.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

const TEN_CELLS: Panel = Panel::new(60, 8);

#[test]
fn a_literal_of_any_length_can_replace_a_text_and_a_copy_is_cut_visibly() {
    const LONG: &str = "Remote sense leads are open!!";
    let mut label: Label = Label::new("");
    label.set(LONG);
    assert_eq!(label.text(), "Remote sense leads ar…");
    label.set_literal(LONG);
    Simulator::widget(label).assert_text(LONG);
}

#[test]
fn a_marquee_starts_another_message_at_its_beginning_and_rests_there() {
    let mut simulator = Simulator::widget(Label::<40>::marquee("Heating zone one")).on(TEN_CELLS);
    simulator.advance(1700);
    assert_eq!(simulator.text(), "ting zone");
    simulator.page_mut().set("Cooling zone one");
    simulator.update();
    simulator.advance(950);
    assert_eq!(simulator.text(), "Cooling zo");
    simulator.advance(50);
    assert_eq!(simulator.text(), "ooling zon");
}

#[test]
fn a_marquee_runs_on_when_only_its_numbers_change() {
    let mut simulator = Simulator::widget(Label::<40>::marquee("Heating, 9.9 °C")).on(TEN_CELLS);
    simulator.advance(1700);
    for (message, shown) in [("Heating, 9.8 °C", "ting, 9.8"), ("Heating, -10.0 °C", "ting, -10.")]
    {
        simulator.page_mut().set(message);
        assert_eq!(simulator.text(), shown);
    }
}

#[test]
fn an_icon_stands_before_the_text_and_can_be_swapped() {
    static BLOCK: Icon = Icon::from_rows(&["######"; 16]);
    let page = (Label::<0>::new("Fan").icon(&BLOCK), Label::<0>::new("Next"));
    let mut simulator = Simulator::of(page, |(label, next), tree: &mut Tree| {
        tree.add(label);
        tree.add(next);
    });
    assert_eq!(simulator.text(), "  Fan\n\nNext");
    assert!(simulator.picture().get(Point::new(5, 15)));
    simulator.page_mut().0.set_icon(None);
    assert_eq!(simulator.text(), "Fan\nNext");
}

#[test]
fn a_blinking_indicator_is_on_and_off_in_turn() {
    for indicator in [Indicator::new("CV"), Indicator::new("CV").visible_when_off()] {
        let picture = |indication, now| {
            let mut simulator = Simulator::widget(indicator.clone().initial(indication));
            simulator.update();
            simulator.update_at(Millis(now));
            simulator.picture()
        };
        let (off, on) = (picture(Indication::Off, 0), picture(Indication::On, 0));
        assert_ne!(on, off);
        assert_eq!(picture(Indication::Blinking, Millis::HALF_BLINK - 1), on);
        assert_eq!(picture(Indication::Blinking, Millis::HALF_BLINK), off);
    }
}
