//! The scenes that fill the panel with stock widgets.

use core::fmt;

use t6963c_ui::prelude::*;

use super::scene::Scene;
use crate::signal::{scatter, triangle};

/// Where an axis is in update `n`, in micrometres.
pub const fn axis_position(axis: usize, n: u32) -> i32 {
    104_250 + n as i32 * [1237, -415, 35][axis]
}

/// Three large readouts, as on a machine tool.
#[derive(Debug)]
pub struct AxesScene([Readout; 3]);

impl Page for AxesScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        self.0.iter_mut().for_each(|axis| tree.add(axis));
    }
}

impl Scene for AxesScene {
    const NAME: &str = "axes";
    const UPDATES: u32 = 30;

    fn new() -> Self {
        Self([const { Readout::new(Format::new(4, 3).unit("mm")).large() }; 3])
    }

    fn step(&mut self, n: u32) {
        for (axis, readout) in self.0.iter_mut().enumerate() {
            readout.set(axis_position(axis, n));
        }
    }
}

/// Sample `k` of one of the three trends.
pub const fn trend_sample(trend: u32, k: u32) -> i32 {
    5 + triangle(k * (trend + 2), 84) + (scatter(k + trend) % 7) as i32
}

/// Three noisy traces that scroll.
#[derive(Debug)]
pub struct TrendsScene([Trend<240>; 3]);

impl Page for TrendsScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        self.0.iter_mut().for_each(|trend| tree.add(trend));
    }
}

impl Scene for TrendsScene {
    const NAME: &str = "trends";
    const UPDATES: u32 = 30;

    fn new() -> Self {
        Self([const { Trend::new(0..=99) }; 3])
    }

    fn step(&mut self, n: u32) {
        let first = if n == 0 { 0 } else { 239 + n };
        for (index, trend) in (0..).zip(&mut self.0) {
            (first..240 + n).for_each(|k| trend.push(trend_sample(index, k)));
        }
    }
}

/// Line `k` of the log.
pub fn log_line(k: u32) -> impl fmt::Display {
    struct Line(u32);

    impl fmt::Display for Line {
        fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            let k = self.0;
            write!(
                out,
                "12:{:02}:{:02} zone {} reached {} C",
                k / 9,
                7 * k % 60,
                k % 4,
                scatter(k) % 300
            )
        }
    }
    Line(k)
}

/// A log that scrolls by one line.
#[derive(Debug)]
pub struct LogScene(Log<16>);

impl Page for LogScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.0);
    }
}

impl Scene for LogScene {
    const NAME: &str = "log";
    const UPDATES: u32 = 30;

    fn new() -> Self {
        Self(Log::new())
    }

    fn step(&mut self, n: u32) {
        let first = if n == 0 { 0 } else { 15 + n };
        (first..16 + n).for_each(|k| write!(self.0, "{}", log_line(k)));
    }
}
