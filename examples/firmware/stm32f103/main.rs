//! The oven controller on an STM32F103CB, with status polling on a whole-byte port, and an encoder.
//!
//! Updates block, so the SysTick interrupt samples the encoder. It builds in CI, and has not run on
//! a board.
//!
//! | STM32 | Module or encoder |
//! | --- | --- |
//! | PB8 to PB15, which bear 5 V | D0 to D7 |
//! | PA0, PA1, PA2, PA3, PA4 | C/D, /WR, /RD, /CE, /RST |
//! | PA5, PA6, PA7 | Encoder A, B and button, each to ground |
//!
//! Tie FS high.
#![no_std]
#![no_main]

use core::sync::atomic::{AtomicI32, AtomicU32, Ordering::Relaxed};

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_rt::{entry, exception};
use panic_halt as _;
use stm32f1xx_hal::prelude::*;
use stm32f1xx_hal::{pac, rcc};
use t6963c_ui::driver::bus::{ControlPins, Gpio, PinError, Port, ReadPort};
use t6963c_ui::embedded_hal::delay::DelayNs;
use t6963c_ui::prelude::*;
use t6963c_ui_apps::App;
use t6963c_ui_apps::controller::Controller;

const CORE_MHZ: u32 = 72;

static MILLISECONDS: AtomicU32 = AtomicU32::new(0);
/// Detents that the main loop has not taken yet, clockwise if positive.
static DETENTS: AtomicI32 = AtomicI32::new(0);

/// PB8 to PB15. One register sets the direction of all eight.
struct HighByte(pac::GPIOB);

impl Port for HighByte {
    fn write(&mut self, byte: u8) -> Result<(), PinError> {
        // SAFETY: any bits are valid. These set or reset each pin, and make all push-pull outputs.
        self.0.bsrr().write(|register| unsafe {
            register.bits(u32::from(byte) << 8 | u32::from(!byte) << 24)
        });
        self.0.crh().write(|register| unsafe { register.bits(0x1111_1111) });
        Ok(())
    }
}

impl ReadPort for HighByte {
    fn listen(&mut self) -> Result<(), PinError> {
        // SAFETY: this makes all eight floating inputs.
        self.0.crh().write(|register| unsafe { register.bits(0x4444_4444) });
        Ok(())
    }

    fn read(&mut self) -> Result<u8, PinError> {
        Ok((self.0.idr().read().bits() >> 8) as u8)
    }
}

/// Counts cycles, as the HAL's timers cannot wait for less than a microsecond.
struct Cycles;

impl DelayNs for Cycles {
    fn delay_ns(&mut self, ns: u32) {
        cortex_m::asm::delay(ns / (1000 / CORE_MHZ) + 1);
    }
}

#[exception]
fn SysTick() {
    static mut ENCODER: Encoder = Encoder::new();

    MILLISECONDS.fetch_add(1, Relaxed);
    // SAFETY: reading the input register has no side effect.
    let levels = unsafe { pac::GPIOA::steal() }.idr().read();
    let key = ENCODER.sample(levels.idr5().bit(), levels.idr6().bit());
    DETENTS.fetch_add(key.and_then(Key::travel).unwrap_or(0), Relaxed);
}

#[entry]
fn main() -> ! {
    static mut UI: Ui = Ui::new();
    static mut APP: Controller = Controller::NEW;

    let chip = pac::Peripherals::take().expect("nothing else takes them");
    let mut systick = cortex_m::Peripherals::take().expect("nothing else takes them").SYST;
    chip.RCC.apb2enr().modify(|_, clocks| clocks.iopben().set_bit());
    let mut rcc = chip.RCC.freeze(
        rcc::Config::hse(8.MHz()).sysclk(CORE_MHZ.MHz()).pclk1(36.MHz()),
        &mut chip.FLASH.constrain().acr,
    );

    let mut port = chip.GPIOA.split(&mut rcc);
    let pins = ControlPins {
        cd: port.pa0.into_push_pull_output(&mut port.crl),
        wr: port.pa1.into_push_pull_output(&mut port.crl),
        rd: port.pa2.into_push_pull_output(&mut port.crl),
        ce: port.pa3.into_push_pull_output(&mut port.crl),
    };
    t6963c_ui::driver::reset(&mut port.pa4.into_push_pull_output(&mut port.crl), &mut Cycles)
        .expect("these pins cannot fail");
    let mut display =
        Driver::new(Gpio::new(HighByte(chip.GPIOB), pins, Cycles), Panel::PACIFIC_240128);

    port.pa5.into_pull_up_input(&mut port.crl);
    port.pa6.into_pull_up_input(&mut port.crl);
    let (button, mut switch) =
        (port.pa7.into_pull_up_input(&mut port.crl), Switch::new(Key::Enter).long_press(Key::Back));
    systick.set_clock_source(SystClkSource::Core);
    systick.set_reload(CORE_MHZ * 1000 - 1);
    systick.enable_interrupt();
    systick.enable_counter();

    loop {
        let (now, detents) = (Millis(MILLISECONDS.load(Relaxed)), DETENTS.swap(0, Relaxed));
        let turn = core::iter::repeat_n(
            if detents > 0 { Key::Clockwise } else { Key::Anticlockwise },
            detents.unsigned_abs() as usize,
        );
        for key in turn.chain(switch.sample(button.is_low(), now)) {
            if let Some(action) = UI.handle(APP, key) {
                APP.act(action);
            }
        }
        APP.tick(now);
        // The oven must go on without its panel. After an error, the next update starts that anew.
        UI.update(APP, now, &mut display).unwrap_or_default();
        cortex_m::asm::wfi();
    }
}
