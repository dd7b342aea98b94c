//! The module's pins, as the traits of embedded-hal and of the driver.

use std::cell::{RefCell, RefMut};
use std::convert::Infallible;
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use embedded_hal::{delay, digital, spi};
use t6963c_ui_driver::Bit;
use t6963c_ui_driver::bus::{PinError, Port, ReadPort};

use super::signals::{Line, PinFailure, Signals};
use crate::emulator::{Emulator, nanoseconds};

/// A module with its pins. They all begin high, and take no time to change: only a [`Clock`] lets
/// time pass, so a bus must keep every limit by its own delays.
#[derive(Clone, Debug)]
pub struct Board(Rc<RefCell<Signals>>);

impl Board {
    /// Gives `emulator` pins.
    pub fn new(emulator: Emulator) -> Self {
        Self(Rc::new(RefCell::new(Signals::new(emulator))))
    }

    /// Makes a data line take this long to rise once its open-drain pin lets go of it.
    #[must_use]
    pub fn with_rise_time(self, time: Duration) -> Self {
        self.signals().rise_ns = nanoseconds(time);
        self
    }

    /// The emulator. Drop the answer before a pin moves.
    pub fn emulator(&self) -> RefMut<'_, Emulator> {
        RefMut::map(self.0.borrow_mut(), |signals| &mut signals.emulator)
    }

    /// One pin.
    pub fn pin(&self, line: Line) -> Pin {
        Pin(self.clone(), line)
    }

    /// The data pins, from D0 to D7.
    pub fn data_pins(&self) -> [Pin; 8] {
        Bit::ALL.map(|bit| self.pin(Line::Data(bit)))
    }

    /// The data lines as one push-pull port.
    pub fn port(&self) -> DataPort {
        DataPort(self.clone())
    }

    /// The data lines behind a 74HC595, on an SPI bus at 8 MHz.
    pub fn spi(&self) -> Spi {
        Spi(self.clone())
    }

    /// A delay on the virtual clock.
    pub fn clock(&self) -> Clock {
        Clock(self.clone())
    }

    fn signals(&self) -> RefMut<'_, Signals> {
        self.0.borrow_mut()
    }
}

/// One pin of a [`Board`].
#[derive(Debug)]
pub struct Pin(Board, Line);

impl digital::ErrorType for Pin {
    type Error = PinFailure;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), PinFailure> {
        self.0.signals().set(self.1, false)
    }

    fn set_high(&mut self) -> Result<(), PinFailure> {
        self.0.signals().set(self.1, true)
    }
}

/// Only data pins can be read.
impl digital::InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, PinFailure> {
        let Line::Data(bit) = self.1 else { return Err(PinFailure) };
        Ok(self.0.signals().sample() & (1 << bit as u8) != 0)
    }

    fn is_low(&mut self) -> Result<bool, PinFailure> {
        self.is_high().map(|high| !high)
    }
}

/// The data lines of a [`Board`], as a whole byte.
#[derive(Debug)]
pub struct DataPort(Board);

impl Port for DataPort {
    fn write(&mut self, byte: u8) -> Result<(), PinError> {
        self.0.signals().drive(byte, 0xFF);
        Ok(())
    }
}

impl ReadPort for DataPort {
    fn listen(&mut self) -> Result<(), PinError> {
        self.0.signals().drive(0xFF, 0);
        Ok(())
    }

    fn read(&mut self) -> Result<u8, PinError> {
        Ok(self.0.signals().sample())
    }
}

/// The SPI device of a [`Board`]'s 74HC595. It latches the last byte when a transaction ends.
#[derive(Debug)]
pub struct Spi(Board);

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        let mut signals = self.0.signals();
        let mut shifted = signals.data;
        for operation in operations {
            let (bytes, pause_ns): (&[u8], _) = match operation {
                spi::Operation::Write(bytes) | spi::Operation::Transfer(_, bytes) => (bytes, 0),
                spi::Operation::TransferInPlace(bytes) | spi::Operation::Read(bytes) => (bytes, 0),
                spi::Operation::DelayNs(ns) => (&[], u64::from(*ns)),
            };
            shifted = bytes.last().copied().unwrap_or(shifted);
            signals.emulator.advance_ns(pause_ns + 1000 * bytes.len() as u64);
        }
        signals.drive(shifted, 0xFF);
        Ok(())
    }
}

/// A delay, blocking or async, that moves the virtual clock of a [`Board`] and returns at once.
#[derive(Debug)]
pub struct Clock(Board);

impl delay::DelayNs for Clock {
    fn delay_ns(&mut self, ns: u32) {
        self.0.emulator().advance_ns(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Clock {
    // It yields once, as a timer does.
    async fn delay_ns(&mut self, ns: u32) {
        let mut yielded = false;
        std::future::poll_fn(|context| {
            context.waker().wake_by_ref();
            if std::mem::replace(&mut yielded, true) { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
        delay::DelayNs::delay_ns(self, ns);
    }
}
