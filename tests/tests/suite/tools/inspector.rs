//! The inspector's report.

use t6963c_ui::prelude::*;
use t6963c_ui::{Lean, Memory};
use t6963c_ui_simulator::{Simulator, View};
use t6963c_ui_tests::Mosaic;

/// The report on a page of this many different tiles, below the six letters of "Mosaic".
fn report(tiles: u16, ui: Ui<impl Memory>) -> String {
    Simulator::with_ui(Mosaic::new(1..=tiles), ui).report().unwrap()
}

#[test]
fn the_characters_of_a_turned_panel_are_not_counted_as_tiles() {
    let mut ui = Ui::new();
    ui.set_upside_down(true);
    let report = report(100, ui);
    assert!(report.contains("uses 100 of 128 tiles"), "{report}");
    assert!(report.ends_with("widget at 0,8 takes the most tiles: 100."), "{report}");
}

#[test]
fn the_report_follows_the_slots_as_they_grow_and_run_out() {
    let mode = |tiles| report(tiles, Ui::new()).lines().nth(1).unwrap().to_owned();
    assert_eq!(mode(128), "Attribute mode: the page uses 128 of 128 tiles.");
    assert_eq!(
        mode(200),
        "Attribute mode: the page uses 200 of 249 tiles, with every code from CG RAM."
    );
    assert_eq!(
        mode(250),
        "Mixed mode, because the page needs 257 different tiles and characters and only 256 fit."
    );
    assert!(
        report(200, Ui::new()).ends_with("The 240x120 widget at 0,8 takes the most tiles: 200.")
    );
}

#[test]
fn a_profile_that_lends_no_codes_counts_only_tiles() {
    let expected = format!("needs 200 different tiles and only {} fit", <Lean as Memory>::TILES);
    assert!(report(200, Ui::<Lean>::lean()).contains(&expected));
}

#[test]
fn the_chart_of_tiles_grows_to_all_codes() {
    let height = |tiles| {
        let mut simulator =
            Simulator::new(Mosaic::new(1..=tiles)).on(Panel::POWERTIP_24064).zoom(1);
        simulator.photo(View::Tiles).unwrap().size().height
    };
    assert_eq!(height(200) - height(100), 64);
}
