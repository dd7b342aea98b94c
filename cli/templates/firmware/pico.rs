//! Firmware for a Raspberry Pi Pico, with write-only wiring and an encoder.
//!
//! | Pico | Goes to |
//! | --- | --- |
//! | GP0 to GP7 | D0 to D7, through a 74HCT245 |
//! | GP8, GP9, GP10 | C/D, /WR, /RST, through a 74HCT245 |
//! | GP11, GP12, GP13 | Encoder A, B and button, each to ground |
//! | GP14 | The switch for the negative supply |
//!
//! Tie /CE and MD2 low, and /RD and FS high. The Pico's pins do not bear 5 V, so the module must
//! never drive them.
#![no_std]
#![no_main]

mod knob;
mod run;

use core::cell::RefCell;

use cortex_m::interrupt::Mutex;
use instrument::*;
use panic_halt as _;
use rp2040_hal::fugit::MicrosDurationU32;
use rp2040_hal::gpio::{PinGroup, PinState, Pins};
use rp2040_hal::pac::{self, interrupt};
use rp2040_hal::timer::{Alarm, Alarm0};
use rp2040_hal::{Sio, Timer, Watchdog, clocks};
use t6963c_ui::driver::bus::{PinError, Port, WriteOnly};
use t6963c_ui::embedded_hal::delay::DelayNs;
use t6963c_ui::{Fast, Millis, Ui};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;
/// What `init_clocks_and_plls` sets.
const CORE_MHZ: u32 = 125;
const TICK_PERIOD: MicrosDurationU32 = MicrosDurationU32::millis(1);

/// What the interrupt needs to keep the time and sample the knob.
static TICK: Mutex<RefCell<Option<(Timer, Alarm0)>>> = Mutex::new(RefCell::new(None));

/// The data lines, behind a function that writes all eight at once.
struct DataLines<F>(F);

impl<F: FnMut(u8)> Port for DataLines<F> {
    fn write(&mut self, byte: u8) -> Result<(), PinError> {
        (self.0)(byte);
        Ok(())
    }
}

/// Counts cycles, as the chip's timer cannot wait for less than a microsecond.
struct Cycles;

impl DelayNs for Cycles {
    fn delay_ns(&mut self, ns: u32) {
        // SAFETY: it touches one register and the flags. A round is four cycles, the last included.
        unsafe {
            core::arch::asm!(
                "2: nop",
                "subs {left}, #{round_ns}",
                "bhi 2b",
                "nop",
                left = inout(reg) ns as usize => _,
                round_ns = const 4 * 1000 / CORE_MHZ,
                options(nomem, nostack),
            );
        }
    }
}

#[interrupt]
fn TIMER_IRQ_0() {
    cortex_m::interrupt::free(|section| {
        let Some((timer, alarm)) = &mut *TICK.borrow(section).borrow_mut() else { return };
        alarm.clear_interrupt();
        alarm.schedule(TICK_PERIOD).expect("the period is short");

        let now = Millis((timer.get_counter().ticks() / 1000) as u32);
        let levels = Sio::read_bank0();
        let is_high = |pin: u32| levels & (1 << pin) != 0;
        knob::sample(now, is_high(11), is_high(12), !is_high(13));
    });
}

fn start_ticking(mut timer: Timer) {
    let mut alarm = timer.alarm_0().expect("nothing else takes it");
    alarm.enable_interrupt();
    alarm.schedule(TICK_PERIOD).expect("the period is short");
    cortex_m::interrupt::free(|section| TICK.borrow(section).replace(Some((timer, alarm))));
    // SAFETY: no critical section relies on this interrupt being masked.
    unsafe { pac::NVIC::unmask(pac::Interrupt::TIMER_IRQ_0) };
}

#[rp2040_hal::entry]
fn main() -> ! {
    static mut UI: Ui<Fast> = Ui::fast();
    static mut PAGE: Instrument = Instrument::NEW;

    let mut chip = pac::Peripherals::take().expect("nothing else takes them");
    let clocks = clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        &mut chip.RESETS,
        &mut Watchdog::new(chip.WATCHDOG),
    )
    .expect("the crystal runs");
    let pins =
        Pins::new(chip.IO_BANK0, chip.PADS_BANK0, Sio::new(chip.SIO).gpio_bank0, &mut chip.RESETS);

    // /WR begins high, or the controller would take its first rise for a write.
    let wr = pins.gpio9.into_push_pull_output_in_state(PinState::High);
    let cd = pins.gpio8.into_push_pull_output();
    let mut rst = pins.gpio10.into_push_pull_output_in_state(PinState::Low);
    let bias = pins.gpio14.into_push_pull_output_in_state(PinState::Low);
    let mut data = PinGroup::new()
        .add_pin(pins.gpio0.into_push_pull_output())
        .add_pin(pins.gpio1.into_push_pull_output())
        .add_pin(pins.gpio2.into_push_pull_output())
        .add_pin(pins.gpio3.into_push_pull_output())
        .add_pin(pins.gpio4.into_push_pull_output())
        .add_pin(pins.gpio5.into_push_pull_output())
        .add_pin(pins.gpio6.into_push_pull_output())
        .add_pin(pins.gpio7.into_push_pull_output());
    t6963c_ui::driver::reset(&mut rst, &mut Cycles).expect("these pins cannot fail");

    pins.gpio11.into_pull_up_input();
    pins.gpio12.into_pull_up_input();
    pins.gpio13.into_pull_up_input();
    start_ticking(Timer::new(chip.TIMER, &mut chip.RESETS, &clocks));

    let port = DataLines(move |byte: u8| data.set_u32(byte.into()));
    run::run(UI, PAGE, WriteOnly::new(port, cd, wr, Cycles), bias)
}
