//! Firmware for an STM32F103 with an 8 MHz crystal, such as a Blue Pill. It polls the status, and
//! has an encoder. Without that crystal it never starts.
//!
//! | STM32 | Goes to |
//! | --- | --- |
//! | PB8 to PB15, which bear 5 V | D0 to D7 |
//! | PA0, PA1, PA2, PA3, PA4 | C/D, /WR, /RD, /CE, /RST |
//! | PA5, PA6, PA7 | Encoder A, B and button, each to ground |
//! | PA8 | The switch for the negative supply |
//!
//! Tie FS high, and MD2 low. These outputs of 3.3 V need a buffer for a module that asks for 4 V.
#![no_std]
#![no_main]

mod knob;
mod run;

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_rt::{entry, exception};
use instrument::*;
use panic_halt as _;
use stm32f1xx_hal::gpio::PinState;
use stm32f1xx_hal::prelude::*;
use stm32f1xx_hal::{pac, rcc};
use t6963c_ui::driver::bus::{ControlPins, Gpio, PinError, Port, ReadPort};
use t6963c_ui::embedded_hal::delay::DelayNs;
use t6963c_ui::{Millis, Ui};

const CRYSTAL_MHZ: u32 = 8;
const CORE_MHZ: u32 = 72;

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
    static mut NOW: Millis = Millis(0);

    *NOW = NOW.plus(1);
    // SAFETY: reading the input register has no side effect.
    let levels = unsafe { pac::GPIOA::steal() }.idr().read();
    knob::sample(*NOW, levels.idr5().bit(), levels.idr6().bit(), !levels.idr7().bit());
}

#[entry]
fn main() -> ! {
    static mut UI: Ui = Ui::new();
    static mut PAGE: Instrument = Instrument::NEW;

    let mut systick = cortex_m::Peripherals::take().expect("nothing else takes them").SYST;
    let chip = pac::Peripherals::take().expect("nothing else takes them");
    chip.RCC.apb2enr().modify(|_, clocks| clocks.iopben().set_bit());
    let mut rcc = chip.RCC.freeze(
        rcc::Config::hse(CRYSTAL_MHZ.MHz()).sysclk(CORE_MHZ.MHz()).pclk1(36.MHz()),
        &mut chip.FLASH.constrain().acr,
    );

    // The strobes begin high, or the controller would see a read and a write at once.
    let mut port = chip.GPIOA.split(&mut rcc);
    let pins = ControlPins {
        ce: port.pa3.into_push_pull_output_with_state(&mut port.crl, PinState::High),
        wr: port.pa1.into_push_pull_output_with_state(&mut port.crl, PinState::High),
        rd: port.pa2.into_push_pull_output_with_state(&mut port.crl, PinState::High),
        cd: port.pa0.into_push_pull_output(&mut port.crl),
    };
    let mut rst = port.pa4.into_push_pull_output_with_state(&mut port.crl, PinState::Low);
    let bias = port.pa8.into_push_pull_output_with_state(&mut port.crh, PinState::Low);
    t6963c_ui::driver::reset(&mut rst, &mut Cycles).expect("these pins cannot fail");

    port.pa5.into_pull_up_input(&mut port.crl);
    port.pa6.into_pull_up_input(&mut port.crl);
    port.pa7.into_pull_up_input(&mut port.crl);
    systick.set_clock_source(SystClkSource::Core);
    systick.set_reload(CORE_MHZ * 1000 - 1);
    // The counter is undefined after a reset, and would make the first tick late.
    systick.clear_current();
    systick.enable_interrupt();
    systick.enable_counter();

    run::run(UI, PAGE, Gpio::new(HighByte(chip.GPIOB), pins, Cycles), bias)
}
