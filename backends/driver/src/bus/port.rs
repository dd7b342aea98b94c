//! The eight data lines.

use embedded_hal::digital::{InputPin, OutputPin, PinState};
use embedded_hal::spi::SpiDevice;

use super::pins::PinError;

/// A pull-up of 4.7 kΩ lifts 100 pF to four fifths of the supply in 760 ns.
const OPEN_DRAIN_RISE_NS: u32 = 1000;

/// Drives D0 to D7. Where they are one hardware port, implement this with a single store.
pub trait Port {
    /// Drives the lines with `byte`, D0 as its lowest bit.
    fn write(&mut self, byte: u8) -> Result<(), PinError>;

    /// How long a line may take to reach its level. The bus waits that long before a strobe.
    fn rise_ns(&self) -> u32 {
        0
    }
}

/// A [`Port`] that can read too.
pub trait ReadPort: Port {
    /// Stops driving the lines, until the next write.
    fn listen(&mut self) -> Result<(), PinError>;

    /// Reads the lines.
    fn read(&mut self) -> Result<u8, PinError>;
}

/// Eight output pins, from D0 to D7.
#[derive(Debug)]
pub struct OutputPins<P>(pub [P; 8]);

/// Eight open-drain pins, from D0 to D7. Set high, they can be read.
///
/// Pull each up to 5 V with 4.7 kΩ. The bus gives them 1 µs to rise, which is enough for 100 pF.
/// A microcontroller's own pull-ups are too weak.
#[derive(Debug)]
pub struct OpenDrainPins<P>(pub [P; 8]);

/// A 74HCT595 on 5 V whose QA to QH are D0 to D7. The device's chip select goes to the latch clock,
/// RCLK. Tie /OE low and /SRCLR high. Use SPI mode 0, most significant bit first.
#[derive(Debug)]
pub struct ShiftRegister<S>(pub S);

fn drive(pins: &mut [impl OutputPin; 8], byte: u8) -> Result<(), PinError> {
    (0..)
        .zip(pins)
        .try_for_each(|(line, pin)| pin.set_state(PinState::from(byte >> line & 1 != 0)))
        .map_err(|_| PinError::Data)
}

impl<P: OutputPin> Port for OutputPins<P> {
    fn write(&mut self, byte: u8) -> Result<(), PinError> {
        drive(&mut self.0, byte)
    }
}

impl<P: OutputPin> Port for OpenDrainPins<P> {
    fn write(&mut self, byte: u8) -> Result<(), PinError> {
        drive(&mut self.0, byte)
    }

    fn rise_ns(&self) -> u32 {
        OPEN_DRAIN_RISE_NS
    }
}

impl<P: OutputPin + InputPin> ReadPort for OpenDrainPins<P> {
    fn listen(&mut self) -> Result<(), PinError> {
        self.write(0xFF)
    }

    fn read(&mut self) -> Result<u8, PinError> {
        self.0.iter_mut().try_rfold(0, |byte, pin| {
            Ok(byte << 1 | u8::from(pin.is_high().map_err(|_| PinError::Data)?))
        })
    }
}

impl<S: SpiDevice> Port for ShiftRegister<S> {
    fn write(&mut self, byte: u8) -> Result<(), PinError> {
        self.0.write(&[byte]).map_err(|_| PinError::Data)
    }
}
