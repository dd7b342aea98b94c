//! Open edits, and what all controls have alike.

use std::net::Ipv4Addr;
use std::time::Duration;

use t6963c_ui::prelude::*;

use super::rig::{alone, menu};

/// `$read` is the method that gives the accepted value, and `$keys` change the draft.
macro_rules! check_editor {
    ($editor:expr, $read:ident) => {
        check_editor!($editor, $read, "enter cw")
    };
    ($editor:expr, $read:ident, $keys:expr) => {{
        let mut simulator = alone($editor);
        let resting = simulator.picture();
        let value = simulator.page().$read().to_owned();
        simulator.keys($keys);
        assert!(simulator.page().is_editing());
        assert!(simulator.page().draft().is_some_and(|draft| draft != value));
        simulator.page_mut().cancel();
        assert!(!simulator.page().is_editing() && simulator.page().draft().is_none());
        assert_eq!((simulator.page().$read().to_owned(), simulator.picture()), (value, resting));

        simulator.keys("enter cw");
        simulator.page_mut().set_enabled(false);
        assert!(!simulator.page().is_editing() && !simulator.page().is_enabled());
        assert_eq!(simulator.picture(), alone($editor.disabled()).picture());
        assert_eq!(simulator.keys("enter 1 enter tap:60,3"), []);
        simulator.assert_text("(X)");
    }};
}

#[test]
fn every_editor_tells_its_draft_and_can_be_cancelled_and_disabled() {
    const DAY: Date = Date::new(2026, 1, 1).unwrap();
    const HOUR: Duration = Duration::from_secs(3600);
    check_editor!(const { NumberEditor::new((), "X", Number::new(0..=9)).initial(3) }, value);
    check_editor!(const { Choice::new((), "X", &["A", "B", "C"]).initial(1) }, selected);
    check_editor!(
        const { TextEntry::<(), 8>::new((), "X").initial("Oven") },
        text,
        "enter cw enter"
    );
    check_editor!(const { TimeEditor::new((), "X", TimeOfDay::MIDNIGHT) }, value);
    check_editor!(const { DateEditor::new((), "X", DAY, 2000..=2099) }, value);
    check_editor!(const { DurationEditor::new((), "X", HOUR, Duration::ZERO..=HOUR) }, value);
    check_editor!(const { Ipv4Editor::new((), "X", Ipv4Addr::LOCALHOST) }, value);
    check_editor!(const { PinEditor::new((), "X", 4).initial(77) }, value);
}

#[test]
fn a_menu_tells_the_draft_of_the_item_being_edited_within_its_range() {
    let mut simulator =
        menu([Item::toggle(0, "Beeper"), Item::number(1, "Contrast", Number::new(0..=63))]);
    simulator.keys("down enter up");
    assert!(simulator.page().is_editing());
    assert_eq!([0, 1, 2].map(|action| simulator.page().draft(action)), [None, Some(1), None]);
    simulator.keys("9 9");
    assert_eq!(simulator.page().draft(1), Some(63));
    simulator.page_mut().cancel();
    assert_eq!([0, 1, 2].map(|action| simulator.page().get(action)), [Some(0), Some(0), None]);
    simulator.assert_focus("Contrast          0");
}

#[test]
fn a_character_that_a_text_may_not_hold_leaves_it_alone() {
    let digits = TextEntry::<(), 4>::new((), "Code").characters("0123456789").initial("1234");
    let mut simulator = alone(digits);
    simulator.keys(". enter enter");
    assert_eq!(simulator.page().text(), "1234");

    let mut simulator = alone(TextEntry::<(), 1>::new((), "Tag").characters("AÄ").initial("A"));
    simulator.keys("Ä enter enter");
    assert_eq!(simulator.page().text(), "A");
}

#[test]
fn a_text_may_hold_the_signs_of_the_wheel() {
    let mut simulator = alone(TextEntry::<(), 8>::new((), "Tag").characters("✓←"));
    assert_eq!(simulator.keys("enter up enter up up enter enter"), [()]);
    assert_eq!(simulator.page().text(), "✓←");
}

#[test]
fn a_tap_on_another_row_does_not_accept_an_edit() {
    let mut simulator =
        menu([Item::number(0, "Limit", Number::new(0..=9)), Item::action(1, "Start")]);
    assert_eq!(simulator.keys("tap:60,3 tap:120,3 tap:60,11"), []);
    assert_eq!((simulator.page().value(0), simulator.page().is_editing()), (0, false));
    assert_eq!(simulator.keys("tap:60,3 tap:120,3 tap:60,3"), [0]);
}

#[test]
fn a_radio_group_and_a_list_begin_anywhere_and_can_be_disabled() {
    let mut radio = alone(const { RadioGroup::new((), &["DC", "AC"]).initial(9).disabled() });
    assert_eq!(radio.keys("up enter tap:20,3"), []);
    assert_eq!(radio.text(), "(○ DC)\n(● AC)");
    radio.page_mut().set_enabled(true);
    radio.assert_focus("● AC");

    let list = const { List::new(()).initial(2).disabled() };
    let mut list = t6963c_ui_simulator::Simulator::of(list, |list, tree| {
        tree.add(&mut list.rows(3, |row, out| write!(out, "Row {row}")));
    });
    assert_eq!(list.keys("up enter tap:20,3"), []);
    list.page_mut().set_enabled(true);
    list.assert_focus("Row 2");
}
