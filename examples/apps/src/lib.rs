//! Complete instruments built with t6963c-ui, and the scenes of its benchmark.
//!
//! They are examples to read and run, not a library to build on: their contents may change in any
//! release. Their measurements are simulated.
#![no_std]

pub mod analyser;
pub mod controller;
pub mod dro;
pub mod gallery;
pub mod multimeter;
pub mod printer;
pub mod reflow;
pub mod scenes;
mod signal;
pub mod supply;

use t6963c_ui::{Millis, Page};

/// A page with the code that drives it. The same app runs in the simulator and in firmware.
pub trait App: Page<Action: Copy> + Sized {
    /// The app at power-up.
    const NEW: Self;

    /// Takes the measurements that are due. Call it before each update.
    fn tick(&mut self, now: Millis);

    /// Does what the operator asked for.
    fn act(&mut self, action: Self::Action);

    /// Picks one of [`printer::LANGUAGES`] as the operator would. Returns whether the app offers it.
    fn choose_language(&mut self, index: usize) -> bool {
        let _ = index;
        false
    }
}
