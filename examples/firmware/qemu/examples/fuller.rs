//! Runs the six fuller scenes with each memory profile, and reports
//! the instructions per update. Then it reports the most in one budgeted call, for all scenes.
//! A line in brackets names what the figures after it are.
#![no_std]
#![no_main]

use qemu::{AnyScene, Meter, Sink, Slot};
use t6963c_ui::prelude::*;
use t6963c_ui::{Fast, Flush, Full, Lean, Memory};
use t6963c_ui_apps::scenes::{self, Runner, Scene};

const BUDGET: usize = 32;

type Room = Slot<1024>;

struct Means<'a, M>(Meter<'a, M>, &'a mut Room);

impl<M: Memory> Runner for Means<'_, M> {
    fn run<S: Scene>(&mut self) {
        self.0.run(S::NAME, self.1.load::<S>(), S::UPDATES);
    }
}

struct Budgeted<'a>(Meter<'a, Full>, &'a mut Room);

impl Runner for Budgeted<'_> {
    fn run<S: Scene>(&mut self) {
        qemu::report(S::NAME, longest_call(&mut self.0, self.1.load::<S>(), S::UPDATES));
    }
}

fn longest_call(
    Meter { ui, display }: &mut Meter<'_, Full>,
    mut scene: &mut dyn AnyScene,
    updates: u32,
) -> u32 {
    let mut most = 0;
    for n in 0..=updates {
        scene.step(n);
        let mut flush = Flush::Pending;
        while flush == Flush::Pending {
            let call = qemu::count(|| {
                flush =
                    qemu::check(ui.update_within(&mut scene, scenes::time_of(n), *display, BUDGET))
            });
            most = if n > 0 { most.max(call) } else { 0 };
        }
    }
    most
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut FULL: Ui<Full> = Ui::full();
    static mut FAST: Ui<Fast> = Ui::fast();
    static mut LEAN: Ui<Lean> = Ui::lean();
    static mut DISPLAY: Driver<Sink> = qemu::DISPLAY;
    static mut PAGE: Room = Slot::EMPTY;

    qemu::start_counter();
    qemu::print(b"[Full]\n");
    scenes::run_fuller(&mut Means(Meter { ui: FULL, display: DISPLAY }, PAGE));
    scenes::run_charts(&mut Means(Meter { ui: FULL, display: DISPLAY }, PAGE));
    qemu::print(b"[Fast]\n");
    scenes::run_fuller(&mut Means(Meter { ui: FAST, display: DISPLAY }, PAGE));
    qemu::print(b"[Lean]\n");
    scenes::run_fuller(&mut Means(Meter { ui: LEAN, display: DISPLAY }, PAGE));
    qemu::print(b"[Longest call]\n");
    scenes::run_all(&mut Budgeted(Meter { ui: FULL, display: DISPLAY }, PAGE));
    qemu::exit(true)
}
