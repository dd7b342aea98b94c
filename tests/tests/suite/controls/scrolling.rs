//! Reaching every row of a menu or list.

use std::collections::BTreeSet;

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Simulator, Solo};

use super::rig::{Alone, SMALL, menu};

/// `len` toggles named after their numbers, of which only some are enabled.
fn toggles(len: u8, enabled: impl Fn(u8) -> bool) -> Simulator<Solo<Menu<u8, 32>, u8>> {
    let mut menu = Menu::new([]);
    for row in 0..len {
        menu.add(Item::toggle(row, "")).unwrap();
        menu.set_enabled(row, enabled(row));
    }
    Simulator::of(menu, |menu: &mut Menu<u8, 32>, tree| {
        tree.add(&mut menu.captions(|row, out| write!(out, "Row {row:02}")));
    })
    .on(SMALL)
}

fn rows_shown<W>(simulator: &mut Alone<W, u8>) -> Vec<u8> {
    let text = simulator.text();
    text.split("Row ").skip(1).map(|rest| rest[..2].parse().unwrap()).collect()
}

#[test]
fn every_row_can_be_read_whichever_are_disabled() {
    for enabled in [&[0][..], &[29], &[14], &[0, 29], &[3, 4, 21], &[7, 8, 16, 24]] {
        let mut simulator = toggles(30, |row| enabled.contains(&row));
        simulator.keys(&"up ".repeat(9));
        for key in [Key::Clockwise, Key::Up] {
            let mut read = BTreeSet::new();
            let mut selected = BTreeSet::new();
            for _ in 0..9 {
                let shown = rows_shown(&mut simulator);
                selected.extend(simulator.page().selected().filter(|row| shown.contains(row)));
                read.extend(shown);
                simulator.press(key);
            }
            assert_eq!(read.len(), 30, "{enabled:?} with {key:?}");
            assert!(selected.iter().eq(enabled), "{enabled:?} with {key:?}: {selected:?}");
        }
    }
}

#[test]
fn enter_brings_a_selection_that_is_out_of_sight_back_and_does_no_more() {
    let mut simulator = toggles(11, |row| row == 0);
    simulator.press(Key::Down);
    assert_eq!(rows_shown(&mut simulator), [3, 4, 5, 6, 7, 8, 9, 10]);
    assert_eq!(simulator.press(Key::Enter), None);
    simulator.assert_focus("Row 00");
    assert_eq!(simulator.press(Key::Enter), Some(0));
}

#[test]
fn a_tap_on_a_scroll_bar_scrolls_and_chooses_nothing() {
    fn check<W>(mut simulator: Alone<W, u8>) {
        let first = rows_shown(&mut simulator);
        for x in [120, 127] {
            assert_eq!(simulator.tap(x, 60), None);
            let second = rows_shown(&mut simulator);
            assert_eq!(second[0], first[first.len() - 1] + 1);
            simulator.assert_focus(&format!("Row {:02}", second[0]));
            assert_eq!(simulator.tap(x, 10), None);
            assert_eq!(rows_shown(&mut simulator), first);
        }
        assert!(simulator.tap(119, 60).is_some());
    }
    check(toggles(20, |_| true));
    let options = (0..20).map(|row| &*format!("Row {row:02}").leak()).collect::<Vec<_>>().leak();
    check(super::rig::alone(RadioGroup::new(0, options)));
    let list = Simulator::of(List::new(0).scroll_bar(), |list, tree| {
        tree.add(&mut list.rows(20, |row, out| write!(out, "Row {row:02}")));
    });
    check(list.on(SMALL));
    let table = Simulator::of(Table::new(0, const { &[Column::text("")] }), |table, tree| {
        tree.add(&mut table.rows(20, |row, _, out| write!(out, "Row {row:02}")));
    });
    check(table.on(SMALL));
}

#[test]
fn selecting_the_open_submenu_shows_its_parent() {
    for keys in ["enter", "enter up"] {
        let mut simulator = menu([
            Item::submenu(0, "Setup"),
            Item::toggle(1, "Fan").under(0),
            Item::action(2, "Go"),
        ]);
        let parent = simulator.picture();
        simulator.keys(keys);
        simulator.page_mut().select(0);
        assert_eq!(simulator.picture(), parent, "{keys}");
    }
}

#[test]
fn a_submenus_value_is_not_its_scroll_position() {
    let mut simulator = toggles(12, |_| true);
    simulator.page_mut().add(Item::submenu(12, "More")).unwrap();
    simulator.turn(12);
    let before = simulator.picture();
    simulator.press(Key::Enter);
    assert_eq!(simulator.page().value(12), 0);
    simulator.page_mut().set(12, -1);
    simulator.press(Key::Back);
    assert_eq!(simulator.picture(), before);
}

#[test]
fn the_row_that_leaves_never_changes_a_value() {
    let mut simulator = menu([Item::toggle(0, "Heater"), Item::action(1, "Boost").under(0)]);
    simulator.page_mut().select(1);
    assert_eq!(simulator.keys("up enter"), []);
    assert!(!simulator.page().is_on(0));
}

#[test]
fn a_row_that_is_enabled_while_the_selection_is_out_of_sight_takes_the_focus_mark() {
    let mut simulator = toggles(11, |row| row == 0);
    simulator.press(Key::Down);
    simulator.page_mut().set_enabled(9, true);
    simulator.press(Key::Down);
    simulator.assert_focus("Row 09");
}
