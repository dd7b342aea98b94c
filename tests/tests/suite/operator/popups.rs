//! Dialogs, alarms and toasts.

use t6963c_ui::Key::{Back, Enter, Right, Soft};
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

use super::rig::{Of, Rig, SMALL, tap};

#[derive(Clone)]
struct Popups {
    start: Button<u8>,
    keys: SoftKeys<u8>,
    toast: Toast,
    dialog: Dialog<u8>,
    alarm: Alarm<u8>,
}

fn popups() -> Of<Popups> {
    let page = Popups {
        start: Button::new(0, "Start"),
        keys: SoftKeys::new(&[(1, "Stop")]),
        toast: Toast::new(),
        dialog: Dialog::new("Save", &[(2, "No"), (3, "Overwrite")]),
        alarm: Alarm::new(),
    };
    Of(page, |page, tree| {
        tree.add(&mut page.start);
        tree.space(Fill(1));
        tree.add(&mut page.keys);
        tree.add(&mut page.toast);
        tree.add(&mut page.dialog);
        tree.add(&mut page.alarm);
    })
}

#[test]
fn each_alarm_must_show_before_it_can_be_acknowledged() {
    let mut rig = Rig::blank(popups(), SMALL);
    rig.page.0.alarm.watch(7, true, "Hot").unwrap();
    rig.page.0.alarm.raise(8, "Dry").unwrap();
    assert_eq!(rig.ui.handle(&mut rig.page, Enter), None);
    for action in [7, 8] {
        rig.update();
        assert_eq!(rig.keys(&[Enter, Enter, Soft(0)]), [action]);
    }
    rig.update();
    rig.page.0.alarm.raise(9, "Full").unwrap();
    assert_eq!(rig.press(Enter), None);
    assert!(rig.page.0.alarm.is_raised());
}

#[test]
fn an_alarm_ignores_enter_for_its_time_from_when_it_reached_the_glass() {
    let mut rig = Rig::showing(popups());
    rig.page.0.alarm = Alarm::new().ignore_enter_for(700);
    [7, 8].into_iter().for_each(|action| rig.page.0.alarm.raise(action, "Hot").unwrap());
    assert!(rig.fail_after(0));
    for (action, shown) in [(7, 1000), (8, 2000)] {
        rig.update_at(shown);
        assert_eq!(rig.ui.next_update().map(|time| time.0 <= shown + 700), Some(true));
        let presses = [shown - 5, shown + 699, shown + 700]
            .map(|time| rig.ui.handle_at(&mut rig.page, Enter, Millis(time)));
        assert_eq!(presses, [None, None, Some(action)]);
    }
}

#[test]
fn an_alarm_that_comes_back_with_its_screen_ignores_enter_again() {
    let mut alarm: Alarm<u8> = Alarm::new().ignore_enter_for(700);
    alarm.raise(7, "Hot").unwrap();
    let mut rig = Rig::showing(Of((alarm, true), |(alarm, shows), tree| {
        if *shows {
            tree.add(alarm);
        }
    }));
    for (shows, time) in [(true, 1000), (false, 2000), (true, 3000)] {
        rig.page.0.1 = shows;
        rig.update_at(time);
    }
    let presses = [3699, 3700].map(|time| rig.ui.handle_at(&mut rig.page, Enter, Millis(time)));
    assert_eq!(presses, [None, Some(7)]);
}

#[test]
fn an_alarm_holds_as_many_russian_letters_as_english_ones_and_can_be_given_more() {
    let mut alarm: Alarm<u8> = Alarm::new();
    alarm.raise(0, "Превышена температура катушки").unwrap();
    let mut simulator = Simulator::of(alarm, |alarm, tree| tree.add(alarm));
    simulator.assert_text("катушки");
    simulator.assert_legible();

    let mut alarm: Alarm<u8, 1, 80> = Alarm::new();
    alarm.raise(0, format_args!("{} end", "word ".repeat(14))).unwrap();
    Simulator::of(alarm, |alarm, tree| tree.add(alarm)).assert_text("end");
}

