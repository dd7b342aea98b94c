//! The benchmark's scenes, for a 240×128 panel with 6-dot cells. The manual's page on performance
//! describes them.

mod all;
mod charts;
mod fuller;
mod gauges;
mod scene;
mod sketches;
mod text;

pub use all::{Runner, run_all, run_charts, run_first, run_fuller};
pub use fuller::{AxesScene, LogScene, TrendsScene, axis_position, log_line, trend_sample};
pub use gauges::{DialScene, ReadoutScene, TrendScene};
pub use scene::{Scene, time_of};
pub use sketches::{Drawing, Profile, Scope, Sketched, Spectrum, draw_curve};
pub use text::{AlarmScene, Labels, MenuScene, PagesScene, ReadingsScene, Rows, ScrollScene};
