//! Listing, restoring and resetting a menu's values.

use std::net::Ipv4Addr;
use std::time::Duration;

use t6963c_ui::prelude::*;

use super::rig::menu;

const MINUTE: Duration = Duration::from_secs(60);
const ITEMS: [Item<u8>; 11] = [
    Item::toggle(0, "Beeper"),
    Item::choice(1, "Fan", &["Auto", "Full"]).initial(1).disabled(),
    Item::number(2, "Limit", Number::new(0..=50).step(5).multiples_only()).initial(20).under(9),
    Item::time(3, "Start", TimeOfDay::new(6, 30, 0).unwrap()).hidden(),
    Item::date(4, "Due", Date::new(2000, 1, 1).unwrap(), 2000..=2099),
    Item::duration(5, "Soak", MINUTE, Duration::ZERO..=MINUTE),
    Item::pin(6, "PIN", 4).initial(1234),
    Item::ipv4(7, "IP", Ipv4Addr::new(0, 0, 1, 2)),
    Item::reading(8, "Heatsink", Format::new(2, 0)),
    Item::submenu(9, "Setup"),
    Item::action(10, "Reset"),
];
const DEFAULTS: [(u8, i32); 8] =
    [(0, 0), (1, 1), (2, 20), (3, 23_400), (4, 10_957), (5, 60), (6, 1234), (7, 258)];

#[test]
fn a_wrong_or_missing_value_leaves_the_default_and_is_reported() {
    let mut menu: Menu<u8> = Menu::new(ITEMS);
    let just_wrong = [2, 2, 21, 86_400, 10_956, 61, 10_000];
    for (action, wrong) in (0..).zip(just_wrong) {
        for stored in [wrong, -1, i32::MIN, i32::MAX] {
            assert_eq!(menu.restore(action, stored), Err(RestoreError::OutOfRange), "{action}");
        }
    }
    assert_eq!(menu.restore(7, None), Err(RestoreError::Missing));
    for action in 8..=11 {
        assert_eq!(menu.restore(action, 0), Err(RestoreError::NoSuchSetting));
    }
    assert_eq!(Vec::from_iter(menu.settings()), DEFAULTS);
}

#[test]
fn listed_settings_restore_into_a_menu_in_another_order() {
    let mut old: Menu<u8> = Menu::new(ITEMS);
    for (action, value) in old.settings() {
        old.set(action, if value == 0 { 1 } else { value / 2 });
    }
    old.set_date(4, Date::new(2099, 12, 31).unwrap());
    old.set_ipv4(7, Ipv4Addr::BROADCAST);
    let mut reversed = ITEMS;
    reversed.reverse();
    let mut new: Menu<u8> = Menu::new(reversed);
    for (action, value) in old.settings() {
        assert_eq!(new.restore(action, value), Ok(()));
        assert!(new.value(action) == value && !DEFAULTS.contains(&(action, value)));
    }
}

#[test]
fn defaults_come_back_on_the_panel_and_end_an_edit() {
    let mut simulator = menu(ITEMS);
    simulator.page_mut().set(8, 41);
    simulator.press(Key::Down);
    let fresh = simulator.picture();
    assert_eq!(simulator.keys("up enter down enter up enter enter enter enter up"), [0, 4]);
    simulator.page_mut().restore_defaults();
    assert_eq!(Vec::from_iter(simulator.page().settings()), DEFAULTS);
    assert_eq!(simulator.picture(), fresh);
}
