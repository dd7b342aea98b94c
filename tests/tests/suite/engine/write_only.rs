//! On a bus that cannot read, the plan is the quickest and not the shortest.

use fastrand::Rng;
use t6963c_ui::driver::Waits;
use t6963c_ui::prelude::*;
use t6963c_ui::{Full, Lean, Memory, Mode};
use t6963c_ui_apps::scenes::{self, Runner, Scene};
use t6963c_ui_simulator::emulator::Emulator;
use t6963c_ui_tests::random::pick;
use t6963c_ui_tests::{Mosaic, Witness, expected};

use super::rig::Deaf;

const PANEL: Panel = Panel::PACIFIC_240128;
const BYTE_US: f64 = 4.069;

/// Makes an update, and returns the driver's waits in microseconds.
fn time<M: Memory>(
    ui: &mut Ui<M>,
    page: &mut impl Page,
    now: Millis,
    display: &mut Driver<Deaf>,
) -> f64 {
    display.bus_mut().0.clear_log();
    ui.update(page, now, display).unwrap();
    let waits = display
        .bus()
        .0
        .log()
        .iter()
        .map(|write| Waits::for_panel(&PANEL).after(write.channel, write.byte));
    waits.sum::<std::time::Duration>().as_secs_f64() * 1e6
}

#[test]
fn every_scene_meets_its_target() {
    struct Targets(std::array::IntoIter<u32, 14>);

    impl Runner for Targets {
        fn run<S: Scene>(&mut self) {
            let (mut ui, mut page, mut display) =
                (Ui::new(), S::new(), Driver::new(Deaf(Emulator::new(PANEL)), PANEL));
            let times = (0..=S::UPDATES).map(|n| {
                page.step(n);
                time(&mut ui, &mut page, scenes::time_of(n), &mut display)
            });
            let mean = times.collect::<Vec<_>>()[1..].iter().sum::<f64>() / f64::from(S::UPDATES);
            assert!(mean <= self.0.next().unwrap().into(), "{} takes {mean} µs", S::NAME);
        }
    }
    let targets = [1400, 1300, 550, 2700, 1450, 4400, 3200, 0, 6600, 3000, 500, 7300, 9500, 3000];
    scenes::run_all(&mut Targets(targets.into_iter()));
}

fn stays_near_one_run<M: Memory>(seed: u64, mut ui: Ui<M>) {
    let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
    let (mut page, mut display) = (Mosaic::new([]), Driver::new(Deaf(Emulator::new(PANEL)), PANEL));
    let in_use = |ui: &Ui<M>| match ui.mode() {
        Mode::Mixed => 9 * 640,
        Mode::Attribute => 2 * 640 + 8 * if ui.tile_slots() > 128 { 256 } else { ui.tile_slots() },
    };
    for step in 0..8 {
        let (density, before, now) =
            (pick(random, &[1, 5, 15, 30, 50, 100]), in_use(&ui), Millis(3072 * step));
        page.set(
            (0..600)
                .map(|_| if random.u8(..100) < density { random.u16(..) } else { 0 })
                .collect::<Vec<_>>(),
        );
        let taken = time(&mut ui, &mut page, now, &mut display);
        let one_run = BYTE_US * (48 + before.max(in_use(&ui))) as f64;
        assert!(taken <= 1.25 * one_run, "{taken} µs, where one run takes {one_run}");
        assert_eq!(display.bus().0.picture(), expected(&page, PANEL, now));
    }
}

#[test]
fn no_update_takes_a_quarter_longer_than_rewriting_the_ram_in_use() {
    for seed in 0..30 {
        stays_near_one_run(seed, Ui::<Full>::full());
        stays_near_one_run(seed, Ui::<Lean>::lean());
    }
}
