//! Which form cells take, and what shows while they change.

use fastrand::Rng;
use t6963c_ui::driver::Cell;
use t6963c_ui::prelude::*;
use t6963c_ui::{Full, Mode, ModePolicy, PanelError, UpdateError};
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::{CellContent, Emulator, Picture};
use t6963c_ui_tests::{Mosaic, expected};

const PANEL: Panel = Panel::POWERTIP_24064;

fn cell(picture: &Picture, index: i32) -> Vec<bool> {
    (0..48)
        .map(|dot| picture.get(Point::new(index % 40 * 6 + dot % 6, index / 40 * 8 + dot / 6)))
        .collect()
}

/// Makes an update at `now`. After each of its writes, the cells for which `steady` holds of their
/// dots before and after must still look as they did.
fn update_steadily(
    simulator: &mut Simulator<Mosaic>,
    now: u32,
    steady: fn(&[bool], &[bool]) -> bool,
) {
    let mut replay = simulator.emulator().clone();
    let before = replay.picture();
    simulator.update_at(Millis(now));
    let after = simulator.picture();
    let steady: Vec<_> = (0..320)
        .filter(|&index| steady(&cell(&before, index), &cell(&after, index)))
        .map(|index| (index, cell(&before, index)))
        .collect();
    assert!(!steady.is_empty());
    for &write in simulator.emulator().log() {
        replay.play(write);
        let shown = replay.picture();
        assert!(
            steady.iter().all(|(index, dots)| cell(&shown, *index) == *dots),
            "a cell flickers:{shown:?}"
        );
    }
}

#[test]
fn what_the_rom_lacks_is_a_tile_in_the_same_line() {
    let mut simulator = Simulator::widget(Label::<0>::new("5é°µΩ±ßñЖ→ "));
    simulator.update();
    let forms: Vec<_> =
        (0..11).map(|column| simulator.emulator().content(Cell::new(column, 0))).collect();
    assert_eq!(
        forms,
        [&[CellContent::Text; 2][..], &[CellContent::Tile; 8], &[CellContent::Blank]].concat()
    );
}

#[test]
fn equal_cells_share_a_slot() {
    let mut simulator = Simulator::new(Mosaic::new([7; 600]));
    assert!(simulator.report().unwrap().contains("Attribute mode: the page uses 1 of 128 tiles"));
}

#[test]
fn a_tile_that_filled_the_screen_gives_its_slot_back() {
    for (tiles, mode) in [(249, Mode::Attribute), (250, Mode::Mixed)] {
        let mut simulator = Simulator::new(Mosaic::new([999; 600]));
        simulator.update();
        simulator.page_mut().set(1..=tiles);
        simulator.update();
        assert_eq!(simulator.ui().mode(), mode);
        simulator.page_mut().set(1..=112);
        simulator.advance(2500);
        assert_eq!(simulator.ui().mode(), Mode::Attribute);
    }
}

#[test]
fn the_mode_follows_the_tiles_with_hysteresis() {
    let mut simulator = Simulator::new(Mosaic::new([]));
    for (tiles, mode) in
        [(249, Mode::Attribute), (250, Mode::Mixed), (218, Mode::Mixed), (217, Mode::Attribute)]
    {
        simulator.page_mut().set(1..=tiles);
        simulator.advance(2500);
        assert_eq!(simulator.ui().mode(), mode, "{tiles} tiles");
    }
}

#[test]
fn the_report_says_why_a_page_is_in_mixed_mode() {
    let report = Simulator::new(Mosaic::new(1..=300)).report().unwrap();
    assert!(
        report
            .contains("because the page needs 307 different tiles and characters and only 256 fit"),
        "{report}"
    );
    assert!(report.contains("The 240x120 widget at 0,8 takes the most tiles: 300"), "{report}");
}

#[test]
fn a_page_full_of_new_tiles_reuses_the_slots_of_the_old() {
    let mut simulator = Simulator::new(Mosaic::new([0; 200].into_iter().chain(1..=128)));
    simulator.update();
    simulator.page_mut().set(201..=328);
    simulator.update();
    assert_eq!(simulator.ui().mode(), Mode::Attribute);
}

