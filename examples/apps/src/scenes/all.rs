//! The scenes, in their order.

use super::charts::{ProfileChartScene, ScopeChartScene};
use super::fuller::{AxesScene, LogScene, TrendsScene};
use super::gauges::{DialScene, ReadoutScene, TrendScene};
use super::scene::Scene;
use super::sketches::{Profile, Scope, Sketched, Spectrum};
use super::text::{AlarmScene, MenuScene, PagesScene, ReadingsScene, ScrollScene};

/// Does something with each scene.
pub trait Runner {
    /// Runs one scene.
    fn run<S: Scene>(&mut self);
}

/// Runs the first eight scenes, for which the peers were measured.
pub fn run_first(runner: &mut impl Runner) {
    runner.run::<ReadingsScene>();
    runner.run::<ReadoutScene>();
    runner.run::<MenuScene>();
    runner.run::<ScrollScene>();
    runner.run::<DialScene>();
    runner.run::<TrendScene>();
    runner.run::<PagesScene>();
    runner.run::<AlarmScene>();
}

/// Runs the six scenes that fill the panel.
pub fn run_fuller(runner: &mut impl Runner) {
    runner.run::<Sketched<Scope>>();
    runner.run::<Sketched<Spectrum>>();
    runner.run::<Sketched<Profile>>();
    runner.run::<AxesScene>();
    runner.run::<TrendsScene>();
    runner.run::<LogScene>();
}

/// Runs the data of two of those through the chart widget.
pub fn run_charts(runner: &mut impl Runner) {
    runner.run::<ScopeChartScene>();
    runner.run::<ProfileChartScene>();
}

/// Runs the first eight and the fuller six.
pub fn run_all(runner: &mut impl Runner) {
    run_first(runner);
    run_fuller(runner);
}
