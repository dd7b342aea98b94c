//! Reports the instructions per update at rest, and for one change in a small and a large page.
#![no_std]
#![no_main]

use qemu::{Meter, Sink, Slot};
use t6963c_ui::Lean;
use t6963c_ui::prelude::*;
use t6963c_ui_apps::scenes::{Labels, ReadingsScene, Rows, Scene};

/// The readings, set to the same values in each update.
struct Idle<'a>(&'a mut ReadingsScene);

impl qemu::AnyScene for Idle<'_> {
    fn visit(&mut self, tree: &mut Tree) {
        Page::visit(self.0, tree);
    }

    fn step(&mut self, _: u32) {
        Scene::step(self.0, 0);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut UI: Ui<Lean> = Ui::lean();
    static mut DISPLAY: Driver<Sink> = qemu::DISPLAY;
    static mut PAGE: Slot<{ size_of::<Labels<100>>() / 4 }> = Slot::EMPTY;

    qemu::start_counter();
    let mut meter = Meter { ui: UI, display: DISPLAY };
    meter.run("idle", &mut Idle(PAGE.load()), 20);
    meter.run("labels-10", PAGE.load::<Labels<10>>(), Labels::<10>::UPDATES);
    meter.run("labels-100", PAGE.load::<Labels<100>>(), Labels::<100>::UPDATES);
    meter.run("rows-100", PAGE.load::<Rows<100>>(), Rows::<100>::UPDATES);
    meter.run("rows-10000", PAGE.load::<Rows<10_000>>(), Rows::<10_000>::UPDATES);
    qemu::exit(true)
}
