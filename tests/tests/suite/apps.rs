//! The instruments and the gallery.

use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui_apps::App;
use t6963c_ui_apps::analyser::Analyser;
use t6963c_ui_apps::controller::Controller;
use t6963c_ui_apps::dro::Dro;
use t6963c_ui_apps::gallery::{Gallery, TABS};
use t6963c_ui_apps::multimeter::Multimeter;
use t6963c_ui_apps::printer::Printer;
use t6963c_ui_apps::reflow::Reflow;
use t6963c_ui_apps::supply::Supply;
use t6963c_ui_simulator::{Module, assert_snapshot};
use t6963c_ui_tests::{MODULES, PANELS, app, random};

fn size(module: Module) -> String {
    format!("{}x{}", module.panel().width(), module.panel().height())
}

/// The simulator checks every dot after each key.
fn survives_random_keys<A: App + 'static>() {
    for (seed, panel) in (0..).zip(PANELS) {
        let (random, mut simulator) =
            (&mut Rng::with_seed(seed), app::<A>().on(panel).starting_at(Millis(u32::MAX - 9999)));
        let first = simulator.picture();
        let mut changed = false;
        for _ in 0..400 {
            simulator.press(random::key(random));
            simulator.advance(random::pick(random, &[0, 0, 50, 100]));
            changed |= simulator.picture() != first;
        }
        assert!(changed || panel.width() < 8, "nothing happened on {panel:?}");
    }
}

#[test]
fn the_supply_survives_random_keys() {
    survives_random_keys::<Supply>();
}

#[test]
fn the_multimeter_survives_random_keys() {
    survives_random_keys::<Multimeter>();
}

#[test]
fn the_controller_survives_random_keys() {
    survives_random_keys::<Controller>();
}

#[test]
fn the_printer_survives_random_keys() {
    survives_random_keys::<Printer>();
}

#[test]
fn the_instruments_with_charts_and_axes_survive_random_keys() {
    survives_random_keys::<Reflow>();
    survives_random_keys::<Analyser>();
    survives_random_keys::<Dro>();
}

#[test]
fn the_gallery_survives_random_keys() {
    survives_random_keys::<Gallery>();
}

#[test]
fn an_encoder_alone_works_the_supply_on_every_size() {
    for module in MODULES {
        let mut simulator = app::<Supply>().on(module);
        assert_snapshot!(simulator, format!("supply_{}", size(module)));
        simulator.keys("cw cw cw enter cw cw enter");
        simulator.assert_text("3.30");
        simulator.keys("cw enter");
        simulator.assert_text("1.3 W");
        simulator.keys("enter cw enter cw cw cw");
        simulator.assert_focus("32 °C");
    }
}

#[test]
fn an_encoder_alone_works_the_multimeter_on_every_size() {
    for module in MODULES {
        let mut simulator = app::<Multimeter>().on(module);
        assert_snapshot!(simulator, format!("multimeter_{}", size(module)));
        simulator.keys("enter cw cw cw enter cw enter");
        ["Resistance", "kΩ", "HOLD"].into_iter().for_each(|text| simulator.assert_text(text));
    }
}

#[test]
fn an_encoder_alone_works_the_controller_on_every_size() {
    for module in MODULES {
        let mut simulator = app::<Controller>().on(module);
        assert_snapshot!(simulator, format!("controller_{}", size(module)));
        simulator.keys("cw enter cw enter enter enter enter wait:20480");
        simulator.assert_text("Too hot");
        simulator.keys("enter ccw enter enter");
        simulator.assert_text("Acknowledged");
        simulator.keys("enter cw cw cw cw cw enter cw enter");
        simulator.assert_text("Settings reset");
    }
}

#[test]
fn every_widget_looks_as_it_did_on_the_largest_and_smallest_panel() {
    for module in [MODULES[0], MODULES[2]] {
        let mut simulator = app::<Gallery>().on(module);
        for tab in TABS {
            assert_snapshot!(simulator, format!("gallery_{}_{}", tab.to_lowercase(), size(module)));
            simulator.press(Key::Right);
        }
        for (popup, key) in [("dialog", 0), ("alarm", 2), ("toast", 1)] {
            let mut simulator = app::<Gallery>().on(module);
            for _ in TABS.iter().take_while(|&&tab| tab != "Popups") {
                simulator.press(Key::Right);
            }
            simulator.press(Key::Soft(key));
            assert_snapshot!(simulator, format!("gallery_{popup}_{}", size(module)));
        }
    }
}

#[test]
fn every_theme_looks_as_it_did() {
    for theme in [&themes::NIGHT, &themes::RETRO] {
        assert_snapshot!(app::<Supply>().theme(theme), format!("supply_{}", theme.name));
        assert_snapshot!(app::<Multimeter>().theme(theme), format!("multimeter_{}", theme.name));
    }
}

#[test]
fn the_theme_switches_at_run_time() {
    let mut simulator = app::<Controller>();
    simulator.keys("right right right down down down down enter down enter");
    simulator.assert_focus("►Theme");
}
