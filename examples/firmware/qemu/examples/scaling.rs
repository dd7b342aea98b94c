//! Reports the instructions per update at rest, and for one change in a small and a large page.
#![no_std]
#![no_main]

use qemu::{Meter, Sink, Slot};
use t6963c_ui::Lean;
use t6963c_ui::prelude::*;
use t6963c_ui_apps::scenes::{Labels, ReadingsScene, Rows, Scene};

#[cortex_m_rt::entry]
fn main() -> ! {
    // A hundred labels and the full profile do not both fit 16 KB.
    static mut UI: Ui<Lean> = Ui::lean();
    static mut DISPLAY: Driver<Sink> = qemu::DISPLAY;
    static mut PAGE: Slot<{ size_of::<Labels<100>>() / 4 }> = Slot::EMPTY;

    let mut meter = Meter::new(UI, DISPLAY);
    qemu::report(
        "idle",
        meter.run(PAGE.load(const { &ReadingsScene::NEW }), |scene, _| scene.step(0)),
    );
    qemu::report("labels-10", meter.run(PAGE.load(const { &Labels::<10>::NEW }), Scene::step));
    qemu::report("labels-100", meter.run(PAGE.load(const { &Labels::<100>::NEW }), Scene::step));
    qemu::report("rows-100", meter.run(PAGE.load(const { &Rows::<100>::NEW }), Scene::step));
    qemu::report("rows-10000", meter.run(PAGE.load(const { &Rows::<10_000>::NEW }), Scene::step));
    qemu::exit(true)
}
