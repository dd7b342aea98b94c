//! The bench supply on a Raspberry Pi Pico, with write-only wiring and an encoder.
//!
//! It flushes under a budget, so the loop samples the encoder about every millisecond while bytes go
//! out. It builds in CI, and has not run on a board.
//!
//! | Pico | Module or encoder |
//! | --- | --- |
//! | GP0 to GP7 | D0 to D7 |
//! | GP8, GP9, GP10 | C/D, /WR, /RST |
//! | GP11, GP12, GP13 | Encoder A, B and button, each to ground |
//!
//! Tie /CE low, and /RD and FS high. The Pico's pins do not bear 5 V, so the module must never
//! drive them.
#![no_std]
#![no_main]

use panic_halt as _;
use rp2040_hal::gpio::Pins;
use rp2040_hal::{Sio, Timer, Watchdog, clocks, pac};
use t6963c_ui::driver::bus::{OutputPins, WriteOnly};
use t6963c_ui::embedded_hal::digital::InputPin;
use t6963c_ui::prelude::*;
use t6963c_ui::{Flush, driver};
use t6963c_ui_apps::App;
use t6963c_ui_apps::supply::Supply;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;
/// At most five addresses, each of which takes 0.17 ms on this wiring.
const WRITES_PER_PASS: usize = 24;
const FRAME_MS: u32 = 40;

#[rp2040_hal::entry]
fn main() -> ! {
    static mut UI: Ui = Ui::new();
    static mut APP: Supply = Supply::NEW;

    let mut chip = pac::Peripherals::take().expect("nothing else takes them");
    let mut watchdog = Watchdog::new(chip.WATCHDOG);
    let clocks = clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        &mut chip.RESETS,
        &mut watchdog,
    )
    .expect("the crystal runs");
    let mut timer = Timer::new(chip.TIMER, &mut chip.RESETS, &clocks);
    let pins =
        Pins::new(chip.IO_BANK0, chip.PADS_BANK0, Sio::new(chip.SIO).gpio_bank0, &mut chip.RESETS);

    let data = OutputPins([
        pins.gpio0.into_push_pull_output().into_dyn_pin(),
        pins.gpio1.into_push_pull_output().into_dyn_pin(),
        pins.gpio2.into_push_pull_output().into_dyn_pin(),
        pins.gpio3.into_push_pull_output().into_dyn_pin(),
        pins.gpio4.into_push_pull_output().into_dyn_pin(),
        pins.gpio5.into_push_pull_output().into_dyn_pin(),
        pins.gpio6.into_push_pull_output().into_dyn_pin(),
        pins.gpio7.into_push_pull_output().into_dyn_pin(),
    ]);
    let bus = WriteOnly::new(
        data,
        pins.gpio8.into_push_pull_output(),
        pins.gpio9.into_push_pull_output(),
        timer,
    );
    driver::reset(&mut pins.gpio10.into_push_pull_output(), &mut timer)
        .expect("these pins cannot fail");
    let mut display = Driver::new(bus, Panel::PACIFIC_240128);
    // Nothing can be read back, so repair the picture all the time: once in about three seconds.
    UI.set_refresh(32);

    let (mut a, mut b) = (pins.gpio11.into_pull_up_input(), pins.gpio12.into_pull_up_input());
    let mut button = pins.gpio13.into_pull_up_input();
    let (mut encoder, mut switch) = (Encoder::new(), Switch::new(Key::Enter).long_press(Key::Back));
    let (mut framed_at, mut flush) = (Millis(0), Flush::Pending);
    loop {
        let now = Millis((timer.get_counter().ticks() / 1000) as u32);
        let (Ok(a), Ok(b), Ok(pressed)) = (a.is_high(), b.is_high(), button.is_low());
        for key in [encoder.sample(a, b), switch.sample(pressed, now)].into_iter().flatten() {
            if let Some(action) = UI.handle(APP, key) {
                APP.act(action);
            }
        }
        APP.tick(now);
        if flush == Flush::Pending || now.since(framed_at) >= FRAME_MS {
            framed_at = now;
            // After an error, the next update starts the controller anew.
            flush =
                UI.update_within(APP, now, &mut display, WRITES_PER_PASS).unwrap_or(Flush::Done);
        }
    }
}
