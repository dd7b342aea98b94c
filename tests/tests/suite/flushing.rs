//! Blocking, async and budgeted updates consume the one plan.

use std::pin::pin;

use embassy_futures::{block_on, poll_once};
use fastrand::Rng;
use t6963c_ui::driver::AsyncDriver;
use t6963c_ui::prelude::*;
use t6963c_ui::{Flush, Full, Lean, Memory, UpdateError};
use t6963c_ui_simulator::emulator::{Board, Emulator};
use t6963c_ui_tests::random::{RandomPage, pick};
use t6963c_ui_tests::{Mosaic, PANELS, Specimen, expected};

const PANEL: Panel = Panel::BOLYMIN_12864;
const NOW: Millis = Millis(0);

fn display() -> Driver<Emulator> {
    Driver::new(Emulator::new(PANEL), PANEL)
}

fn asynchronous(
    board: &Board,
) -> AsyncDriver<
    impl t6963c_ui::driver::bus::Bus<Error: std::fmt::Debug> + use<>,
    impl t6963c_ui::embedded_hal_async::delay::DelayNs + use<>,
> {
    use t6963c_ui::driver::bus::{ControlPins, Gpio};
    use t6963c_ui_simulator::emulator::Line;
    let [cd, wr, rd, ce] = [Line::Cd, Line::Wr, Line::Rd, Line::Ce].map(|line| board.pin(line));
    AsyncDriver::new(
        Driver::new(Gpio::new(board.port(), ControlPins { cd, wr, rd, ce }, board.clock()), PANEL),
        board.clock(),
    )
}

#[test]
fn all_three_send_the_same_bytes() {
    let page = || Mosaic::new(1..=140);
    let mut blocking = display();
    Ui::new().update(&mut page(), NOW, &mut blocking).unwrap();

    let (mut ui, mut budgeted, mut same_page) = (Ui::new(), display(), page());
    while ui.update_within(&mut same_page, NOW, &mut budgeted, 7).unwrap() == Flush::Pending {}
    assert_eq!(budgeted.bus().log(), blocking.bus().log());

    let board = Board::new(Emulator::new(PANEL));
    block_on(Ui::new().update_async(&mut page(), NOW, &mut asynchronous(&board))).unwrap();
    assert_eq!(board.emulator().log(), blocking.bus().log());
    assert_eq!(board.emulator().violations(), []);
}

#[test]
fn a_cancelled_async_update_loses_nothing() {
    for polls in [1, 300, 5000] {
        let board = Board::new(Emulator::new(PANEL));
        let (mut ui, mut display, mut page) =
            (Ui::new(), asynchronous(&board), Mosaic::new(1..=40));
        {
            let mut update = pin!(ui.update_async(&mut page, NOW, &mut display));
            assert!((0..polls).all(|_| poll_once(update.as_mut()).is_pending()));
        }
        block_on(ui.update_async(&mut page, NOW, &mut display)).unwrap();
        assert_eq!(board.emulator().picture(), expected(&page, PANEL, NOW));
    }
}

fn keeps_its_budget_while_values_change<M: Memory>(seed: u64, mut ui: Ui<M>) {
    let random = &mut Rng::with_seed(seed);
    let (panel, mut page) =
        (pick(random, &PANELS), RandomPage::new(seed as usize % Specimen::KINDS, random));
    let (mut display, mut now) = (Driver::new(Emulator::new(panel), panel), NOW);
    ui.set_refresh(pick(random, &[0, 30]));
    for call in 0.. {
        if call < 150 && random.u8(..4) == 0 {
            page.change(random);
            now = now.plus(200);
        }
        let budget = pick(random, &[7, 8, 20, 300, 3000]);
        display.bus_mut().clear_log();
        let flush = ui.update_within(&mut page, now, &mut display, budget).unwrap();
        assert!(display.bus().log().len() <= budget && call < 1000, "seed {seed}");
        if flush == Flush::Done && call > 152 {
            break;
        }
    }
    display.bus_mut().set_blink_shown(!now.hides_blink());
    assert_eq!(display.bus().violations(), [], "seed {seed}");
    assert_eq!(display.bus().picture(), expected(&page, panel, now), "seed {seed}");
}

#[test]
fn a_budget_is_kept_and_values_may_change_between_calls() {
    for seed in 0..84 {
        keeps_its_budget_while_values_change(seed, Ui::<Full>::full());
        keeps_its_budget_while_values_change(seed, Ui::<Lean>::lean());
    }
}

#[test]
fn a_value_that_changes_in_every_call_does_not_starve_the_others() {
    let (mut ui, mut display, mut page) = (Ui::new(), display(), Mosaic::new([]));
    ui.update(&mut page, NOW, &mut display).unwrap();
    page.set([0; 140].into_iter().chain([1]));
    for count in 0..30 {
        write!(page.label, "{}", 11_111 * (count % 9));
        ui.update_within(&mut page, NOW, &mut display, 7).unwrap();
    }
    assert!(display.bus().picture().get(Point::new(14 * 6, 56)));
}

#[test]
fn a_budget_too_small_to_get_on_is_refused() {
    assert_eq!(
        Ui::new().update_within(&mut Mosaic::new([]), NOW, &mut display(), 6),
        Err(UpdateError::Budget)
    );
}
