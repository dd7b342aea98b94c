//! The driver as the backend of a UI, blocking or async.

use core::slice;

use embedded_hal_async::delay::DelayNs;
use t6963c_ui_core::{AsyncBackend, Backend, Mode, Op, Panel, Setting};

use crate::bus::{Bus, Channel};
use crate::command::{AUTO_END, AUTO_WRITE, Encoded, SEEK, WRITE};
use crate::driver::{DATA, Outcome};
use crate::{Characters, Combine, Command, Driver, Error};

#[inline(always)]
fn command(setting: Setting) -> Encoded {
    match setting {
        Setting::Show { text, graphics } => Command::show(text, graphics).encode(),
        Setting::TextHome(address) => Command::TextHome(address).encode(),
        Setting::GraphicHome(address) => Command::GraphicHome(address).encode(),
        Setting::TextColumns(columns) => Command::TextColumns(columns).encode(),
        Setting::GraphicColumns(columns) => Command::GraphicColumns(columns).encode(),
        Setting::TilePage(address) => Command::TilePage(address).encode(),
        Setting::Mode { mode, uploaded_font } => {
            let combine = if mode == Mode::Attribute { Combine::Attribute } else { Combine::Xor };
            Command::Mode(combine, if uploaded_font { Characters::Ram } else { Characters::Rom })
                .encode()
        }
    }
}

/// The body of both `send`s. `put` takes data bytes and a command to follow them.
macro_rules! send {
    ($driver:expr, $op:expr $(, $wait:tt)?) => {{
        match $op {
            Op::Singles { address, bytes } => {
                $driver.put(&address.0.to_le_bytes(), SEEK)$(.$wait)??;
                for byte in bytes {
                    $driver.put(slice::from_ref(byte), WRITE)$(.$wait)??;
                }
                Ok(())
            }
            Op::Span { begins_at, bytes, ends } => {
                if let Some(address) = begins_at {
                    $driver.put(&address.0.to_le_bytes(), SEEK)$(.$wait)??;
                    $driver.put(&[], AUTO_WRITE)$(.$wait)??;
                }
                $driver.put(bytes, if ends { AUTO_END } else { DATA })$(.$wait)?
            }
            Op::Set(setting) => {
                let command = command(setting);
                $driver.put(command.operands(), command.code)$(.$wait)?
            }
            Op::Recover => $driver.recover()$(.$wait)?,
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

    async fn put(&mut self, data: &[u8], command: u8) -> Outcome<B> {
        for (channel, byte) in data
            .iter()
            .map(|&byte| (Channel::Data, byte))
            .chain((command != DATA).then_some((Channel::Control, command)))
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
