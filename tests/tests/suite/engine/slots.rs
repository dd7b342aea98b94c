//! Pages that need more than 128 tiles take all of CG RAM.

use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui::{Mode, ModePolicy};
use t6963c_ui_simulator::Simulator;
use t6963c_ui_tests::random::pick;
use t6963c_ui_tests::{Mosaic, PANELS, Witness};

use super::rig::cells;

#[test]
fn each_different_character_takes_one_of_the_256_slots() {
    // "Mosaic" and the blank are seven.
    for (tiles, mode, slots) in [
        (128, Mode::Attribute, 128),
        (129, Mode::Attribute, 249),
        (249, Mode::Attribute, 249),
        (250, Mode::Mixed, 128),
    ] {
        let mut simulator = Simulator::new(Mosaic::new(1..=tiles));
        simulator.update();
        assert_eq!(
            (simulator.ui().mode(), simulator.ui().tile_slots()),
            (mode, slots),
            "{tiles} tiles"
        );
    }
}

#[test]
fn a_new_page_with_few_tiles_goes_back_to_the_rom() {
    let mut simulator = Simulator::of(
        (Mosaic::new(1..=200), Label::<0>::new("Text"), false),
        |(mosaic, label, is_text), tree| {
            if *is_text { tree.add(label) } else { mosaic.visit(tree) }
        },
    );
    for is_text in [false, true, false] {
        simulator.page_mut().2 = is_text;
        simulator.update();
        assert_eq!(simulator.emulator().has_all_codes_in_ram(), !is_text);
    }
}

#[test]
fn after_each_write_of_a_change_of_scheme_a_cell_has_only_its_own_dots() {
    let mut simulator = Simulator::new(Mosaic::new([]));
    // From the ROM to lent codes, to mixed mode, to lent codes, and back to the ROM.
    for (first, tiles) in [(1000, 200), (2000, 600), (3000, 200), (4000, 20)] {
        let before = cells(&simulator.picture());
        let mut replay = simulator.emulator().clone();
        simulator.page_mut().set(first..first + tiles);
        simulator.ui_mut().set_mode_policy(ModePolicy::Automatic);
        let after = cells(&simulator.picture());
        for writes in simulator.emulator().log().chunks(23) {
            writes.iter().for_each(|&write| replay.play(write));
            let shown = cells(&replay.picture());
            assert_eq!(shown[..40], before[..40], "the label flickers on the way to {tiles} tiles");
            let stray = (0..640).find(|&cell| shown[cell] & !(before[cell] | after[cell]) != 0);
            assert_eq!(stray, None, "on the way to {tiles} tiles:{:?}", replay.picture());
        }
    }
}

#[test]
fn random_mosaics_with_changing_text_give_the_plain_rendering() {
    for seed in 0..40 {
        let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
        let mut simulator = Simulator::new(Mosaic::new([])).on(pick(random, &PANELS[..8]));
        simulator.ui_mut().set_refresh(pick(random, &[0, 500]));
        simulator.ui_mut().set_uploaded_font(random.u8(..4) == 0);
        for _ in 0..12 {
            let first = random.u16(1..100);
            simulator.page_mut().set(first..first + pick(random, &[10, 100, 150, 220, 250, 600]));
            simulator
                .page_mut()
                .label
                .set(&(0..12).map(|_| random.char(' '..='ü')).collect::<String>());
            if random.bool() {
                simulator.ui_mut().set_mode_policy(ModePolicy::Automatic);
            }
            simulator.update();
        }
    }
}
