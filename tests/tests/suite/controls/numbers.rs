//! What keys do to a number.

use t6963c_ui::prelude::*;

use super::rig::{Alone, alone, menu};

fn editor(number: Number, value: i32) -> Alone<NumberEditor<()>> {
    alone(NumberEditor::new((), "Set", number).initial(value))
}

/// Checks the draft after some keys, in an editor and in a menu.
#[track_caller]
fn assert_draft(number: Number, value: i32, keys: &str, expected: i32) {
    let mut editor = editor(number, value);
    editor.keys(keys);
    assert_eq!(editor.page().draft(), Some(expected), "{keys} from {value}");
    let mut menu = menu([Item::number(0, "Set", number).initial(value)]);
    menu.keys(keys);
    assert_eq!(menu.page().draft(0), Some(expected), "{keys} from {value}, in a menu");
}

#[test]
fn either_decimal_mark_may_begin_a_number() {
    for keys in [", 5", ". 5", "0 , 5", "enter , 5"] {
        assert_draft(Number::new(0..=100).decimals(1), 70, keys, 5);
    }
    assert_draft(Number::new(0..=100), 70, ", 5", 0);
}

#[test]
fn a_character_that_is_no_digit_does_not_wipe_the_value() {
    for keys in [".", "-", "enter x", "enter - ,"] {
        assert_draft(Number::new(0..=100), 70, keys, 70);
    }
}

#[test]
fn going_back_undoes_an_overshoot() {
    let volts = Number::new(0..=30_000).decimals(3);
    assert_draft(volts, 3300, "enter ccw", 0);
    assert_draft(volts, 3300, "enter ccw cw", 3300);
    assert_draft(volts, 3300, "enter ccw ccw ccw cw cw", 13_300);
    assert_draft(volts, 3300, "enter up up up down", 23_300);
    assert_draft(volts, 3300, "enter ccw right cw", 1000);
    assert_draft(Number::new(-25..=25).step(10), -23, "enter down up", -23);
    assert_draft(Number::new(i32::MIN..=i32::MAX), 2_000_000_001, "enter up down", 2_000_000_001);
}

#[test]
fn one_step_back_from_a_quick_overshoot_is_one_step() {
    let mut simulator = editor(Number::new(0..=255).by_steps(), 3);
    simulator.press(Key::Enter);
    simulator.turn(60);
    simulator.turn(-1);
    assert_eq!(simulator.page().draft(), Some(254));
}

#[test]
fn steps_from_an_end_off_their_grid_find_it_again() {
    let tens = |range| Number::new(range).step(10);
    assert_draft(tens(0..=255), 250, "enter up", 255);
    assert_draft(tens(0..=255), 250, "enter up down", 250);
    assert_draft(tens(0..=255), 255, "enter down", 250);
    assert_draft(tens(-255..=0), -255, "enter up", -250);
    assert_draft(tens(0..=2555), 2555, "enter right right down", 2550);
    assert_draft(tens(5..=95), 95, "enter down", 85);
}

#[test]
fn a_wrapping_number_goes_round_on_its_grid() {
    let minutes = Number::new(0..=59).wrapping();
    assert_draft(minutes, 59, "enter cw", 0);
    assert_draft(minutes, 0, "enter ccw", 59);
    assert_draft(minutes, 0, &format!("enter {}", "cw ".repeat(61)), 1);
    assert_draft(minutes.step(15), 0, "enter ccw", 45);
    assert_draft(Number::new(-180..=179).wrapping(), 170, "enter up", -90);
}

#[test]
fn zeros_fill_the_digits_of_the_range() {
    editor(Number::new(0..=999).zeros().unit("ms"), 7).assert_text("007 ms");
    editor(Number::new(-999..=0).zeros().decimals(1), -7).assert_text("-00.7");
}

#[test]
fn only_multiples_come_from_keys_and_from_code() {
    let fives = Number::new(1..=998).step(5).multiples_only();
    let mut simulator = editor(fives, 0);
    assert_eq!(simulator.page().value(), 5);
    simulator.page_mut().set(999);
    assert_eq!(simulator.page().value(), 995);
    assert_eq!(simulator.keys("1 3 enter"), []);
    simulator.assert_text("15");
    assert_eq!((simulator.keys("enter").len(), simulator.page().value()), (1, 15));
    assert_draft(fives, 930, "enter up", 995);
    assert_draft(fives, 930, "enter up down", 930);
    assert_draft(Number::new(0..=999).step(3).multiples_only(), 0, "enter up", 99);
}

#[test]
fn another_range_keeps_the_value_and_the_edit() {
    let mut simulator = editor(Number::new(0..=9999), 1234);
    simulator.page_mut().set_range(0..=2000);
    assert_eq!(simulator.page().value(), 1234);
    simulator.press(Key::Enter);
    simulator.page_mut().set_range(0..=500);
    assert_eq!((simulator.page().value(), simulator.page().draft()), (500, Some(500)));
    simulator.keys("down enter enter enter");
    assert_eq!(simulator.page().value(), 400);

    let mut simulator = menu([Item::number(0, "Set", Number::new(0..=50)).initial(50)]);
    simulator.update();
    simulator.page_mut().set_range(0, 0..=60);
    simulator.keys("enter up enter");
    simulator.page_mut().set_range(0, 55..=60);
    simulator.assert_text("55");
}

#[test]
fn a_draft_that_has_no_room_to_show_cannot_be_accepted() {
    let number = Number::new(0..=99_999).by_steps();
    let mut simulator = editor(number, 9999).on(Panel::new(36, 8));
    assert_eq!(simulator.keys("enter up enter"), []);
    simulator.assert_text("OL");
    assert_eq!(simulator.keys("down down enter"), [()]);
    assert_eq!(simulator.page().value(), 9998);
}
