//! A key acts only on what is on the glass.

use t6963c_ui::Flush;
use t6963c_ui::Key::{Back, Char, Clockwise, Down, Enter, Soft};
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

use super::rig::{Of, Rig, SMALL, add_all, buttons, tap};

const NONE: [u8; 0] = [];

#[derive(Clone)]
struct Screens {
    second: bool,
    buttons: [Button<u8>; 3],
    keys: SoftKeys<u8>,
    counter: Label,
}

fn screens() -> Of<Screens> {
    let keys = SoftKeys::new(&[(10, "Stop")]);
    let page = Screens { second: false, buttons: buttons(), keys, counter: Label::new("0") };
    Of(page, |page, tree| {
        tree.add(&mut page.counter);
        add_all(&mut page.buttons[if page.second { 2..3 } else { 0..2 }], tree);
        tree.space(Fill(1));
        tree.add(&mut page.keys);
        tree.shortcut(Char('q'), if page.second { 21 } else { 20 });
    })
}

#[test]
fn no_key_acts_before_the_first_picture_and_a_request_for_the_focus_is_kept() {
    let mut rig = Rig::blank(screens(), SMALL);
    rig.page.0.buttons[1].focus();
    assert_eq!(rig.keys(&[Enter, Soft(0), Char('q'), Down]), NONE);
    rig.update();
    assert_eq!(rig.keys(&[Enter, Soft(0), Char('q')]), [1, 10, 20]);
}

#[test]
fn quick_keys_work_on_what_shows() {
    assert_eq!(Rig::showing(screens()).keys(&[Down, Enter, Down, Enter, Back, Enter]), [1, 10, 0]);
    let editor = NumberEditor::new(7, "Limit", Number::new(0..=99));
    let mut rig = Rig::showing(Of(editor, |editor, tree| tree.add(editor)));
    assert_eq!(rig.keys(&[Char('4'), Char('2'), Enter, Enter, Clockwise, Enter]), [7, 7]);
    assert_eq!(rig.page.0.value(), 43);
}

#[test]
fn a_screen_takes_no_key_until_it_has_been_shown_also_when_it_comes_back() {
    let mut rig = Rig::showing(screens());
    for (second, actions) in
        [(true, [2, 10, 21, 2]), (false, [0, 10, 20, 0]), (true, [2, 10, 21, 2])]
    {
        rig.page.0.second = second;
        assert_eq!(rig.keys(&[Enter, Soft(0), Char('q'), tap(60, 10), Down]), NONE);
        rig.update();
        assert_eq!(rig.keys(&[Enter, Soft(0), Char('q'), tap(60, 10)]), actions);
    }
}

#[test]
fn a_page_that_has_only_moved_in_memory_is_still_on_the_glass() {
    let mut rig = Box::new(Rig::showing(screens()));
    assert_eq!(rig.keys(&[Enter, Soft(0), Char('q')]), [0, 10, 20]);
}

#[test]
fn a_focus_that_the_firmware_moved_must_show_first() {
    let mut rig = Rig::showing(screens());
    rig.page.0.buttons[0].set_enabled(false);
    assert_eq!(rig.keys(&[Enter, Soft(0)]), [10]);
    rig.update();
    assert_eq!(rig.press(Enter), Some(1));
}

#[test]
fn under_a_budget_keys_wait_for_the_frame_even_if_updates_never_finish() {
    let mut rig = Rig::showing(screens());
    rig.page.0.second = true;
    let answers: Vec<_> = (0..200_u32)
        .map(|count| {
            write!(rig.page.0.counter, "{}", count.wrapping_mul(2_654_435_761));
            assert_eq!(rig.update_within(7), Flush::Pending);
            rig.press(Enter)
        })
        .collect();
    let waited = answers.iter().take_while(|answer| answer.is_none()).count();
    assert!((2..100).contains(&waited), "{answers:?}");
    assert!(answers[waited..].iter().all(|&answer| answer == Some(2)), "{answers:?}");
}

#[test]
fn a_failing_panel_takes_the_keys_that_its_last_picture_offers_and_no_others() {
    let mut rig = Rig::showing(screens());
    rig.page.0.counter.set("1");
    assert!(rig.fail_after(0));
    assert_eq!(rig.keys(&[Enter, Down]), [0]);
    assert!(rig.fail_after(0));
    assert_eq!(rig.keys(&[Enter, Soft(0)]), [10]);
    rig.page.0.second = true;
    assert!(rig.fail_after(3));
    assert_eq!(rig.keys(&[Enter, Soft(0)]), NONE);
    rig.update();
    assert_eq!(rig.press(Enter), Some(2));
}

#[test]
fn a_press_that_waited_in_a_queue_misses_a_screen_that_came_later() {
    let mut rig = Rig::showing(screens());
    rig.update_at(90);
    assert_eq!(rig.ui.handle_at(&mut rig.page, Enter, Millis(85)), Some(0));
    rig.page.0.second = true;
    rig.update_at(100);
    let presses = [95, 100].map(|time| rig.ui.handle_at(&mut rig.page, Enter, Millis(time)));
    assert_eq!(presses, [None, Some(2)]);
}

