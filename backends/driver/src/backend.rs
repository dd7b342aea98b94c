//! The driver as the backend of a UI, blocking or async.

use core::slice;

use embedded_hal_async::delay::DelayNs;
use t6963c_ui_core::{AsyncBackend, Backend, Mode, Op, Panel};

use crate::bus::{Bus, Channel};
use crate::command::{AUTO_END, AUTO_WRITE, Encoded, SEEK, WRITE};
use crate::driver::{DATA, Outcome};
use crate::{Characters, Combine, Command, Driver, Error};

/// The command of a step that is just one.
#[inline(always)]
fn command(op: &Op<'_>) -> Option<Encoded> {
    Some(match *op {
        Op::Recover | Op::Singles { .. } | Op::Span { .. } => return None,
        Op::Show { text, graphics } => Command::show(text, graphics).encode(),
        Op::TextHome(address) => Command::TextHome(address).encode(),
        Op::GraphicHome(address) => Command::GraphicHome(address).encode(),
        Op::TextColumns(columns) => Command::TextColumns(columns).encode(),
        Op::GraphicColumns(columns) => Command::GraphicColumns(columns).encode(),
        Op::TilePage(address) => Command::TilePage(address).encode(),
        Op::Mode { mode, uploaded_font } => {
            let combine = if mode == Mode::Attribute { Combine::Attribute } else { Combine::Xor };
            Command::Mode(combine, if uploaded_font { Characters::Ram } else { Characters::Rom })
                .encode()
        }
    })
}

/// The body of both `send`s. `put` takes data bytes and a command to follow them.
macro_rules! send {
    ($driver:expr, $op:expr $(, $wait:tt)?) => {{
        match $op {
            Op::Singles { address, bytes } => {
                $driver.put(&address.0.to_le_bytes(), Some(SEEK))$(.$wait)??;
                for byte in bytes {
                    $driver.put(slice::from_ref(byte), Some(WRITE))$(.$wait)??;
                }
                Ok(())
            }
            Op::Span { begins_at, bytes, ends } => {
                if let Some(address) = begins_at {
                    $driver.put(&address.0.to_le_bytes(), Some(SEEK))$(.$wait)??;
                    $driver.put(&[], Some(AUTO_WRITE))$(.$wait)??;
                }
                $driver.put(bytes, ends.then_some(AUTO_END))$(.$wait)?
            }
            op => match command(&op) {
                Some(command) => $driver.put(command.operands(), Some(command.code))$(.$wait)?,
                None => $driver.recover()$(.$wait)?,
            },
        }
    }};
}

impl<B: Bus> Backend for Driver<B> {
    type Error = Error<B::Error>;

    fn panel(&self) -> &Panel {
        &self.panel
    }

    fn send(&mut self, op: Op<'_>) -> Outcome<B> {
        send!(self, op)
    }
}

/// A [`Driver`] that awaits `D` while the controller is busy, for `Ui::update_async`.
///
/// It works with every bus. Only the transfer of a byte itself still blocks.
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

    async fn recover(&mut self) -> Outcome<B> {
        self.driver.expect_anything()?;
        self.delay.delay_ns(self.driver.waits.register_ns).await;
        self.driver.strobe(Channel::Control, AUTO_END)
    }

    async fn put(&mut self, data: &[u8], command: Option<u8>) -> Outcome<B> {
        for (channel, byte) in data
            .iter()
            .map(|&byte| (Channel::Data, byte))
            .chain(command.map(|code| (Channel::Control, code)))
        {
            let (next, mut waited_ns) = (if channel == Channel::Data { DATA } else { byte }, 0);
            while let Some(ns) = self.driver.pause(next, &mut waited_ns)? {
                self.delay.delay_ns(ns).await;
            }
            self.driver.strobe(channel, byte)?;
        }
        Ok(())
    }
}

impl<B: Bus, D: DelayNs> AsyncBackend for AsyncDriver<B, D> {
    type Error = Error<B::Error>;

    fn panel(&self) -> &Panel {
        &self.driver.panel
    }

    async fn send(&mut self, op: Op<'_>) -> Outcome<B> {
        send!(self, op, await)
    }
}
