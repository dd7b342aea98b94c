//! The apps that are built on charts and large readouts.

use t6963c_ui_apps::App;
use t6963c_ui_apps::analyser::Analyser;
use t6963c_ui_apps::dro::Dro;
use t6963c_ui_apps::reflow::Reflow;
use t6963c_ui_simulator::{Simulator, assert_snapshot};
use t6963c_ui_tests::{MODULES, app};

fn on_every_size<A: App + 'static>(test: impl Fn(&mut Simulator<A>, &str)) {
    for module in MODULES {
        let size = format!("{}x{}", module.panel().width(), module.panel().height());
        test(&mut app::<A>().on(module), &size);
    }
}

/// The text without its spaces, since large digits stand further apart than cells.
#[track_caller]
fn assert_reads<A: App + 'static>(simulator: &mut Simulator<A>, expected: &str) {
    let text = simulator.text();
    assert!(text.replace(' ', "").contains(expected), "{expected:?} is not in:\n{text}");
}

#[test]
fn an_encoder_alone_edits_the_ovens_profile_and_runs_it() {
    on_every_size::<Reflow>(|oven, size| {
        assert_snapshot!(*oven, format!("reflow_{size}"));
        oven.assert_legible();
        oven.keys("enter");
        oven.assert_text("Stopped");
        oven.keys("cw enter enter");
        oven.turn(-6);
        oven.keys("enter");
        oven.assert_focus("50 s");
        oven.assert_legible();
        oven.keys("back ccw enter wait:12000");
        oven.assert_text("Preheat");
        oven.advance(1000);
        oven.assert_text("Soak");
    });
}

#[test]
fn an_encoder_alone_reads_the_analysers_sweep_and_spectrum() {
    on_every_size::<Analyser>(|analyser, size| {
        analyser.keys("cw");
        assert_snapshot!(*analyser, format!("analyser_{size}"));
        analyser.assert_legible();
        analyser.keys("enter cw cw enter");
        analyser.assert_focus("1.12 kHz");
        analyser.keys("ccw enter cw");
        assert_snapshot!(*analyser, format!("spectrum_{size}"));
        analyser.assert_focus("1.00 kHz");
    });
}

#[test]
fn the_analysers_keys_find_the_notch() {
    let mut analyser = app::<Analyser>();
    analyser.keys("soft:1");
    analyser.assert_text("100 Hz");
}

#[test]
fn the_readout_zeroes_and_presets_an_axis_in_either_unit() {
    on_every_size::<Dro>(|dro, size| {
        assert_snapshot!(*dro, format!("dro_{size}"));
        dro.assert_legible();
        assert_reads(dro, "+104.250");
        dro.keys("soft:0");
        dro.assert_legible();
        dro.keys("soft:0");
        assert_reads(dro, "0.000");
        dro.keys("soft:1 soft:1 2 5 . 4 enter soft:2");
        assert_reads(dro, "+1.0000");
        dro.keys("soft:1 soft:1 9 back back");
        assert_reads(dro, "+1.0000");
        dro.assert_text("Zero");
    });
}
