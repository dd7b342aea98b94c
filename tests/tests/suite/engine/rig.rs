//! What the tests of the engine share.

use t6963c_ui::driver::bus::{Bus, Channel};
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::emulator::{BusWrite, Emulator, Picture};

/// The dots of each whole 6×8 cell, as one number.
pub(super) fn cells(picture: &Picture) -> Vec<u64> {
    let (columns, rows) = (picture.size().width as i32 / 6, picture.size().height as i32 / 8);
    let dots = |cell: i32| {
        let corner = Point::new(cell % columns * 6, cell / columns * 8);
        (0..48).fold(0, |dots, dot| {
            dots << 1 | u64::from(picture.get(corner + Point::new(dot % 6, dot / 6)))
        })
    };
    (0..columns * rows).map(dots).collect()
}

pub(super) fn display(panel: Panel) -> Driver<Emulator> {
    Driver::new(Emulator::new(panel), panel)
}

/// An emulator on a bus that cannot read.
pub(super) struct Deaf(pub(super) Emulator);

impl Bus for Deaf {
    type Error = core::convert::Infallible;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), Self::Error> {
        self.0.play(BusWrite { channel, byte });
        Ok(())
    }

    fn read(&mut self, _: Channel) -> Result<Option<u8>, Self::Error> {
        Ok(None)
    }

    fn delay_ns(&mut self, _: u32) {}
}
