//! The scenes that need dots.

use t6963c_ui::DigitFont;
use t6963c_ui::prelude::*;
use t6963c_ui::u8g2_fonts::fonts;

use super::scene::Scene;
use super::text::VALUE;
use crate::signal::{Noise, triangle};

static LOGISOSO: DigitFont = DigitFont::new::<fonts::u8g2_font_logisoso24_tn>();

/// Large digits and a bar.
#[derive(Debug)]
pub struct ReadoutScene {
    title: Label<0>,
    readout: Readout,
    bar: Bar,
}

impl Page for ReadoutScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.title);
        tree.offset(24, 24).add(&mut self.readout);
        tree.offset(12, 24).width(Dots(216)).height(Dots(16)).add(&mut self.bar);
    }
}

impl Scene for ReadoutScene {
    const NAME: &str = "readout";
    const UPDATES: u32 = 200;

    fn new() -> Self {
        Self {
            title: Label::title("OUTPUT"),
            readout: Readout::new(VALUE).font(&LOGISOSO),
            bar: Bar::new(0..=100),
        }
    }

    fn step(&mut self, n: u32) {
        self.readout.set(12_000 + 7 * n as i32);
        self.bar.set(triangle(n, 100));
    }
}

/// A needle and its value.
#[derive(Debug)]
pub struct DialScene {
    title: Label<0>,
    dial: Dial,
    readout: Readout,
}

impl Page for DialScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.title);
        tree.offset(60, 28).width(Dots(121)).height(Dots(61)).add(&mut self.dial);
        tree.offset(17 * 6, 7).add(&mut self.readout);
    }
}

impl Scene for DialScene {
    const NAME: &str = "dial";
    const UPDATES: u32 = 200;

    fn new() -> Self {
        Self {
            title: Label::title("PRESSURE"),
            dial: Dial::new(0..=100),
            readout: Readout::new(VALUE),
        }
    }

    fn step(&mut self, n: u32) {
        self.dial.set(triangle(n, 100));
        self.readout.set(100 * triangle(n, 100));
    }
}

/// A noisy trace that scrolls.
#[derive(Debug)]
pub struct TrendScene {
    title: Label<0>,
    trend: Trend<240>,
    noise: Noise,
}

impl Page for TrendScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.title);
        tree.offset(0, 32).height(Cells(7)).add(&mut self.trend);
    }
}

impl Scene for TrendScene {
    const NAME: &str = "trend";
    const UPDATES: u32 = 200;

    fn new() -> Self {
        Self { title: Label::title("TREND"), trend: Trend::new(0..=55), noise: Noise::NEW }
    }

    fn step(&mut self, n: u32) {
        for sample in if n == 0 { 0 } else { 239 + n }..240 + n {
            self.trend.push(8 + triangle(sample, 40) + self.noise.next(4));
        }
    }
}
