//! The driver as the backend of a UI, blocking or async.

use embedded_hal_async::delay::DelayNs;
use t6963c_ui_core::{AsyncBackend, Backend, Mode, Op, Panel};

use crate::bus::{Bus, Channel};
use crate::command::{AUTO_END, AUTO_WRITE, Encoded};
use crate::driver::Outcome;
use crate::{Characters, Combine, Command, Driver, Error, Step};

enum Work<'a> {
    Recover,
    Command(Encoded),
    Bytes(&'a [u8]),
}

#[inline(always)]
fn work(op: Op<'_>) -> Work<'_> {
    Work::Command(match op {
        Op::Recover => return Work::Recover,
        Op::Bytes(bytes) => return Work::Bytes(bytes),
        Op::BeginSpan => Encoded::bare(AUTO_WRITE),
        Op::EndSpan => Encoded::bare(AUTO_END),
        Op::ShowNothing => Command::show(false, false).encode(),
        Op::ShowText => Command::show(true, false).encode(),
        Op::ShowBoth => Command::show(true, true).encode(),
        Op::TextHome(address) => Command::TextHome(address).encode(),
        Op::GraphicHome(address) => Command::GraphicHome(address).encode(),
        Op::TextColumns(columns) => Command::TextColumns(columns).encode(),
        Op::GraphicColumns(columns) => Command::GraphicColumns(columns).encode(),
        Op::TilePage(address) => Command::TilePage(address).encode(),
        Op::Seek(address) => Command::Seek(address).encode(),
        Op::Write(byte) => Command::Write(byte, Step::Up).encode(),
        Op::Mode { mode, uploaded_font } => {
            let combine = if mode == Mode::Attribute { Combine::Attribute } else { Combine::Xor };
            Command::Mode(combine, if uploaded_font { Characters::Ram } else { Characters::Rom })
                .encode()
        }
    })
}

impl<B: Bus> Backend for Driver<B> {
    type Error = Error<B::Error>;

    fn panel(&self) -> Panel {
        self.panel
    }

    fn send(&mut self, op: Op<'_>) -> Outcome<B> {
        match work(op) {
            Work::Recover => self.recover(),
            Work::Command(command) => self.issue(command),
            Work::Bytes(bytes) => bytes.iter().try_for_each(|&byte| self.put(Channel::Data, byte)),
        }
    }
}

/// A [`Driver`] that awaits `D` while the controller is busy, for `Ui::update_async`.
///
/// It works with every bus. Only the strobes, which last under a microsecond, still block.
pub struct AsyncDriver<B, D> {
    driver: Driver<B>,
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

    async fn put(&mut self, channel: Channel, bytes: &[u8]) -> Outcome<B> {
        for &byte in bytes {
            let mut waited_ns = 0;
            while let Some(ns) = self.driver.pause(&mut waited_ns)? {
                self.delay.delay_ns(ns).await;
            }
            self.driver.strobe(channel, byte)?;
        }
        Ok(())
    }
}

impl<B: Bus, D: DelayNs> AsyncBackend for AsyncDriver<B, D> {
    type Error = Error<B::Error>;

    fn panel(&self) -> Panel {
        self.driver.panel
    }

    async fn send(&mut self, op: Op<'_>) -> Outcome<B> {
        match work(op) {
            Work::Recover => {
                self.driver.expect_anything()?;
                self.delay.delay_ns(self.driver.waits.register_ns).await;
                self.driver.strobe(Channel::Control, AUTO_END)
            }
            Work::Command(command) => {
                self.put(Channel::Data, command.operands()).await?;
                self.put(Channel::Control, &[command.code]).await
            }
            Work::Bytes(bytes) => self.put(Channel::Data, bytes).await,
        }
    }
}
