//! The promise: after any history, the panel shows a plain rendering of the tree.
//! The simulator compares the two after every update.

use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui::{Fast, Full, Lean, Memory, Mode, ModePolicy};
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::Emulator;
use t6963c_ui_tests::random::{self, RandomPage, pick};
use t6963c_ui_tests::{PANELS, Specimen, Witness, expected, seeds};

/// Returns how often the UI chose to switch to mixed mode, and back.
fn history<M: Memory>(seed: u64, ui: Ui<M>) -> [u32; 2] {
    let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
    let (panel, mut now) = (pick(random, &PANELS), Millis(pick(random, &[0, u32::MAX - 3000])));
    let mut simulator =
        Simulator::with_ui(RandomPage::new(seed as usize % Specimen::KINDS, random), ui)
            .on(panel)
            .starting_at(now);
    simulator.ui_mut().set_uploaded_font(random.u8(..5) == 0);
    simulator.ui_mut().set_refresh(pick(random, &[0, 0, 0, 100]));
    simulator.ui_mut().set_upside_down(random.u8(..4) == 0);
    let mut switches = [0; 2];
    for _ in 0..50 {
        let (mode, policy) = (simulator.ui().mode(), simulator.ui().mode_policy());
        match random.u8(..30) {
            0 => simulator
                .ui_mut()
                .set_mode_policy(pick(random, &[ModePolicy::AlwaysMixed, ModePolicy::Automatic])),
            1 if random.u8(..3) == 0 => {
                simulator.ui_mut().set_display_on(false);
                simulator.update();
                simulator.page_mut().change(random);
                simulator.ui_mut().set_display_on(true);
            }
            1..10 => drop(simulator.press(random::key(random))),
            _ => (0..random.u8(1..4)).for_each(|_| simulator.page_mut().change(random)),
        }
        now = now.plus(pick(random, &[0, 20, 300, 600]));
        simulator.update_at(now);
        if [policy, simulator.ui().mode_policy()] == [ModePolicy::Automatic; 2]
            && simulator.ui().mode() != mode
        {
            switches[usize::from(mode == Mode::Mixed)] += 1;
        }
    }
    // The plain rendering shares the layout, so compare that with one made from nothing.
    simulator.update();
    let mut fresh = Simulator::new(simulator.page().clone()).on(panel).starting_at(now);
    fresh.ui_mut().set_upside_down(simulator.ui().is_upside_down());
    assert_eq!(simulator.picture(), fresh.picture());
    switches
}

fn histories<M: Memory>(seeds: impl Iterator<Item = u64>, ui: fn() -> Ui<M>) {
    let [to_mixed, back] = seeds
        .map(|seed| history(seed, ui()))
        .fold([0; 2], |sum, one| [sum[0] + one[0], sum[1] + one[1]]);
    assert!(
        to_mixed >= 12 && back >= 8,
        "only {to_mixed} pages ran out of slots, and {back} came back"
    );
}

#[test]
fn random_histories_give_the_plain_rendering_with_the_full_profile() {
    histories(0..seeds(), Ui::<Full<20>>::full);
}

#[test]
fn random_histories_give_the_plain_rendering_with_the_lean_profile() {
    histories(0..seeds(), Ui::<Lean<20>>::lean);
}

#[test]
fn random_histories_give_the_plain_rendering_with_the_fast_profile() {
    histories(seeds()..2 * seeds(), Ui::<Fast<20>>::fast);
}

#[test]
fn every_widget_stays_within_its_area_at_every_size_down_to_zero() {
    const AT: Point = Point::new(12, 8);
    for (kind, seed) in (0..Specimen::KINDS).flat_map(|kind| (0..3).map(move |seed| (kind, seed))) {
        for (width, height) in [(0, 0), (0, 16), (30, 0), (1, 1), (5, 7), (6, 8), (13, 9), (24, 16)]
        {
            let random = &mut Rng::with_seed(seed);
            let specimen = Specimen::new(kind, random);
            // These float over the whole screen, so it is the screen that shrinks.
            let floats = specimen.floats();
            let panel =
                if floats { Panel::new(width.max(1), height.max(1)) } else { Panel::new(48, 32) };
            let mut simulator = Simulator::of(specimen, move |specimen, tree| {
                specimen.add_to(
                    tree.offset(AT.x as u16, AT.y as u16).width(Dots(width)).height(Dots(height)),
                );
            })
            .on(panel);
            for _ in 0..8 {
                simulator.page_mut().change(random);
                simulator.press(random::key(random));
                let (picture, area) =
                    (simulator.picture(), Rect::new(AT.x, AT.y, width.into(), height.into()));
                let stray = (0..32)
                    .flat_map(|y| (0..48).map(move |x| Point::new(x, y)))
                    .find(|&at| picture.get(at) && !area.contains(at));
                assert!(
                    floats || stray.is_none(),
                    "kind {kind} at {width}x{height} drew at {stray:?}:{picture:?}"
                );
            }
        }
    }
}

#[test]
fn keys_before_the_first_update_do_no_harm() {
    let (panel, now) = (Panel::BOLYMIN_12864, Millis(0));
    for seed in 0..4 * Specimen::KINDS as u64 {
        let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
        let (mut ui, mut page) =
            (Ui::new(), RandomPage::new(seed as usize % Specimen::KINDS, random));
        for _ in 0..20 {
            page.change(random);
            ui.handle(&mut page, random::key(random));
        }
        let mut display = Driver::new(Emulator::new(panel), panel);
        (0..2).for_each(|_| ui.update(&mut page, now, &mut display).unwrap());
        assert_eq!(display.bus().picture(), expected(&page, panel, now));
    }
}
