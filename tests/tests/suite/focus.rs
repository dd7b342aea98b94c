//! Where keys go.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Simulator, Solo};

struct Buttons {
    buttons: [(Button<u8>, bool); 3],
    keys: SoftKeys<u8>,
    dialog: Dialog<u8>,
    screens: Stack<bool>,
    other: [Button<u8>; 2],
}

fn buttons() -> Simulator<Solo<Buttons, u8>> {
    let page = Buttons {
        buttons: [(0, "Zero"), (1, "One"), (2, "Two")]
            .map(|(action, caption)| (Button::new(action, caption), true)),
        keys: SoftKeys::new(&[(10, "Ten"), (11, "Eleven")]),
        dialog: Dialog::new("Sure?", &[(20, "No"), (21, "Yes")]),
        screens: Stack::new(false),
        other: [Button::new(30, "Thirty"), Button::new(31, "Last")],
    };
    Simulator::of(page, |page, tree| {
        if page.screens.top() {
            return page.other.iter_mut().for_each(|button| tree.add(button));
        }
        tree.shortcut(Key::Char('q'), 99);
        page.buttons
            .iter_mut()
            .filter(|(_, shown)| *shown)
            .for_each(|(button, _)| tree.add(button));
        tree.add(&mut page.keys);
        tree.add(&mut page.dialog);
    })
}

#[test]
fn an_encoder_alone_reaches_everything_and_stops_at_the_ends() {
    assert_eq!(
        buttons().keys("ccw enter cw enter cw cw enter cw cw cw enter back enter"),
        [0, 1, 10, 11, 0]
    );
}

#[test]
fn taps_soft_keys_and_shortcuts_need_no_focus() {
    let mut simulator = buttons();
    assert_eq!(simulator.keys("soft:1 soft:7 q tap:5,20 enter tap:200,100"), [11, 99, 2, 2]);
}

#[test]
fn the_focus_goes_to_a_neighbour_when_its_widget_is_hidden_or_disabled() {
    let mut simulator = buttons();
    simulator.press(Key::Down);
    simulator.page_mut().buttons[1].1 = false;
    simulator.assert_focus("Two");
    simulator.page_mut().buttons[1].1 = true;
    simulator.assert_focus("Two");
    simulator.page_mut().buttons[2].0.set_enabled(false);
    simulator.assert_focus("Ten");
}

#[test]
fn a_dialog_takes_every_key_and_gives_the_focus_back() {
    let mut simulator = buttons();
    simulator.press(Key::Down);
    let highlight = Point::new(0, 8);
    assert!(simulator.picture().get(highlight));
    simulator.page_mut().dialog.open("Really?");
    assert!(!simulator.picture().get(highlight));
    assert_eq!(simulator.keys("q soft:0 tap:5,2 cw enter enter"), [21, 1]);
}

#[test]
fn each_screen_of_a_stack_remembers_its_focus() {
    let mut simulator = buttons();
    simulator.keys("down down");
    simulator.page_mut().screens.push(true).unwrap();
    assert_eq!(simulator.keys("enter down"), [30]);
    simulator.page_mut().screens.pop();
    simulator.assert_focus("Two");
    simulator.page_mut().screens.push(true).unwrap();
    simulator.assert_focus("Last");
}

#[test]
fn alarms_wait_their_turn_until_each_is_acknowledged() {
    let mut simulator = Simulator::of(Alarm::<u8, 2>::new(), |alarm, tree| tree.add(alarm));
    let raised = [(1, "Hot"), (1, "Hot"), (2, "Dry"), (3, "Full")]
        .map(|(action, message)| simulator.page_mut().raise(action, message));
    assert_eq!(raised, [Ok(()), Ok(()), Ok(()), Err(NoRoom)]);
    assert_eq!(simulator.keys("back tap:0,0 wait:60000 enter"), [1]);
    simulator.assert_text("Dry");
    assert_eq!(simulator.keys("enter enter"), [2]);
    assert_eq!(simulator.text(), "");
}

#[test]
fn a_watched_alarm_is_raised_once_for_each_crossing_and_outlasts_its_condition() {
    let mut simulator = Simulator::of(Alarm::<u8, 1>::new(), |alarm, tree| tree.add(alarm));
    for (condition, raised_now, acknowledged) in
        [(false, false, None), (true, true, Some(1)), (true, false, None), (false, false, None)]
    {
        assert_eq!(simulator.page_mut().watch(1, condition, "Hot"), Ok(raised_now));
        assert_eq!(simulator.press(Key::Enter), acknowledged);
    }
    assert_eq!(
        [true, false].map(|condition| simulator.page_mut().watch(1, condition, "Hot")),
        [Ok(true), Ok(false)]
    );
    simulator.assert_text("Hot");
}
