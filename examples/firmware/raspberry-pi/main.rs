//! A Raspberry Pi under Linux shows its processor's temperature, through the kernel's GPIO device.
//!
//! On the Pi, in `examples/firmware`: `cargo run --release -p raspberry-pi --example raspberry-pi`.
//! The circuit is the Pico's of `docs/wiring.md`, on the GPIO numbers below, with no encoder.

use std::error::Error;
use std::time::{Duration, Instant};
use std::{fs, hint, thread};

use gpiocdev::Request;
use gpiocdev::line::{Offset, Value, Values};
use gpiocdev_embedded_hal::OutputPin as Pin;
use t6963c_ui::driver;
use t6963c_ui::driver::bus::{PinError, Port, WriteOnly};
use t6963c_ui::embedded_hal::delay::DelayNs;
use t6963c_ui::embedded_hal::digital::{OutputPin, PinState};
use t6963c_ui::prelude::*;

const CHIP: &str = "/dev/gpiochip0";
/// From D0 to D7.
const DATA: [Offset; 8] = [20, 21, 22, 23, 24, 25, 26, 27];
const CD: Offset = 17;
/// This one has a pull-up from power-on, and the others a pull-down.
const WR: Offset = 5;
const RST: Offset = 18;
const BIAS: Offset = 19;

/// The data lines in one request, so that a byte is one system call.
struct DataLines(Request);

impl Port for DataLines {
    fn write(&mut self, byte: u8) -> Result<(), PinError> {
        let levels = (0..8).map(|bit| Value::from(byte & (1 << bit) != 0));
        let values: Values = DATA.into_iter().zip(levels).collect();
        self.0.set_values(&values).map_err(|_| PinError::Data)
    }
}

/// Spins, as the scheduler cannot sleep for a few microseconds.
struct Spin;

impl DelayNs for Spin {
    fn delay_ns(&mut self, ns: u32) {
        let end = Instant::now() + Duration::from_nanos(ns.into());
        while Instant::now() < end {
            hint::spin_loop();
        }
    }
}

struct Monitor {
    title: Label,
    celsius: Readout,
}

impl Page for Monitor {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.title);
        tree.add(&mut self.celsius);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    // A run that was killed may have left the bias on, and a reset must not find it so.
    let mut bias = Pin::new(CHIP, BIAS, PinState::Low)?;
    let wr = Pin::new(CHIP, WR, PinState::High)?;
    let cd = Pin::new(CHIP, CD, PinState::Low)?;
    let mut rst = Pin::new(CHIP, RST, PinState::Low)?;
    let data =
        Request::builder().on_chip(CHIP).with_lines(&DATA).as_output(Value::Inactive).request()?;
    driver::reset(&mut rst, &mut Spin)?;

    let bus = WriteOnly::new(DataLines(data), cd, wr, Spin);
    let mut display = Driver::new(bus, Panel::PACIFIC_240128);
    let mut ui = Ui::new();
    let mut page = Monitor {
        title: Label::title("PROCESSOR"),
        celsius: Readout::new(Format::new(3, 1).scale(3).unit("°C")).large().align(Align::Center),
    };
    let started = Instant::now();
    loop {
        let millidegrees = fs::read_to_string("/sys/class/thermal/thermal_zone0/temp")?;
        page.celsius.set(millidegrees.trim().parse::<i32>()?);
        ui.update(&mut page, Millis(started.elapsed().as_millis() as u32), &mut display)?;
        bias.set_high()?;
        thread::sleep(Duration::from_millis(500));
    }
}
