//! Runs the first eight scenes, and reports the instructions per update of each and the peak stack.
#![no_std]
#![no_main]

use qemu::{Meter, Profile, Sink, Slot};
use t6963c_ui::prelude::*;
use t6963c_ui_apps::scenes::{self, PagesScene, Runner, Scene, TrendScene};

const PAGE_WORDS: usize = {
    let (pages, trend) = (size_of::<PagesScene>(), size_of::<TrendScene>());
    (if pages > trend { pages } else { trend }) / 4
};

struct Bench {
    meter: Meter<'static, Profile>,
    page: &'static mut Slot<PAGE_WORDS>,
}

impl Runner for Bench {
    fn run<S: Scene>(&mut self) {
        self.meter.run(S::NAME, self.page.load::<S>(), S::UPDATES);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut UI: Ui<Profile> = qemu::NEW_UI;
    static mut DISPLAY: Driver<Sink> = qemu::DISPLAY;
    static mut PAGE: Slot<PAGE_WORDS> = Slot::EMPTY;

    qemu::paint_stack();
    qemu::start_counter();
    scenes::run_first(&mut Bench { meter: Meter { ui: UI, display: DISPLAY }, page: PAGE });
    qemu::report("stack", qemu::peak_stack());
    qemu::exit(true)
}
