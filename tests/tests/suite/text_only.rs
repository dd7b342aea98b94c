//! A UI leaves out the code for dots until a page needs it. Every page here meets a new UI, and
//! the simulator compares each update with a rendering that has all of that code.

use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui::{Lean, Length, Memory, Mode, ModePolicy, Tile};
use t6963c_ui_simulator::Simulator;
use t6963c_ui_tests::random::{self, pick};
use t6963c_ui_tests::{PANELS, Witness, seeds};

const ALIGNS: [Align; 3] = [Align::Start, Align::Center, Align::End];

/// The built-in characters that the ROM lacks, apart from `…`, and one that no font has.
const TILED: &str = "°►◄▲▼●○µΩ±✓←→↑↓²³×·≤≥Δ€¿¡ßøØłŁąęáíóúýćńśźñãõčěňřšžżÁÍÓÚÀÈÊÑÃÕČŠŽЁЇ\
    БГДЖЗИЙЛПУФЦЧШЩЪЫЬЭЮЯЄҐґбвгджзийклмнптфцчшщъыьэюяєαπλφ漢";

fn whole_cells(random: &mut Rng) -> Length {
    let (cells, weight) = (random.u16(..14), random.u16(..4));
    pick(random, &[Cells(cells), Fill(weight), Content])
}

/// Adds `labels` in groups that follow from `random`, with every placement that keeps to the grid.
fn on_the_grid(labels: &mut [Label], random: &mut Rng, tree: &mut Tree) {
    let mut labels = labels;
    while !labels.is_empty() {
        for _ in 0..random.u8(..3) {
            match random.u8(..6) {
                0 => tree.width(whole_cells(random)),
                1 => tree.height(whole_cells(random)),
                2 => tree.align(pick(random, &ALIGNS), pick(random, &ALIGNS)),
                3 => tree.padding(random.u8(..3), 0),
                4 => tree.gap(random.u8(..3)),
                _ => tree.transparent(),
            };
        }
        let (kind, seed) = (random.u8(..8), random.u64(..));
        let taken = if kind < 3 { random.usize(..=labels.len()) } else { usize::from(kind > 3) };
        let members;
        (members, labels) = labels.split_at_mut(taken);
        let nested = |tree: &mut Tree| on_the_grid(members, &mut Rng::with_seed(seed), tree);
        match kind {
            0 => tree.row(nested),
            1 => tree.column(nested),
            2 => tree.grid([whole_cells(random), whole_cells(random)], nested),
            3 => tree.space(whole_cells(random)),
            _ => tree.add(&mut members[0]),
        }
    }
}

/// A page of one label on each row.
#[derive(Clone)]
struct Lines(Vec<Label<160>>, &'static Theme);

impl Lines {
    fn new(characters: impl IntoIterator<Item = char>) -> Self {
        let mut lines = Self(vec![Label::new(""); 16], &themes::CLASSIC);
        lines.set(characters);
        lines
    }

    /// Fills the rows of a 240×128 panel with `characters`.
    fn set(&mut self, characters: impl IntoIterator<Item = char>) {
        let mut characters = characters.into_iter().fuse();
        for label in &mut self.0 {
            label.set(&characters.by_ref().take(40).collect::<String>());
        }
    }
}

impl Page for Lines {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        self.0.iter_mut().for_each(|label| tree.add(label));
    }

    fn theme(&self) -> &'static Theme {
        self.1
    }
}

fn mode_after_update<P: Page, M: Memory>(simulator: &mut Simulator<P, M>) -> Mode {
    simulator.update();
    simulator.ui().mode()
}

#[test]
fn random_pages_of_labels_on_the_grid_give_the_plain_rendering() {
    for seed in 0..seeds() {
        let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
        let labels: Vec<Label> =
            (0..6).map(|_| Label::new(random::text(random)).align(pick(random, &ALIGNS))).collect();
        let mut simulator = Simulator::of((labels, seed), |(labels, shape), tree| {
            on_the_grid(labels, &mut Rng::with_seed(*shape), tree);
        })
        .on(pick(random, &PANELS));
        simulator.ui_mut().set_refresh(pick(random, &[0, 100]));
        for _ in 0..12 {
            simulator.update();
            match random.usize(..8) {
                index @ ..6 => simulator.page_mut().0[index].set(random::text(random)),
                _ => simulator.page_mut().1 = random.u64(..),
            }
        }
    }
}

#[test]
fn each_placement_that_leaves_the_grid_shows_its_text() {
    type Visit = fn(&mut [Label; 2], &mut Tree);
    let visits: [Visit; 7] = [
        |[first, _], tree| tree.offset(1, 1).add(first),
        |[first, second], tree| {
            tree.height(Dots(9)).add(first);
            tree.add(second);
        },
        |[first, _], tree| tree.height(Dots(5)).add(first),
        |[_, second], tree| {
            tree.row(|tree| {
                tree.space(Dots(1));
                tree.add(second);
            });
        },
        |labels, tree| {
            tree.grid([Dots(20), Content], |tree| labels.iter_mut().for_each(|one| tree.add(one)));
        },
        |labels, tree| tree.overlay(|tree| labels.iter_mut().for_each(|one| tree.add(one))),
        // The panel cuts its second row, and the padding moves that cut up to the first.
        |[first, _], tree| tree.height(Fill(1)).padding(0, 1).add(first),
    ];
    for (index, visit) in visits.into_iter().enumerate() {
        let labels = [Label::new("Volts"), Label::new("µA")];
        let mut simulator = Simulator::of(labels, visit).on(Panel::new(48, 21));
        assert!(simulator.text().contains(['V', 'A']), "placement {index}");
    }
}

