//! The printer app.

use t6963c_ui::prelude::*;
use t6963c_ui_apps::App;
use t6963c_ui_apps::printer::{LANGUAGES, Printer};
use t6963c_ui_simulator::{Simulator, assert_snapshot};
use t6963c_ui_tests::{MODULES, app};

/// Keys that lead from each screen to the next.
const TOUR: [(&str, &str); 6] = [
    ("status", ""),
    ("files", "soft:0 down"),
    ("confirm", "enter"),
    ("settings", "back back soft:2 down enter cw"),
    ("stop", "back down down down down down down enter"),
    ("ready", "right enter"),
];

fn speaking(language: usize) -> Simulator<Printer> {
    let mut simulator = app::<Printer>();
    assert!(simulator.page_mut().choose_language(language));
    simulator
}

#[test]
fn every_text_can_be_read_in_every_language_on_every_size() {
    for (language, module) in
        (0..LANGUAGES.len()).flat_map(|index| MODULES.map(|module| (index, module)))
    {
        let mut simulator = speaking(language).on(module);
        simulator.keys("soft:1 soft:1");
        for (_, keys) in TOUR {
            simulator.keys(keys);
        }
        // The names of files are too long on purpose. The selected one scrolls.
        let faults =
            simulator.text_faults().unwrap().iter().filter(|fault| fault.widget() != "List");
        let faults: Vec<_> = faults.map(ToString::to_string).collect();
        assert!(faults.is_empty(), "on {}: {faults:#?}", module.name());
    }
}

#[test]
fn each_size_looks_as_it_did_in_one_of_the_languages() {
    for (language, module) in MODULES.into_iter().enumerate() {
        let mut simulator = speaking(language).on(module);
        for (screen, keys) in &TOUR[..4] {
            simulator.keys(keys);
            assert_snapshot!(simulator, format!("printer_{screen}_{}", LANGUAGES[language].0));
        }
    }
}

#[test]
fn an_encoder_alone_starts_a_print_once_it_is_confirmed() {
    for module in MODULES {
        let mut simulator = app::<Printer>().on(module);
        simulator.keys("enter cw cw enter enter back");
        simulator.assert_text("bracket_left");
        simulator.keys("enter enter cw enter");
        ["Printing", "fan_shroud", " 0"].into_iter().for_each(|text| simulator.assert_text(text));
    }
}

#[test]
fn the_operator_switches_the_language_and_stays_on_its_row() {
    let mut simulator = app::<Printer>();
    simulator.keys("soft:2 enter cw enter");
    simulator.assert_focus("Sprache");
    simulator.press(Key::Back);
    simulator.assert_text("15,40");
    simulator.keys("soft:2 enter cw enter");
    simulator.assert_focus("Язык");
}

#[test]
fn the_clock_runs_on_from_the_time_that_is_set_and_into_the_next_day() {
    let mut simulator = app::<Printer>();
    simulator.keys("soft:2 down down 2 3 5 9 enter");
    for second in [20, 40, 60] {
        simulator.update_at(Millis(1000 * second));
        simulator.press(Key::Down);
    }
    ["00:00", "2026-03-15"].into_iter().for_each(|text| simulator.assert_text(text));
}

#[test]
fn it_goes_home_30_seconds_after_the_last_key_and_drops_what_was_open() {
    for (keys, text) in [("soft:0 enter", "Print this?"), ("soft:2 enter cw", "Deutsch")] {
        let mut simulator = app::<Printer>();
        simulator.keys(keys);
        simulator.update_at(Millis(29_999));
        simulator.assert_text(text);
        simulator.update_at(Millis(30_000));
        simulator.assert_text("Printing");
        assert!(!simulator.text().contains(text));
    }
}
