//! What the programs for QEMU's Cortex-M0 share: a bus, counters, and output through semihosting.
//! It does without `core::fmt`, so that it adds little to the flash that they measure.
#![no_std]

use core::convert::Infallible;
use core::mem::MaybeUninit;

use cortex_m::peripheral::SYST;
use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_semihosting::{debug, syscall1};
use t6963c_ui::driver::bus::{Bus, Channel};
use t6963c_ui::prelude::*;
use t6963c_ui::{Memory, UpdateError};
use t6963c_ui_apps::scenes::{self, Scene};

/// The status of a controller that is ready for anything.
pub const READY: u8 = 0x2F;
const UNTOUCHED: u32 = 0xA5C3_3C5A;

/// A bus that polls and writes volatile bytes, and never waits.
pub struct Sink {
    status: u8,
    written: [u8; 2],
}

impl Bus for Sink {
    type Error = Infallible;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), Infallible> {
        // SAFETY: the pointer comes from a reference.
        unsafe { core::ptr::from_mut(&mut self.written[channel as usize]).write_volatile(byte) };
        Ok(())
    }

    fn read(&mut self, _: Channel) -> Result<Option<u8>, Infallible> {
        // SAFETY: the pointer comes from a reference.
        Ok(Some(unsafe { core::ptr::from_ref(&self.status).read_volatile() }))
    }

    fn delay_ns(&mut self, _: u32) {}
}

/// A driver for a 240×128 panel on a [`Sink`].
pub const DISPLAY: Driver<Sink> =
    Driver::new(Sink { status: READY, written: [0; 2] }, Panel::PACIFIC_240128);

/// The memory profile that the `lean` feature picks.
#[cfg(not(feature = "lean"))]
pub type Profile = t6963c_ui::Full;
/// The memory profile that the `lean` feature picks.
#[cfg(feature = "lean")]
pub type Profile = t6963c_ui::Lean;

/// A UI with that profile.
#[cfg(not(feature = "lean"))]
pub const NEW_UI: Ui<Profile> = Ui::full();
/// A UI with that profile.
#[cfg(feature = "lean")]
pub const NEW_UI: Ui<Profile> = Ui::lean();

/// Room for one page at a time.
pub struct Slot<const WORDS: usize>(MaybeUninit<[u32; WORDS]>);

impl<const WORDS: usize> Slot<WORDS> {
    /// It takes no flash.
    pub const EMPTY: Self = Self(MaybeUninit::uninit());

    /// Builds a scene in it. The stack that this takes is free again before the scene runs.
    #[inline(never)]
    pub fn load<S: Scene>(&mut self) -> &mut S {
        const { assert!(size_of::<S>() <= 4 * WORDS && align_of::<S>() <= 4) };
        // SAFETY: the slot is large and aligned enough, and stays borrowed while the scene lives.
        unsafe { &mut *self.0.as_mut_ptr().cast::<MaybeUninit<S>>() }.write(S::new())
    }
}

/// Any scene, so that one copy of the code serves them all.
pub trait AnyScene {
    /// As [`Page::visit`].
    fn visit(&mut self, tree: &mut Tree);
    /// As [`Scene::step`].
    fn step(&mut self, n: u32);
}

impl<S: Scene> AnyScene for S {
    fn visit(&mut self, tree: &mut Tree) {
        Page::visit(self, tree);
    }

    fn step(&mut self, n: u32) {
        Scene::step(self, n);
    }
}

impl Page for &mut dyn AnyScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        AnyScene::visit(*self, tree);
    }
}

/// Counts instructions with SysTick. `scripts/cross` makes each take 128 ns, and the clock is 16 MHz.
pub struct Meter<'a, M> {
    ui: &'a mut Ui<M>,
    display: &'a mut Driver<Sink>,
}

impl<'a, M: Memory> Meter<'a, M> {
    /// Starts the counter.
    pub fn new(ui: &'a mut Ui<M>, display: &'a mut Driver<Sink>) -> Self {
        let Some(cortex_m::Peripherals { SYST: mut systick, .. }) = cortex_m::Peripherals::take()
        else {
            exit(false)
        };
        systick.set_clock_source(SystClkSource::Core);
        systick.set_reload(0xFF_FFFF);
        systick.enable_counter();
        Self { ui, display }
    }

    /// Draws the first frame on a fresh panel, and reports the mean instructions of the updates after it.
    #[inline(never)]
    pub fn run(&mut self, name: &str, mut scene: &mut dyn AnyScene, updates: u32) {
        self.ui.resync();
        let mut ticks = 0;
        for n in 0..updates + 1 {
            let before = SYST::get_current();
            scene.step(n);
            check(self.ui.update(&mut scene, scenes::time_of(n), self.display));
            ticks += if n > 0 { before.wrapping_sub(SYST::get_current()) & 0xFF_FFFF } else { 0 };
        }
        report(name, ticks / updates.max(1) * 125 / 256);
    }
}

/// Ends the run if an update has failed.
pub fn check<E>(update: Result<(), UpdateError<E>>) {
    if update.is_err() {
        exit(false);
    }
}

unsafe extern "C" {
    /// The end of static RAM, and the top of the stack.
    static mut __sheap: u32;
    static _stack_start: u32;
}

/// Fills the free RAM below the stack with a pattern.
#[inline(always)]
pub fn paint_stack() {
    let mut word = &raw mut __sheap;
    while (word as u32) < cortex_m::register::msp::read() - 32 {
        // SAFETY: nothing lives between static RAM and the stack pointer.
        unsafe {
            word.write_volatile(UNTOUCHED);
            word = word.add(1);
        }
    }
}

/// The most bytes that the stack has held since [`paint_stack`].
pub fn peak_stack() -> u32 {
    let mut word = &raw const __sheap;
    // SAFETY: the stack is in use, so this stops within RAM.
    unsafe {
        while word.read_volatile() == UNTOUCHED {
            word = word.add(1);
        }
    }
    (&raw const _stack_start) as u32 - word as u32
}

/// Writes to QEMU's standard error.
pub fn print(bytes: &[u8]) {
    for byte in bytes {
        // SAFETY: this call only reads the byte.
        unsafe { syscall1!(WRITEC, core::ptr::from_ref(byte)) };
    }
}

/// Writes a line with a name and a figure.
#[inline(never)]
pub fn report(name: &str, figure: u32) {
    fn digits(number: u32) {
        if number > 9 {
            digits(number / 10);
        }
        print(&[b'0' + (number % 10) as u8]);
    }
    print(name.as_bytes());
    print(b" ");
    digits(figure);
    print(b"\n");
}

/// Ends QEMU.
pub fn exit(success: bool) -> ! {
    loop {
        debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(false)
}
