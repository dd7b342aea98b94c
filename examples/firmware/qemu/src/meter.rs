//! Counts instructions with SysTick. `scripts/cross` makes each take 128 ns, and the clock is 16 MHz.

use cortex_m::peripheral::SYST;
use cortex_m::peripheral::syst::SystClkSource;
use t6963c_ui::prelude::*;
use t6963c_ui::{Memory, UpdateError};
use t6963c_ui_apps::scenes;

use crate::host::{exit, report};
use crate::sink::Sink;
use crate::slot::AnyScene;

/// Starts the counter.
pub fn start_counter() {
    let Some(cortex_m::Peripherals { SYST: mut systick, .. }) = cortex_m::Peripherals::take()
    else {
        exit(false)
    };
    systick.set_clock_source(SystClkSource::Core);
    systick.set_reload(0xFF_FFFF);
    systick.enable_counter();
}

/// The instructions that `work` takes, up to 8 million.
pub fn count(work: impl FnOnce()) -> u32 {
    let before = SYST::get_current();
    work();
    (before.wrapping_sub(SYST::get_current()) & 0xFF_FFFF) * 125 / 256
}

/// Makes updates 0 to `updates`, and reports the mean instructions of all but the first.
pub fn report_mean(name: &str, updates: u32, mut update: impl FnMut(u32)) {
    let mut total = 0;
    for n in 0..updates + 1 {
        let instructions = count(|| update(n));
        total += if n > 0 { instructions } else { 0 };
    }
    report(name, total / updates.max(1));
}

/// Runs scenes.
pub struct Meter<'a, M> {
    /// What shows them.
    pub ui: &'a mut Ui<M>,
    /// Where they go.
    pub display: &'a mut Driver<Sink>,
}

impl<M: Memory> Meter<'_, M> {
    /// Draws the first frame, and reports the mean instructions of the updates after it.
    #[inline(never)]
    pub fn run(&mut self, name: &str, mut scene: &mut dyn AnyScene, updates: u32) {
        report_mean(name, updates, |n| {
            scene.step(n);
            check(self.ui.update(&mut scene, scenes::time_of(n), self.display));
        });
    }
}

/// Ends the run if an update has failed.
pub fn check<T, E>(update: Result<T, UpdateError<E>>) -> T {
    update.unwrap_or_else(|_| exit(false))
}
