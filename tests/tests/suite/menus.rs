//! Menus and lists.

use std::cell::Cell;
use std::rc::Rc;

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Simulator, Solo};

const FOUR_ROWS: Panel = Panel::new(128, 32);
const NAMES: [&str; 8] = ["Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven"];

type Page = (Menu<u8>, Dialog<u8>);

/// Eight items, of which the sixth is a submenu with a number in it.
fn menu() -> Simulator<Solo<Page, u8>> {
    let mut menu = Menu::new(
        [0, 1, 2, 3, 4, 5, 6, 7].map(|action| Item::action(action, NAMES[usize::from(action)])),
    );
    menu.add(Item::submenu(5, "Five")).unwrap();
    menu.add(Item::number(8, "Level", Number::new(0..=99)).initial(10).under(5)).unwrap();
    Simulator::of((menu, Dialog::new("", &[(99, "OK")])), |(menu, dialog), tree| {
        tree.add(menu);
        tree.add(dialog);
    })
    .on(FOUR_ROWS)
}

#[test]
fn back_from_a_submenu_finds_the_same_item_and_scroll_position() {
    for way_back in ["back", "left", "up enter"] {
        let mut simulator = menu();
        simulator.keys("down down down down down down down up up");
        let before = simulator.picture();
        simulator.keys("enter");
        simulator.assert_focus("Level");
        assert_eq!(simulator.keys(way_back), []);
        assert_eq!(simulator.picture(), before, "{way_back}");
    }
}

#[test]
fn a_neighbour_takes_over_from_an_item_that_is_removed_hidden_or_disabled() {
    let mut simulator = menu();
    simulator.keys("down");
    simulator.page_mut().0.remove(1);
    simulator.assert_focus("Two");
    simulator.page_mut().0.set_hidden(2, true);
    simulator.assert_focus("Three");
    simulator.page_mut().0.set_enabled(3, false);
    simulator.assert_focus("Four");
    simulator.page_mut().0.select(7);
    simulator.page_mut().0.remove(7);
    assert_eq!(simulator.keys("enter up up up enter"), [6, 0]);
}

#[test]
fn removing_the_open_submenu_closes_it_and_frees_its_items() {
    let mut simulator = menu();
    simulator.page_mut().0.select(8);
    simulator.keys("enter up");
    simulator.page_mut().0.remove(5);
    simulator.assert_focus("Six");
    let added = (100..120)
        .take_while(|&action| simulator.page_mut().0.add(Item::action(action, "")).is_ok())
        .count();
    assert_eq!(added, 16 - 7);
}

#[test]
fn a_menu_with_nothing_to_select_has_no_focus() {
    for empty in
        [Menu::remove as fn(&mut Menu<u8>, u8), |menu, action| menu.set_enabled(action, false)]
    {
        let mut simulator = menu();
        simulator.update();
        (0..8).for_each(|action| empty(&mut simulator.page_mut().0, action));
        assert_eq!(simulator.keys("down enter up enter back tap:9,9"), []);
        assert_eq!((simulator.focused_text().as_str(), simulator.page().0.selected()), ("", None));
        simulator.page_mut().0.add(Item::action(9, "Nine")).unwrap();
        assert_eq!(simulator.keys("enter"), [9]);
    }
}

#[test]
fn a_live_value_leaves_an_edit_alone_and_shows_afterwards() {
    let mut simulator = menu();
    simulator.page_mut().0.select(8);
    simulator.keys("enter up");
    let editing = simulator.picture();
    simulator.page_mut().0.set(8, 77);
    assert_eq!(simulator.picture(), editing);
    simulator.press(Key::Back);
    simulator.assert_focus("77");
}

#[test]
fn a_live_value_leaves_a_dialog_alone_and_shows_afterwards() {
    let mut simulator = menu();
    simulator.page_mut().0.select(8);
    simulator.page_mut().1.open("Seventeen letters");
    let covered = simulator.picture();
    simulator.page_mut().0.set(8, 77);
    assert_eq!((simulator.picture(), simulator.writes()), (covered, 0));
    assert_eq!(simulator.press(Key::Enter), Some(99));
    simulator.assert_focus("77");
}

#[test]
fn keys_reach_the_last_row_of_a_long_list_and_only_visible_rows_are_asked_for() {
    for len in [300, 70_000] {
        let asked = Rc::new(Cell::new(0));
        let counter = asked.clone();
        let mut simulator = Simulator::of(List::new(()).scroll_bar(), move |list, tree| {
            tree.add(&mut list.rows(len, |row, out| {
                counter.set(counter.get() + 1);
                write!(out, "Row {row}")
            }));
        })
        .on(Panel::new(72, 128));
        simulator.keys(&"right ".repeat(len / 16));
        simulator.turn(20);
        assert_eq!(simulator.focused_text(), format!("Row {}", len - 1));
        assert_eq!(simulator.page().selected(), Some(len - 1));
        asked.set(0);
        simulator.press(Key::Up);
        // Two rows for the update, and all 16 for the simulator's check of it.
        assert_eq!(asked.get(), 2 + 16);
    }
}

#[test]
fn a_number_that_is_too_wide_for_its_column_is_marked() {
    let mut simulator =
        Simulator::of(Table::new((), const { &[Column::number("mV", 3)] }), |table, tree| {
            tree.add(&mut table.rows(2, |row, _, out| write!(out, "{}", 999 + row)));
        });
    simulator.assert_text(" 999\n   #");
}

#[test]
fn an_edit_outlasts_a_dialog() {
    let mut simulator = menu();
    simulator.page_mut().0.select(8);
    simulator.keys("enter up");
    simulator.page_mut().1.open("Sure?");
    assert_eq!(simulator.keys("up enter up enter"), [99, 8]);
    assert_eq!(simulator.page().0.value(8), 12);
}