#[test]
fn text_off_the_grid_or_cut_in_a_cell_shows_when_nothing_else_draws() {
    let painters: [fn(&mut Canvas); 3] = [
        |canvas| canvas.text(Point::new(1, 1), "V"),
        |canvas| canvas.character(Point::new(1, 1), 'V'),
        |canvas| canvas.clipped(Rect::new(0, 0, 3, 8), |canvas| canvas.cell_text(0, 0, "V")),
    ];
    for (index, paint) in painters.into_iter().enumerate() {
        let mut simulator = Simulator::of(Sketch::new(), move |sketch, tree: &mut Tree| {
            tree.add(&mut sketch.with(|_, canvas| paint(canvas)));
        })
        .on(Panel::new(24, 16));
        assert!(simulator.text().contains('V'), "painter {index}");
    }
}

#[test]
fn a_label_that_begins_to_blink_and_reverse_does_so() {
    let mut simulator = Simulator::widget(Label::<0>::new("25 °C")).on(Panel::new(40, 8));
    let plain = simulator.picture();
    simulator.page_mut().set_blinking(true);
    simulator.page_mut().set_reversed(true);
    let shown = simulator.picture();
    simulator.advance(600);
    assert!(plain != shown && shown != simulator.picture());
}

#[test]
fn settings_that_need_dots_work_on_a_page_of_text() {
    let mut simulator = Simulator::new(Lines::new("Çà 25 °C".chars()));
    simulator.update();
    simulator.ui_mut().set_mode_policy(ModePolicy::AlwaysMixed);
    assert_eq!(mode_after_update(&mut simulator), Mode::Mixed);

    let mut simulator = Simulator::new(Lines::new("Çà 25 °C".chars()));
    let from_rom = simulator.picture();
    simulator.ui_mut().set_uploaded_font(true);
    assert_eq!(simulator.picture(), from_rom);
}

#[test]
fn every_built_in_character_fits_the_full_profile_whatever_came_before() {
    let (mut simulator, mut cells) = (Simulator::new(Lines::new([])), [' '; 640]);
    // Hundreds of cells show each of these, and the first and the last stay.
    for (kept, character) in TILED.chars().take(20).enumerate() {
        cells[kept..640 - kept].fill(character);
        simulator.page_mut().set(cells);
        simulator.update();
    }
    cells.iter_mut().zip(TILED.chars()).for_each(|(cell, character)| *cell = character);
    simulator.page_mut().set(cells);
    assert_eq!(mode_after_update(&mut simulator), Mode::Attribute);
}

#[test]
fn text_alone_can_take_the_lean_profile_to_mixed_mode() {
    let mut simulator = Simulator::with_ui(Lines::new(TILED.chars()), Ui::<Lean>::lean());
    assert_eq!(mode_after_update(&mut simulator), Mode::Mixed);
}

#[test]
fn the_characters_of_a_theme_can_take_text_to_mixed_mode() {
    let characters = ('\u{E000}'..).zip(
        (1..=300_u16).map(|dots| Tile::new([(dots >> 4) as u8, dots as u8 & 15, 0, 0, 0, 0, 0, 0])),
    );
    let theme = Theme::new("icons").with_characters(Vec::from_iter(characters).leak());
    let page = Lines(Lines::new(('\u{E000}'..).take(300)).0, Box::leak(Box::new(theme)));
    assert_eq!(mode_after_update(&mut Simulator::new(page)), Mode::Mixed);
}

#[test]
fn dots_on_tiled_characters_can_take_a_page_to_mixed_mode() {
    let mut simulator = Simulator::of(Sketch::new(), |sketch, tree: &mut Tree| {
        tree.add(&mut sketch.with(|context, canvas| {
            for (cell, character) in (0..400).zip(TILED.chars().cycle()) {
                let (column, row) = (cell % 40, cell / 40);
                canvas.cell_text(column, row, &character.to_string());
                canvas.dot(context.cells(column, row, 1, 1).top_left() + Point::new(0, cell / 121));
            }
        }));
    });
    assert_eq!(mode_after_update(&mut simulator), Mode::Mixed);
}

#[test]
fn cell_text_keeps_to_the_whole_cells_of_its_widget() {
    let written = |column, row| {
        let mut simulator = Simulator::of(Sketch::new(), move |sketch, tree: &mut Tree| {
            let mut sketch = sketch.with(|_, canvas| canvas.cell_text(column, row, "ABCDEFGH"));
            tree.add(&mut sketch);
        })
        .on(Panel::new(28, 16));
        simulator.text().trim().to_owned()
    };
    assert_eq!([written(0, 0), written(2, 1), written(-3, 0)], ["ABCD", "AB", "DEFG"]);
    for (column, row) in [(4, 0), (0, 2), (0, -1), (i32::MAX, 0), (i32::MIN, i32::MIN)] {
        assert_eq!(written(column, row), "");
    }
}
