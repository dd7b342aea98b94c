//! The driver as the backend of a UI, blocking or async.

use embedded_hal_async::delay::DelayNs;
use t6963c_ui_core::{AsyncBackend, Backend, Costs, Op, Panel};

use crate::asynchronous::AsyncDriver;
use crate::bus::Bus;
use crate::command::{AUTO_END, AUTO_WRITE, Command, SEEK, WRITE};
use crate::driver::{Driver, Outcome};
use crate::error::Error;

/// Carries out `$op` with the `put` and `recover` of `$sender`, which may be async.
macro_rules! send {
    ($sender:expr, $driver:expr, $op:expr $(, $await:tt)?) => {{
        match $op {
            Op::Singles { address, bytes } => {
                $sender.put(&address.0.to_le_bytes(), Some(SEEK))$(.$await)??;
                for &byte in bytes {
                    $sender.put(&[byte], Some(WRITE))$(.$await)??;
                }
                Ok(())
            }
            Op::Span { begins_at, bytes, ends } => {
                if let Some(address) = begins_at {
                    $sender.put(&address.0.to_le_bytes(), Some(SEEK))$(.$await)??;
                    $sender.put(&[], Some(AUTO_WRITE))$(.$await)??;
                }
                $sender.put(bytes, ends.then_some(AUTO_END))$(.$await)?
            }
            Op::Set(setting) => {
                let command = Command::for_setting(setting);
                $driver.registers.note(command);
                let encoded = command.encode();
                $sender.put(encoded.operands(), Some(encoded.code))$(.$await)?
            }
            Op::Recover => $sender.recover()$(.$await)?,
        }
    }};
}

impl<B: Bus> Backend for Driver<B> {
    type Error = Error<B::Error>;

    fn panel(&self) -> &Panel {
        &self.panel
    }

    fn costs(&mut self) -> Costs {
        self.bus_costs()
    }

    fn send(&mut self, op: Op<'_>) -> Outcome<B> {
        send!(self, self, op)
    }
}

impl<B: Bus, D: DelayNs> AsyncBackend for AsyncDriver<B, D> {
    type Error = Error<B::Error>;

    fn panel(&self) -> &Panel {
        &self.driver.panel
    }

    fn costs(&mut self) -> Costs {
        self.driver.bus_costs()
    }

    async fn send(&mut self, op: Op<'_>) -> Outcome<B> {
        send!(self, self.driver, op, await)
    }
}
