//! The scenes that are all text.

use t6963c_ui::prelude::*;

use super::scene::Scene;
use crate::signal::{Noise, triangle};

pub(super) const VALUE: Format = Format::new(2, 3).unsigned().zeros();

const CAPTIONS: [&str; 8] = [
    "Input voltage",
    "Output voltage",
    "Output current",
    "Output power",
    "Heatsink",
    "Ripple",
    "Sense drop",
    "Energy",
];

const WORDS: [&str; 16] = [
    "Voltage limit",
    "Current limit",
    "Slew rate",
    "Remote sense",
    "Fan curve",
    "Beeper",
    "Backlight",
    "Calibration",
    "Trigger source",
    "Sample interval",
    "Serial port",
    "Network",
    "Date and time",
    "Factory reset",
    "Self test",
    "About",
];

/// Eight values that all change a little.
#[derive(Debug)]
pub struct ReadingsScene {
    title: Label<0>,
    captions: [Label<0>; 8],
    readouts: [Readout; 8],
    values: [i16; 8],
    noise: Noise,
}

impl Page for ReadingsScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.title);
        tree.padding(1, 1).grid([Cells(29), Cells(6)], |tree| {
            for (caption, readout) in self.captions.iter_mut().zip(&mut self.readouts) {
                tree.add(caption);
                tree.add(readout);
            }
        });
    }
}

impl Scene for ReadingsScene {
    const NAME: &str = "readings";
    const UPDATES: u32 = 200;

    // So that a scene that holds this one is built in one piece, and not twice on the stack.
    #[inline(always)]
    fn new() -> Self {
        Self {
            title: Label::title("BENCH SUPPLY"),
            captions: core::array::from_fn(|row| Label::new(CAPTIONS[row])),
            readouts: [const { Readout::new(VALUE) }; 8],
            values: [12_000, 13_000, 14_000, 15_000, 16_000, 17_000, 18_000, 19_000],
            noise: Noise::NEW,
        }
    }

    fn step(&mut self, n: u32) {
        for (value, readout) in self.values.iter_mut().zip(&mut self.readouts) {
            *value += if n > 0 { self.noise.next(20) as i16 } else { 0 };
            readout.set((*value).into());
        }
    }
}

/// The readings at rest, and a warning that blinks.
#[derive(Debug)]
pub struct AlarmScene {
    readings: ReadingsScene,
    warning: Label<0>,
}

impl Page for AlarmScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        self.readings.visit(tree);
        tree.padding(1, 1).add(&mut self.warning);
    }
}

impl Scene for AlarmScene {
    const NAME: &str = "alarm";
    const UPDATES: u32 = 20;

    fn new() -> Self {
        Self { readings: ReadingsScene::new(), warning: Label::new("OVER TEMPERATURE").blinking() }
    }

    fn step(&mut self, n: u32) {
        if n == 0 {
            self.readings.step(0);
        }
    }
}

/// A list of `LEN` rows that scrolls by one.
#[derive(Debug)]
pub struct Rows<const LEN: usize> {
    title: Label<0>,
    list: List<()>,
}

/// A list of 100 rows that scrolls by one.
pub type ScrollScene = Rows<100>;

fn settings(title: &mut Label<0>, list: &mut List<()>, len: usize, tree: &mut Tree) {
    tree.add(title);
    tree.add(&mut list.rows(len, |row, out| write!(out, "{row:02} {}", WORDS[row % WORDS.len()])));
}

impl<const LEN: usize> Page for Rows<LEN> {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        settings(&mut self.title, &mut self.list, LEN, tree);
    }
}

impl<const LEN: usize> Scene for Rows<LEN> {
    const NAME: &str = "scroll";
    const UPDATES: u32 = 85;

    fn new() -> Self {
        Self { title: Label::title("SETTINGS"), list: List::new(()) }
    }

    fn step(&mut self, n: u32) {
        self.list.select(n as usize + 14);
    }
}

/// A highlight that moves among 15 rows.
#[derive(Debug)]
pub struct MenuScene(Rows<15>);

impl Page for MenuScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        self.0.visit(tree);
    }
}

impl Scene for MenuScene {
    const NAME: &str = "menu";
    const UPDATES: u32 = 28;

    fn new() -> Self {
        Self(Rows::new())
    }

    fn step(&mut self, n: u32) {
        self.0.list.select(triangle(n, 14) as usize);
    }
}

/// The readings and the menu in turn.
#[derive(Debug)]
pub struct PagesScene {
    readings: ReadingsScene,
    menu: MenuScene,
    shows_menu: bool,
}

impl Page for PagesScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        if self.shows_menu { self.menu.visit(tree) } else { self.readings.visit(tree) }
    }
}

impl Scene for PagesScene {
    const NAME: &str = "pages";
    const UPDATES: u32 = 20;

    fn new() -> Self {
        Self { readings: ReadingsScene::new(), menu: MenuScene::new(), shows_menu: false }
    }

    fn step(&mut self, n: u32) {
        if n == 0 {
            self.readings.step(0);
        }
        self.shows_menu = n % 2 == 1;
    }
}

/// `COUNT` labels of which one changes. It shows what the others cost, and is not one of the eight.
#[derive(Debug)]
pub struct Labels<const COUNT: usize>([Label<4>; COUNT]);

impl<const COUNT: usize> Page for Labels<COUNT> {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.grid([Cells(4); 10], |tree| self.0.iter_mut().for_each(|label| tree.add(label)));
    }
}

impl<const COUNT: usize> Scene for Labels<COUNT> {
    const NAME: &str = "labels";
    const UPDATES: u32 = 20;

    fn new() -> Self {
        Self([const { Label::new("off") }; COUNT])
    }

    fn step(&mut self, n: u32) {
        self.0[7].set(if n % 2 == 1 { "on" } else { "off" });
    }
}
