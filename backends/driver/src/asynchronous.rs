//! The protocol, with every wait awaited.

use embedded_hal_async::delay::DelayNs;

use crate::bus::{Bus, Channel};
use crate::driver::{Driver, Outcome, Readiness};
use crate::error::Error;
use crate::status::Pauses;

/// A [`Driver`] that awaits `D` while the controller is busy, for `Ui::update_async`.
///
/// It works with every bus. Only the transfer of a byte itself still blocks.
#[derive(Debug)]
pub struct AsyncDriver<B, D> {
    pub(crate) driver: Driver<B>,
    delay: D,
}

impl<B: Bus, D: DelayNs> AsyncDriver<B, D> {
    /// Makes `driver` wait with `delay`.
    pub const fn new(driver: Driver<B>, delay: D) -> Self {
        Self { driver, delay }
    }

    /// Gives the driver and the delay back.
    pub fn release(self) -> (Driver<B>, D) {
        (self.driver, self.delay)
    }

    pub(crate) async fn recover(&mut self) -> Outcome<B> {
        self.driver.begin_recovery()?;
        self.delay.delay_ns(self.driver.waits.register_ns).await;
        self.driver.end_recovery()
    }

    /// Writes data bytes, and then a command, if any.
    pub(crate) async fn put(&mut self, data: &[u8], command: Option<u8>) -> Outcome<B> {
        let data = data.iter().map(|&byte| (Channel::Data, byte));
        for (channel, byte) in data.chain(command.map(|code| (Channel::Control, code))) {
            match self.driver.readiness(channel, byte)? {
                Readiness::Ready => {}
                Readiness::After(ns) => self.delay.delay_ns(ns).await,
                Readiness::Busy(status) => self.poll_until_ready(status).await?,
            }
            self.driver.strobe(channel, byte)?;
        }
        Ok(())
    }

    async fn poll_until_ready(&mut self, mut status: u8) -> Outcome<B> {
        let mut pauses = Pauses::default();
        while !self.driver.is_ready(status) {
            self.delay.delay_ns(pauses.next_ns().ok_or(Error::Busy { status })?).await;
            status = self.driver.status()?;
        }
        Ok(())
    }
}
