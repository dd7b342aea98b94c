//! The data of the `scope` and `profile` scenes, in a chart with labelled axes and a grid.

use t6963c_ui::prelude::*;

use super::scene::Scene;
use crate::signal::{scatter, triangle};

const NUMBER: Format = Format::new(3, 0).unsigned();
const X: Scale = Scale::new(0..=239, NUMBER);
const Y: Scale = Scale::new(0..=127, NUMBER);

/// The value that a sketch would draw in this row of dots.
fn height(row: i32) -> u8 {
    (127 - row) as u8
}

/// A trace in which every sample changes. The page keeps the samples.
#[derive(Debug)]
pub(super) struct ScopeChartScene {
    chart: Chart,
    samples: [u8; 240],
}

impl Page for ScopeChartScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.chart.with([&self.samples]));
    }
}

impl Scene for ScopeChartScene {
    const NAME: &str = "scope-chart";
    const UPDATES: u32 = 30;

    fn new() -> Self {
        Self { chart: Chart::new(X, Y, [Series::solid("")]), samples: [0; 240] }
    }

    fn step(&mut self, n: u32) {
        for (x, sample) in (0..).zip(&mut self.samples) {
            *sample = height(15 + triangle(2 * x + 7 * n, 90) + (scatter(240 * n + x) % 3) as i32);
        }
        self.chart.redraw();
    }
}

/// A curve that grows beside a fixed one. The chart keeps the samples.
#[derive(Debug)]
pub(super) struct ProfileChartScene {
    chart: Chart<2, 240, u8>,
}

impl Page for ProfileChartScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.chart);
    }
}

impl Scene for ProfileChartScene {
    const NAME: &str = "profile-chart";
    const UPDATES: u32 = 120;

    fn new() -> Self {
        Self { chart: Chart::new(X, Y, [Series::solid(""), Series::solid("").spaced(0, 1)]) }
    }

    fn step(&mut self, n: u32) {
        if n == 0 {
            self.chart.set_samples(0, (0..240).map(|x| height(120 - triangle(x, 170) * 2 / 3)));
        }
        for x in self.chart.samples(1).len() as u32..=(2 * n).min(238) {
            self.chart.push(1, height(124 - triangle(x, 185) / 2 - (scatter(x) % 3) as i32));
        }
    }
}
