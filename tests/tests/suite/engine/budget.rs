//! What shows, and what is painted, between the calls of a budgeted update.

use std::cell::Cell;

use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui::{Fast, Flush, Full, Lean, Memory, Mode, ModePolicy};
use t6963c_ui_tests::random::pick;
use t6963c_ui_tests::{Mosaic, Witness, expected};

use super::rig::{cells, display};

const NOW: Millis = Millis(0);

/// Sends `page`, which `change` may change between two calls. Each cell must meanwhile be blank, or
/// show one of the looks that it has had since the last picture.
fn watch<P: Page + Clone, M: Memory>(
    (ui, display): (&mut Ui<M>, &mut Driver<t6963c_ui_simulator::emulator::Emulator>),
    page: &mut P,
    budget: usize,
    mut change: impl FnMut(&mut P) -> bool,
) -> usize {
    let panel = *t6963c_ui::Backend::panel(display);
    let mut own = vec![cells(&display.bus().picture()), cells(&expected(page, panel, NOW))];
    let (mut has_graphics, mut blanks) = (ui.mode() == Mode::Mixed, 0);
    while ui.update_within(page, NOW, display, budget).unwrap() == Flush::Pending {
        has_graphics |= ui.mode() == Mode::Mixed;
        let picture = display.bus().picture();
        for (cell, shown) in cells(&picture).into_iter().enumerate() {
            let looks = || own.iter().map(|cells| cells[cell]);
            let is_own = looks().any(|look| look == shown);
            // Graphics come line by line, so a cell may have some dots of each of its looks.
            let is_part_way = has_graphics && shown & !looks().fold(0, |all, look| all | look) == 0;
            assert!(
                is_own || is_part_way || shown == 0,
                "cell {cell} shows another's dots:{picture:?}"
            );
            blanks += usize::from(!is_own);
        }
        if change(page) {
            own.push(cells(&expected(page, panel, NOW)));
        }
    }
    assert_eq!(Some(&cells(&display.bus().picture())), own.last());
    blanks
}

fn scramble(page: &mut Mosaic, random: &mut Rng) {
    let (tiles, kinds) =
        (pick(random, &[5, 60, 90, 125, 180, 240, 280]), pick(random, &[300, u16::MAX]));
    page.set(
        (0..280)
            .map(|_| if random.u16(..280) < tiles { random.u16(1..kinds) } else { 0 })
            .collect::<Vec<_>>(),
    );
    page.label.set(&(0..20).map(|_| random.char(' '..='~')).collect::<String>());
}

fn history<M: Memory>(seed: u64, mut ui: Ui<M>) {
    let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
    let (mut page, mut display) = (Mosaic::new([]), display(Panel::POWERTIP_24064));
    ui.set_uploaded_font(random.u8(..4) == 0);
    ui.update(&mut page, NOW, &mut display).unwrap();
    for _ in 0..6 {
        scramble(&mut page, random);
        if random.bool() {
            // As for a new page, this has the tiles counted.
            ui.set_mode_policy(ModePolicy::Automatic);
        }
        let mut changes = random.u8(..3);
        watch((&mut ui, &mut display), &mut page, pick(random, &[32, 100, 400]), |page| {
            let is_due = changes > 0 && random.u8(..8) == 0;
            if is_due {
                changes -= 1;
                scramble(page, random);
            }
            is_due
        });
    }
}

#[test]
fn no_cell_shows_the_tile_or_character_of_another() {
    for seed in 0..t6963c_ui_tests::seeds() / 10 {
        history(seed, Ui::<Full>::full());
        history(seed, Ui::<Lean>::lean());
        history(seed, Ui::<Fast>::fast());
    }
}

#[derive(Clone)]
struct Meter([Readout; 2]);

impl Page for Meter {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        self.0.iter_mut().for_each(|readout| tree.add(readout));
    }
}

#[test]
fn two_large_readouts_go_from_their_old_digits_to_their_new_ones() {
    let (mut ui, mut display) = (Ui::new(), display(Panel::PACIFIC_240128));
    let mut page = Meter([const { Readout::new(Format::new(2, 3)).large() }; 2]);
    ui.update(&mut page, NOW, &mut display).unwrap();
    let blanks = [(); 40].into_iter().zip(0..).map(|((), n)| {
        page.0[0].set(12_000 + 137 * n);
        page.0[1].set(54_321 - 29 * n);
        watch((&mut ui, &mut display), &mut page, 32, |_| false)
    });
    let updates_with_blanks = blanks.filter(|&blanks| blanks > 0).count();
    assert!(
        updates_with_blanks <= 1,
        "only taking all of CG RAM may blank a cell, not {updates_with_blanks} updates"
    );
}

struct Counted<'a>(Sketch, &'a Cell<usize>);

impl Page for Counted<'_> {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.0.with(|_, _| self.1.set(self.1.get() + 1)));
    }
}

/// How often a full-screen sketch is drawn in each call of one update.
fn paints<M: Memory>(mut ui: Ui<M>, budget: usize) -> Vec<usize> {
    let (count, mut display) = (Cell::new(0), display(Panel::PACIFIC_240128));
    let mut page = Counted(Sketch::new(), &count);
    ui.update(&mut page, NOW, &mut display).unwrap();
    page.0.redraw();
    count.set(0);
    let mut paints = Vec::new();
    loop {
        let flush = ui.update_within(&mut page, NOW, &mut display, budget).unwrap();
        paints.push(count.take());
        if flush == Flush::Done {
            return paints;
        }
    }
}

#[test]
fn a_budget_bounds_the_painting_too() {
    assert_eq!(paints(Ui::new(), 32), [1; 8]);
    assert_eq!(paints(Ui::new(), 200), [3, 3, 2]);
    assert_eq!(paints(Ui::new(), usize::MAX), [8]);
}

#[test]
fn the_fast_profile_paints_in_one_pass() {
    assert_eq!(paints(Ui::<Fast>::fast(), usize::MAX), [1]);
}