#[test]
fn the_focus_stops_at_the_last_widget_that_shows() {
    let mut simulator =
        Simulator::new(Of(buttons::<9>(), |all, tree| add_all(all, tree))).on(SMALL);
    assert_eq!(simulator.keys("down down down down down down down down enter"), [7]);
    simulator.page_mut().0[8].focus();
    assert_eq!(simulator.keys("enter"), [7]);
    // This panel cuts its seventh row in two.
    let mut simulator = simulator.on(Panel::new(128, 52));
    assert_eq!(simulator.keys("down down enter tap:60,50"), [5]);
}

#[test]
fn a_widget_that_is_cut_to_nothing_gets_no_soft_key() {
    let page = Of(SoftKeys::new(&[(1, "Fire")]), |keys, tree| {
        tree.space(Cells(8));
        tree.add(keys);
    });
    assert_eq!(Simulator::new(page.clone()).keys("soft:0"), [1]);
    assert_eq!(Simulator::new(page).on(SMALL).keys("soft:0 enter"), NONE);
}

#[test]
fn a_covered_widget_gives_up_the_focus_until_it_is_uncovered() {
    let page: ([Button<u8>; 3], [Label; 2], usize) =
        (buttons(), [Label::new("-"), Label::new("-")], 0);
    let page = Of(page, |(buttons, covers, halves), tree| {
        tree.overlay(|tree| {
            tree.column(|tree| add_all(buttons, tree));
            tree.offset(0, 8).height(Cells(1)).row(|tree| {
                covers[..*halves].iter_mut().for_each(|cover| tree.width(Dots(64)).add(cover));
            });
        });
    });
    let mut simulator = Simulator::new(page).on(SMALL);
    simulator.press(Down);
    simulator.page_mut().0.2 = 1;
    assert_eq!(simulator.keys("enter tap:10,10 tap:100,10"), [1, 1]);
    simulator.page_mut().0.2 = 2;
    assert_eq!(simulator.keys("enter tap:100,10 up enter"), [2, 0]);
    simulator.page_mut().0.2 = 0;
    assert_eq!(simulator.keys("down enter"), [1]);
}

#[test]
fn the_focus_comes_back_from_a_box_of_the_pages_own() {
    let page = Of((buttons::<4>(), false), |([beneath @ .., above], is_open), tree| {
        tree.overlay(|tree| {
            tree.column(|tree| add_all(beneath, tree));
            if *is_open {
                tree.add(above);
            }
        });
    });
    let mut simulator = Simulator::new(page);
    simulator.press(Down);
    simulator.page_mut().0.1 = true;
    assert_eq!(simulator.keys("up enter"), [3]);
    simulator.page_mut().0.1 = false;
    assert_eq!(simulator.keys("enter"), [1]);
}

#[test]
fn leaving_the_screen_cancels_an_edit() {
    let editor = NumberEditor::new(0, "Limit", Number::new(0..=99));
    let page: (_, Label, bool) = (editor, Label::new("Help"), false);
    let mut simulator = Simulator::new(Of(page, |(editor, help, is_away), tree| {
        tree.add(if *is_away { help } else { editor });
    }));
    simulator.page_mut().0.0.set(60);
    simulator.keys("enter up up up");
    for is_away in [true, false] {
        simulator.page_mut().0.2 = is_away;
        simulator.update();
    }
    simulator.assert_text("60");
    assert_eq!(simulator.keys("enter"), NONE);
    assert_eq!(simulator.page().0.0.value(), 60);
}

#[test]
fn the_next_widget_takes_over_however_many_before_it_are_disabled() {
    let mut simulator = Simulator::new(Of(buttons::<5>(), |all, tree| add_all(all, tree)));
    assert_eq!(simulator.keys("down down enter"), [2]);
    simulator.page_mut().0[..3].iter_mut().for_each(|button| button.set_enabled(false));
    assert_eq!(simulator.keys("enter"), [3]);
}

#[test]
fn a_screens_own_widget_gets_the_focus_before_one_that_screens_share() {
    let mut simulator = Simulator::new(screens());
    simulator.press(Down);
    simulator.page_mut().0.second = true;
    assert_eq!(simulator.keys("enter"), [2]);
    simulator.page_mut().0.second = false;
    assert_eq!(simulator.keys("enter"), [1]);
}

#[test]
#[should_panic(expected = "visit")]
fn the_simulator_tells_of_a_widget_that_is_made_inside_visit() {
    Simulator::new(Of((), |(), tree| tree.add(&mut Label::<8>::new("Volts")))).update();
}

#[test]
fn a_widget_that_is_made_inside_visit_does_not_hold_up_the_others() {
    let mut rig = Rig::showing(Of(buttons::<2>(), |all, tree| {
        tree.add(&mut Button::new(9, "Lost"));
        add_all(all, tree);
    }));
    assert_eq!(rig.keys(&[Down, Enter]), [1]);
}
