//! The scrolling group.

use t6963c_ui::Key::{Down, Enter};
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Simulator, assert_snapshot};

use super::rig::{Of, Rig, SMALL, add_all, buttons};

type Form = (Label, ScrollGroup, [Button<u8>; 12], SoftKeys<u8>);

/// Twelve buttons, of which six show between a title and soft keys.
fn form() -> Of<Form> {
    let page =
        (Label::title("Setup"), ScrollGroup::new(), buttons(), SoftKeys::new(&[(20, "Done")]));
    Of(page, |(title, scroll, buttons, keys), tree| {
        tree.add(title);
        tree.scroll(scroll, |tree| add_all(buttons, tree));
        tree.add(keys);
    })
}

fn words(text: &str) -> String {
    Vec::from_iter(text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()))
        .join(" ")
}

#[test]
fn it_scrolls_no_further_than_the_focus_needs_and_leaves_its_neighbours_alone() {
    let mut simulator = Simulator::new(form()).on(SMALL);
    for (detents, shown, action) in [
        (5, "Zero One Two Three Four Five", 5),
        (2, "Two Three Four Five Six Seven", 7),
        (-5, "Two Three Four Five Six Seven", 2),
        (20, "Six Seven Eight Nine Ten Last", 20),
        (-12, "Zero One Two Three Four Five", 0),
    ] {
        simulator.turn(detents);
        assert_eq!(words(&simulator.text()), format!("Setup {shown} Done"));
        assert_eq!(simulator.press(Enter), Some(action));
    }
    simulator.page_mut().0.2[9].focus();
    simulator.assert_focus("Nine");
}

#[test]
fn quick_detents_all_count_but_enter_waits_for_the_picture() {
    let mut rig = Rig::showing(form());
    rig.keys(&[Down; 9]);
    assert_eq!(rig.press(Enter), None);
    rig.update();
    assert_eq!(rig.press(Enter), Some(9));
}

#[test]
fn taps_reach_only_members_in_view_and_the_bar_turns_pages() {
    let mut simulator = Simulator::new(form()).on(SMALL);
    assert_eq!(simulator.keys("tap:122,50 tap:60,2 tap:60,10"), [6]);
    assert_eq!(simulator.keys("tap:122,10 tap:60,10 tap:60,60"), [0, 20]);
}

#[test]
fn a_knob_brings_every_member_into_view_wherever_the_controls_are() {
    for controls in [0, 1, 1 << 11, 0b0000_0110_0000, 0b1000_0000_0001, 0b0001_0000_0010] {
        let mut simulator = Simulator::new(form()).on(SMALL);
        for (index, button) in simulator.page_mut().0.2.iter_mut().enumerate() {
            button.set_enabled(controls >> index & 1 == 1);
        }
        for way in [1, -1] {
            let mut seen = String::new();
            for _ in 0..8 {
                seen += &simulator.text();
                let pressed = simulator.press(Enter).filter(|&action| action != 20);
                assert!(pressed.is_none_or(|action| controls >> action & 1 == 1));
                simulator.turn(way);
            }
            for name in "Zero One Two Three Four Five Six Seven Eight Nine Ten Last".split(' ') {
                assert!(seen.contains(name), "{name} never shows with {controls:012b}");
            }
        }
    }
}

#[test]
fn members_that_fit_get_the_whole_width_and_no_bar() {
    let page = (ScrollGroup::new(), buttons::<3>());
    let scrolled =
        Of(page.clone(), |(scroll, all), tree| tree.scroll(scroll, |tree| add_all(all, tree)));
    let plain = Of(page, |(_, all), tree| add_all(all, tree));
    assert_eq!(Simulator::new(scrolled).picture(), Simulator::new(plain).picture());
}

#[test]
fn frames_and_grids_scroll_row_by_row() {
    let page = (form().0, Frame::new("Limits"));
    let page = Of(page, |((title, scroll, buttons, _), frame), tree| {
        tree.add(title);
        tree.height(Cells(5)).scroll(scroll, |tree| {
            frame.around(tree, |tree| tree.grid([Fill(1); 2], |tree| add_all(buttons, tree)));
        });
    });
    let mut simulator = Simulator::new(page).on(SMALL);
    assert_eq!(words(&simulator.text()), "Setup Limits Zero One Two Three Four Five Six Seven");
    simulator.turn(11);
    assert_eq!(words(&simulator.text()), "Setup Four Five Six Seven Eight Nine Ten Last");
    assert_snapshot!(simulator, "frame_scrolled_to_its_end");
}
