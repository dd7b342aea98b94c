//! The driver with no widgets: text, and embedded-graphics drawing. The emulator stands for the bus.

use std::error::Error;

use t6963c_ui::Panel;
use t6963c_ui::driver::{Cell, Driver};
use t6963c_ui::embedded_graphics::pixelcolor::BinaryColor;
use t6963c_ui::embedded_graphics::prelude::*;
use t6963c_ui::embedded_graphics::primitives::{Circle, PrimitiveStyle};
use t6963c_ui_simulator::emulator::{Emulator, Picture};

fn draw() -> Result<Picture, Box<dyn Error>> {
    let panel = Panel::BOLYMIN_12864;
    let mut driver = Driver::new(Emulator::new(panel), panel);
    let ram = driver.self_test()?;

    let mut screen = driver.screen()?;
    screen.print(Cell::new(1, 1), &format!("RAM: {} bytes", ram.bytes()))?;
    Circle::new(Point::new(44, 20), 40)
        .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
        .draw(&mut screen)?;
    screen.print(Cell::new(4, 4), "Text XOR dots")?;
    Ok(driver.bus().picture())
}

fn main() -> Result<(), Box<dyn Error>> {
    print!("{}", draw()?);
    Ok(())
}

#[test]
fn it_looks_as_it_did() {
    t6963c_ui_simulator::assert_snapshot!(draw().unwrap(), "driver_alone");
}