#[test]
fn a_double_press_neither_answers_a_new_question_nor_reaches_what_lay_beneath() {
    let mut rig = Rig::showing(popups());
    rig.page.0.dialog.open("Slot 1?");
    assert_eq!(rig.keys(&[Right, Enter]), []);
    rig.update();
    rig.page.0.dialog.open("Slot 2?");
    assert_eq!(rig.press(Enter), None);
    rig.update();
    assert_eq!(rig.keys(&[Right, Enter]), [3]);
    rig.page.0.dialog.open("Really?");
    assert_eq!(rig.keys(&[Right, Back, Enter]), []);
    rig.update();
    rig.page.0.dialog.open("Really?");
    assert_eq!(rig.keys(&[Enter, Enter]), [2]);
}

#[test]
fn buttons_that_fit_in_any_arrangement_are_whole_and_can_be_tapped() {
    type Buttons = &'static [(u8, &'static str)];
    let cases: [(Buttons, &str, Key); 3] = [
        (&[(0, "No"), (1, "Overwrite")], "No  [Overwrite]", tap(80, 36)),
        (&[(0, "No"), (1, "Later"), (2, "Always")], "No [Later][Always]", tap(50, 36)),
        (&[(0, "Abbrechen"), (1, "Überschreiben")], "[Überschreiben]", tap(60, 44)),
    ];
    for (buttons, text, second) in cases {
        let mut dialog: Dialog<u8> = Dialog::new("Save", buttons);
        dialog.open("It exists");
        let mut simulator = Simulator::of(dialog, |dialog, tree| tree.add(dialog)).on(SMALL);
        simulator.assert_text(text);
        simulator.assert_legible();
        assert_eq!(simulator.press(second), Some(1), "{text}");
    }
}

#[test]
fn a_carriage_return_and_line_feed_are_one_break() {
    let [crlf, lf] = ["one\r\ntwo", "one\ntwo"].map(|message| {
        let mut simulator = Simulator::new(popups());
        simulator.page_mut().0.dialog.open(message);
        simulator.picture()
    });
    assert_eq!(crlf, lf);
}

#[test]
fn a_toast_shows_for_its_whole_time_from_when_it_reached_the_glass() {
    let mut rig = Rig::showing(popups());
    let without = rig.picture();
    rig.page.0.toast.show("Saved");
    assert_eq!(rig.ui.handle(&mut rig.page, Enter), Some(0));
    rig.now = Millis(5000);
    assert!(rig.fail_after(0));
    let shows = [9000, 10_999, 11_000].map(|time| {
        rig.update_at(time);
        rig.picture() != without
    });
    assert_eq!(shows, [true, true, false]);
}

#[test]
fn keys_pass_a_toast_unless_it_hides_what_they_are_aimed_at() {
    let mut simulator = Simulator::new(popups()).on(SMALL);
    simulator.page_mut().0.toast.show("Saved");
    assert_eq!(simulator.keys("enter soft:0 tap:2,60"), [0, 1, 1]);
    simulator.assert_text("Saved");
    assert_eq!(simulator.keys("tap:60,60 tap:60,60"), [1]);
    for keys in ["soft:0 soft:0", "enter enter"] {
        simulator.page_mut().0.toast.show("Saved in slot one");
        assert_eq!(simulator.keys(keys), [1]);
    }
}

#[test]
fn a_dialog_that_a_later_widget_hides_cannot_be_answered() {
    let page = Of((popups().0, true), |(page, is_hidden), tree| {
        tree.add(&mut page.dialog);
        if *is_hidden {
            tree.height(Cells(15)).overlay(|tree| tree.add(&mut page.start));
        }
    });
    let mut simulator = Simulator::new(page);
    simulator.page_mut().0.0.dialog.open("Sure?");
    assert_eq!(simulator.keys("enter"), []);
    simulator.page_mut().0.1 = false;
    assert_eq!(simulator.keys("enter"), [2]);
}
