//! Times, dates, durations, addresses and PINs.

use std::net::Ipv4Addr;
use std::time::Duration;

use t6963c_ui::prelude::*;

use super::rig::{alone, menu};

fn time(hour: u8, minute: u8, second: u8) -> TimeOfDay {
    TimeOfDay::new(hour, minute, second).unwrap()
}

fn date(year: u16, month: u8, day: u8) -> Date {
    Date::new(year, month, day).unwrap()
}

const fn seconds(seconds: u64) -> Duration {
    Duration::from_secs(seconds)
}

#[test]
fn a_knob_alone_sets_each_kind_of_item() {
    let mut simulator = menu([
        Item::time(0, "Time", time(23, 0, 9)),
        Item::time_with_seconds(1, "Clock", time(1, 2, 3)),
        Item::date(2, "Date", date(2099, 1, 1), 2000..=2099),
        Item::duration(3, "Soak", seconds(0), seconds(0)..=seconds(7200)),
        Item::ipv4(4, "IP", Ipv4Addr::new(10, 0, 0, 1)),
        Item::pin(5, "PIN", 4),
    ]);
    let scripts = [
        "enter cw enter ccw enter",
        "cw enter enter enter cw enter",
        "cw enter cw enter cw enter ccw enter",
        "cw enter cw enter ccw enter cw enter",
        "cw enter cw enter ccw enter enter cw enter",
        "cw enter enter ccw enter cw enter enter",
    ];
    assert_eq!(simulator.keys(&scripts.join(" ")), [0, 1, 2, 3, 4, 5]);
    let menu = simulator.page();
    assert_eq!((menu.time(0), menu.time(1)), (Some(time(0, 59, 0)), Some(time(1, 2, 4))));
    assert_eq!((menu.date(2), menu.duration(3)), (Some(date(2000, 2, 29)), Some(seconds(7141))));
    assert_eq!((menu.ipv4(4), menu.get(5)), (Some(Ipv4Addr::new(11, 255, 0, 2)), Some(910)));
    let answers = |item| {
        [
            menu.time(item).is_some(),
            menu.date(item).is_some(),
            menu.duration(item).is_some(),
            menu.ipv4(item).is_some(),
        ]
    };
    let getters_that_answer =
        [0, 1, 2, 3, 4, 5].map(|item| answers(item).iter().filter(|&&is_some| is_some).count());
    assert_eq!(getters_that_answer, [1, 1, 1, 1, 1, 0]);
    let expected = [
        " Time          00:59",
        " Clock      01:02:04",
        " Date     2000-02-29",
        " Soak       01:59:01",
        " IP       11.255.0.2",
        " PIN            ****",
    ];
    assert_eq!(simulator.text(), expected.join("\n"));
}

#[test]
fn the_day_follows_the_length_of_the_month_and_comes_back() {
    let mut simulator = alone(DateEditor::new((), "Date", date(2100, 1, 31), 1..=9999));
    simulator.keys("enter enter");
    for day in [28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 31] {
        simulator.press(Key::Up);
        assert_eq!(simulator.page().draft().map(Date::day), Some(day));
        simulator.assert_text(&simulator.page().draft().unwrap().to_string());
    }
    assert_eq!(simulator.page().value(), date(2100, 1, 31));
}

#[test]
fn a_keypad_types_parts_with_or_without_anything_between() {
    for keys in ["0 7 3 0 enter", "7 : 3 0 enter", "0 7 . 3 0 enter", "0 7 enter 3 0 9 enter"] {
        let mut simulator = alone(TimeEditor::new((), "Time", time(12, 12, 0)));
        assert_eq!(simulator.keys(keys), [()], "{keys}");
        assert_eq!(simulator.page().value(), time(7, 30, 0), "{keys}");
    }
}

#[test]
fn a_typed_part_that_is_not_allowed_shows_its_limit_before_it_is_accepted() {
    let mut simulator = alone(DateEditor::new((), "Date", date(2026, 1, 1), 2000..=2099));
    simulator.keys("1 9 9 9 0 4 3 1");
    simulator.assert_text("2000-04-31");
    assert_eq!(simulator.keys("enter"), []);
    simulator.assert_text("2000-04-30");
    assert_eq!(simulator.keys("enter"), [()]);
    assert_eq!(simulator.page().value(), date(2000, 4, 30));

    let mut simulator = alone(Ipv4Editor::new((), "IP", Ipv4Addr::LOCALHOST));
    simulator.keys("3 0 0 . 1");
    simulator.assert_text("255.001.000.001");
}

#[test]
fn a_duration_stays_within_its_range_whichever_part_moves() {
    let range = seconds(90)..=seconds(5400);
    let mut simulator = alone(DurationEditor::new((), "Run", seconds(2700), range));
    for (keys, shown) in [
        ("enter up", "01:30:00"),
        ("down", "00:45:00"),
        ("right 0 right", "00:01:30"),
        ("down", "00:01:59"),
    ] {
        simulator.keys(keys);
        simulator.assert_text(shown);
    }
    let endless = DurationEditor::new((), "Run", Duration::MAX, Duration::ZERO..=Duration::MAX);
    alone(endless).assert_text("9999:59:59");
}

#[test]
fn a_pin_shows_only_the_digit_that_the_knob_is_choosing() {
    let mut simulator = alone(PinEditor::new((), "PIN", 4).initial(9876));
    for (keys, shown) in [
        ("", "****"),
        ("enter", "0___"),
        ("cw enter", "*0__"),
        ("5", "**__"),
        ("6", "***_"),
        ("left", "**0_"),
        ("left", "*0__"),
        ("2 3 4", "****"),
    ] {
        assert_eq!(simulator.keys(keys), []);
        simulator.assert_text(&format!(" {shown}"));
    }
    assert_eq!((simulator.keys("enter").len(), simulator.page().value()), (1, 1234));
}

#[test]
fn any_keys_accept_only_the_value_that_shows() {
    const KEYS: &str = "enter enter enter up down cw ccw left right back . 0 1 2 3 5 9";
    let keys: Vec<_> = KEYS.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(1);
    for item in [
        Item::time(0, "", time(0, 0, 0)),
        Item::date(0, "", date(2024, 2, 29), 2023..=2028),
        Item::duration(0, "", seconds(0), seconds(4000)..=seconds(400_000)),
        Item::number(0, "", Number::new(-998..=998).step(7).multiples_only().wrapping().zeros()),
    ] {
        let mut simulator = menu([item]).on(Panel::new(96, 8));
        let mut accepted = 0;
        for _ in 0..1500 {
            let before = (simulator.text().replace('*', " "), simulator.page().value(0));
            if simulator.keys(random.choice(&keys).unwrap()).is_empty() {
                assert_eq!(simulator.page().value(0), before.1);
                continue;
            }
            accepted += 1;
            assert_eq!(simulator.text(), before.0);
            let value = simulator.page().value(0);
            assert_eq!(simulator.page_mut().restore(0, value), Ok(()));
        }
        assert!(accepted > 10, "{item:?} was accepted {accepted} times");
    }
}
