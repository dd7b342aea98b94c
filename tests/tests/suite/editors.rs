//! Changing values.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Simulator, Solo};

fn editor(number: Number, value: i32) -> Simulator<Solo<NumberEditor<()>, ()>> {
    Simulator::widget(NumberEditor::new((), "Set", number).initial(value)).on(Panel::BOLYMIN_12864)
}

#[test]
fn an_encoder_sets_54321_in_21_events() {
    let script = "enter cw cw cw cw cw enter cw cw cw cw enter cw cw cw enter cw cw enter cw enter";
    let mut simulator = editor(Number::new(0..=99_999), 0);
    assert_eq!((script.split(' ').count(), simulator.keys(script).len()), (21, 1));
    assert_eq!(simulator.page().value(), 54_321);
}

#[test]
fn the_sign_and_zeros_of_a_small_negative_value_show() {
    let mut simulator = editor(Number::new(-100..=100).decimals(2), -50);
    simulator.assert_text("-0.50");
    simulator.page_mut().set(-5);
    simulator.assert_text("-0.05");
    simulator.press(Key::Enter);
    simulator.assert_text("-0.05");
}

#[test]
fn an_edit_stops_at_the_ends_of_its_range() {
    for number in [
        Number::new(-7..=12).step(5),
        Number::new(i32::MIN..=i32::MAX),
        Number::new(i32::MIN..=i32::MAX).step(1 << 30).by_steps(),
    ] {
        let mut simulator = editor(number, 0);
        let ends =
            [i32::MAX, i32::MIN].map(|end| NumberEditor::new((), "", number).initial(end).value());
        simulator.press(Key::Enter);
        for (detents, end) in [(9, ends[0]), (-9, ends[1])] {
            simulator.turn(detents);
            assert_eq!(simulator.page().draft(), Some(end));
            simulator.assert_text(&end.abs_diff(0).to_string());
        }
    }
}

#[test]
fn cancel_restores_the_old_value_and_sends_nothing() {
    let mut simulator = editor(Number::new(0..=50), 20);
    assert_eq!(simulator.keys("enter up up back"), []);
    assert_eq!((simulator.page().value(), simulator.page().draft()), (20, None));
    simulator.assert_text("20");
}

#[test]
fn quick_steps_accelerate_and_slow_ones_do_not() {
    let mut simulator = editor(Number::new(0..=9999).by_steps(), 0);
    simulator.keys(&format!("enter {}", "cw wait:200 ".repeat(22)));
    assert_eq!(simulator.page().draft(), Some(22));
    simulator.turn(22);
    assert_eq!(simulator.page().draft(), Some(22 + 10 + 100 + 200));
}

#[test]
fn arrows_choose_the_digit() {
    let mut simulator = editor(Number::new(0..=9999), 1000);
    simulator.keys("enter left up right right up right right down enter");
    assert_eq!(simulator.page().value(), 2009);
}

#[test]
fn a_keypad_types_a_value_and_one_out_of_range_needs_a_second_look() {
    let mut simulator = editor(Number::new(-500..=500).decimals(2), 0);
    assert_eq!(simulator.keys("- . 0 5 9 enter").len(), 1);
    assert_eq!(simulator.page().value(), -5);
    simulator.keys("7 7");
    simulator.assert_text("77.00");
    assert_eq!(simulator.keys("enter"), []);
    assert_eq!((simulator.page().value(), simulator.page().draft()), (-5, Some(500)));
}

#[test]
fn taps_alone_edit_a_value() {
    let mut simulator = editor(Number::new(0..=9), 4);
    simulator.keys("tap:60,3 tap:120,3 tap:120,3 tap:3,3 tap:60,3");
    assert_eq!(simulator.page().value(), 5);
}

#[test]
fn three_keys_write_and_delete_text() {
    let mut simulator = Simulator::widget(TextEntry::<(), 2>::new((), "Tag"));
    assert_eq!(simulator.keys("enter up enter up up enter up enter down enter up enter").len(), 1);
    assert_eq!(simulator.page().text(), "A");
    simulator.keys("X back");
    assert_eq!(simulator.page().text(), "A");
    assert_eq!(simulator.page_mut().set("ABC"), Err(NoRoom));
}