#[test]
fn no_slot_is_rewritten_under_a_cell_that_keeps_its_look() {
    let (random, mut cells) = (&mut Rng::with_seed(1), Vec::from_iter(1..=126));
    let mut simulator = Simulator::new(Mosaic::new(cells.clone())).on(PANEL);
    for _ in 0..4 {
        (0..30).for_each(|_| cells[random.usize(..126)] = random.u16(1..));
        simulator.update();
        simulator.page_mut().set(cells.clone());
        update_steadily(&mut simulator, 0, |before, after| before == after);
        assert_eq!(simulator.ui().mode(), Mode::Attribute);
    }
}

#[test]
fn switching_modes_shows_no_garbage() {
    let blank = |before: &[bool], after: &[bool]| !before.contains(&true) && !after.contains(&true);
    let mut simulator = Simulator::new(Mosaic::new(1..=20)).on(PANEL);
    simulator.update();
    for (now, tiles, mode) in [(0, 260, Mode::Mixed), (4096, 20, Mode::Attribute)] {
        simulator.page_mut().set(1..=tiles);
        simulator.ui_mut().set_mode_policy(ModePolicy::Automatic);
        update_steadily(&mut simulator, now, blank);
        assert_eq!(simulator.ui().mode(), mode);
    }
}

#[test]
fn random_ram_never_shows_at_start_up() {
    let mut simulator = Simulator::new(Mosaic::new(1..=20)).on(Panel::BOLYMIN_12864);
    let (finished, mut replay) =
        (simulator.picture(), Emulator::with_seed(Panel::BOLYMIN_12864, 99));
    let blank = replay.picture();
    for &write in simulator.emulator().log() {
        replay.play(write);
        assert!([&blank, &finished].contains(&&replay.picture()), "garbage:{:?}", replay.picture());
    }
    assert_eq!(replay.picture(), finished);
}

#[test]
fn a_pinned_attribute_mode_reports_too_many_tiles_and_recovers() {
    let (mut ui, mut display, mut page) =
        (Ui::new(), Driver::new(Emulator::new(PANEL), PANEL), Mosaic::new(1..=250));
    ui.set_mode_policy(ModePolicy::AlwaysAttribute);
    assert_eq!(ui.update(&mut page, Millis(0), &mut display), Err(UpdateError::TooManyTiles));
    page.set(2..=250);
    assert_eq!(ui.update(&mut page, Millis(0), &mut display), Ok(()));
    assert_eq!(display.bus().picture(), expected(&page, PANEL, Millis(0)));
}

#[test]
fn an_uploaded_font_leaves_the_rom_unused() {
    let mut simulator = Simulator::widget(Label::<0>::new("Aé"));
    let from_rom = simulator.picture();
    simulator.ui_mut().set_uploaded_font(true);
    assert_eq!(simulator.picture(), from_rom);
    let modes: Vec<_> = simulator
        .emulator()
        .log()
        .iter()
        .filter(|write| {
            write.channel == t6963c_ui::driver::bus::Channel::Control && write.byte >> 4 == 8
        })
        .collect();
    assert!(matches!(modes[..], [write] if write.byte == 0x8C), "{modes:?}");
}

#[test]
fn a_panel_beyond_the_memory_of_the_ui_is_refused() {
    let mut display = Driver::new(Emulator::new(PANEL), PANEL);
    let outcome = Ui::<Full<9>>::full().update(&mut Mosaic::new([]), Millis(0), &mut display);
    assert_eq!(outcome, Err(UpdateError::Panel(PanelError::TooLittleMemory { blocks: 10 })));
    assert!(display.bus().log().is_empty());
}

#[test]
fn one_ui_can_go_from_a_large_panel_to_a_small_one() {
    let (mut ui, mut page) = (Ui::new(), Mosaic::new((1..=600).map(|cell| cell % 100)));
    for panel in [Panel::PACIFIC_240128, Panel::BOLYMIN_12864, PANEL] {
        let mut display = Driver::new(Emulator::new(panel), panel);
        ui.update(&mut page, Millis(0), &mut display).unwrap();
        assert_eq!(display.bus().picture(), expected(&page, panel, Millis(0)));
    }
}
