//! The self-test and the test pattern.

use t6963c_ui::driver::{Bit, Error};
use t6963c_ui::prelude::*;
use t6963c_ui::{CellWidth, Ram};
use t6963c_ui_simulator::emulator::{Emulator, Fault, Picture};
use t6963c_ui_tests::PANELS;

const PANEL: Panel = Panel::PACIFIC_240128;

fn faulty(fault: Fault, seed: u64) -> Driver<Emulator> {
    let mut emulator = Emulator::with_seed(PANEL, seed);
    emulator.inject(0, fault);
    Driver::new(emulator, PANEL)
}

/// The pattern for `described` on a module that is `built`.
fn pattern(described: Panel, built: Panel) -> Picture {
    let mut driver = Driver::new(Emulator::new(built), described);
    driver.test_pattern().unwrap();
    assert_eq!(driver.bus().violations(), []);
    driver.bus().picture()
}

#[test]
fn the_self_test_names_each_stuck_line() {
    for (line, high, seed) in
        Bit::ALL.into_iter().flat_map(|line| (0..40).map(move |seed| (line, seed % 2 == 0, seed)))
    {
        assert_eq!(
            faulty(Fault::StuckLine { line, high }, seed).self_test(),
            Err(Error::StuckLine { line, high }),
            "seed {seed}"
        );
    }
}

#[test]
fn the_self_test_notices_a_missing_panel() {
    for floating in [0x00, 0xFF, 0x23] {
        assert_eq!(faulty(Fault::Unplug(floating), 0).self_test(), Err(Error::NoPanel));
    }
}

#[test]
fn the_self_test_finds_the_ram_size() {
    for (ram, outcome) in [
        (Ram::Kb4, Err(Error::LessRam(Ram::Kb4))),
        (Ram::Kb8, Ok(Ram::Kb8)),
        (Ram::Kb32, Ok(Ram::Kb32)),
        (Ram::Kb64, Ok(Ram::Kb64)),
    ] {
        let mut driver = Driver::new(Emulator::new(PANEL.with_ram(ram)), PANEL);
        assert_eq!((driver.self_test(), driver.bus().violations()), (outcome, &[][..]));
    }
}

#[test]
fn the_test_pattern_reaches_all_four_edges_of_every_panel() {
    for panel in PANELS {
        let (picture, right, bottom) =
            (pattern(panel, panel), i32::from(panel.width()) - 1, i32::from(panel.height()) - 1);
        let sides = (0..=bottom).flat_map(|y| [(0, y), (right, y)]);
        assert!(
            (0..=right)
                .flat_map(|x| [(x, 0), (x, bottom)])
                .chain(sides)
                .all(|at| picture.get(at.into())),
            "{picture:?}"
        );
    }
}

#[test]
fn a_wrong_strap_takes_the_right_border_away() {
    let eight = PANEL.with_cell(CellWidth::Eight);
    for (described, built) in
        [(PANEL, eight), (eight, PANEL), (PANEL, PANEL.with_fetched_columns(32))]
    {
        let picture = pattern(described, built);
        assert!(!(8..120).all(|y| picture.get(Point::new(239, y))), "{picture:?}");
    }
}
