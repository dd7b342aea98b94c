//! The benchmark's scenes, for a 240×128 panel with 6-dot cells. The manual's page on performance
//! describes them.

mod gauges;
mod text;

use t6963c_ui::{Millis, Page};

pub use gauges::{DialScene, ReadoutScene, TrendScene};
pub use text::{AlarmScene, Labels, MenuScene, PagesScene, ReadingsScene, Rows, ScrollScene};

/// A page, and what each update does to it.
pub trait Scene: Page<Action = ()> + Sized + 'static {
    /// Its name in tables.
    const NAME: &str;
    /// The updates that count, after the first frame.
    const UPDATES: u32;

    /// The page before its first step.
    fn new() -> Self;

    /// Sets the values of update `n`. Update 0 is the first frame.
    fn step(&mut self, n: u32);
}

/// The time of update `n`: each is half a blink.
pub const fn time_of(n: u32) -> Millis {
    Millis(n * Millis::HALF_BLINK)
}

/// Does something with each scene.
pub trait Runner {
    /// Runs one scene.
    fn run<S: Scene>(&mut self);
}

/// Runs the eight scenes in their order.
pub fn run_all(runner: &mut impl Runner) {
    runner.run::<ReadingsScene>();
    runner.run::<ReadoutScene>();
    runner.run::<MenuScene>();
    runner.run::<ScrollScene>();
    runner.run::<DialScene>();
    runner.run::<TrendScene>();
    runner.run::<PagesScene>();
    runner.run::<AlarmScene>();
}
