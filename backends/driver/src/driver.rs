//! The protocol: wait until the controller is ready, then move a byte.

use t6963c_ui_core::{Address, Panel};

use crate::bus::{Bus, Channel};
use crate::command::{AUTO_END, AUTO_READ, AUTO_WRITE, COPY, PEEK, READ};
use crate::{Command, Error, Step, Waits};

const TIMEOUT_NS: u32 = 10_000_000;
const POLL_NS: u32 = 500;
/// No command has this code.
pub(crate) const DATA: u8 = 0;

/// Status bits.
pub(crate) const READY: u8 = 0b11;
const READY_TO_AUTO_READ: u8 = 1 << 2;
const READY_TO_AUTO_WRITE: u8 = 1 << 3;
const OUTSIDE_GRAPHICS: u8 = 1 << 6;

pub(crate) type Outcome<B, T = ()> = Result<T, Error<<B as Bus>::Error>>;

/// A T6963C on a bus.
///
/// It polls the status where the bus can read, and keeps timed [`Waits`] where it cannot.
/// It gives up on a busy controller after about 10 ms.
pub struct Driver<B> {
    pub(crate) bus: B,
    pub(crate) panel: Panel,
    pub(crate) waits: Waits,
    /// The status bits that mean ready. They differ in auto mode.
    ready: u8,
    /// The code of the last write, or `DATA`. It tells a write-only bus how long to wait.
    last: u8,
}

impl<B: Bus> Driver<B> {
    /// A driver for `panel`. It sends nothing yet: a UI's first update, or [`screen`](Self::screen),
    /// starts the controller.
    pub const fn new(bus: B, panel: Panel) -> Self {
        Self { bus, panel, waits: Waits::for_panel(&panel), ready: READY, last: DATA }
    }

    /// Replaces the timed waits, which by default are the datasheet's worst case for the panel.
    pub const fn with_waits(mut self, waits: Waits) -> Self {
        self.waits = waits;
        self
    }

    /// The bus.
    pub const fn bus(&self) -> &B {
        &self.bus
    }

    /// The bus, to change.
    pub const fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }

    /// Regains step with a controller in any state, auto mode included. It changes no RAM.
    pub fn recover(&mut self) -> Outcome<B> {
        self.expect_anything()?;
        self.bus.delay_ns(self.waits.register_ns);
        self.strobe(Channel::Control, AUTO_END)
    }

    /// Sends one command.
    pub fn command(&mut self, command: Command) -> Outcome<B> {
        let encoded = command.encode();
        if command.is_in_range() {
            self.put(encoded.operands(), encoded.code)
        } else {
            Err(Error::OutOfRange)
        }
    }

    /// Writes `bytes` from `address` on, in auto mode.
    pub fn write(&mut self, address: Address, bytes: impl IntoIterator<Item = u8>) -> Outcome<B> {
        self.command(Command::Seek(address))?;
        self.put(&[], AUTO_WRITE)?;
        bytes.into_iter().try_for_each(|byte| self.put(&[byte], DATA))?;
        self.put(&[], AUTO_END)
    }

    /// Fills `bytes` from `address` on, in auto mode.
    pub fn read(&mut self, address: Address, bytes: &mut [u8]) -> Outcome<B> {
        self.status()?;
        self.command(Command::Seek(address))?;
        self.put(&[], AUTO_READ)?;
        for byte in bytes {
            *byte = self.get()?;
        }
        self.put(&[], AUTO_END)
    }

    /// Reads the byte at the pointer.
    pub fn read_byte(&mut self, step: Step) -> Outcome<B, u8> {
        self.status()?;
        self.put(&[], READ | step as u8)?;
        self.get()
    }

    /// Reads the dots that show, with both layers combined, at an address in the graphic area.
    pub fn peek(&mut self, address: Address) -> Outcome<B, u8> {
        self.status()?;
        self.on_screen(address, PEEK)?;
        self.get()
    }

    /// Copies a line of dots as it shows into the graphic layer, from `address` to the line's end.
    /// The controller cannot do this in attribute mode.
    pub fn copy_line(&mut self, address: Address) -> Outcome<B> {
        self.on_screen(address, COPY)
    }

    /// Reads the status byte.
    pub fn status(&mut self) -> Outcome<B, u8> {
        self.fetch(Channel::Control)
    }

    pub(crate) fn fetch(&mut self, channel: Channel) -> Outcome<B, u8> {
        self.bus.read(channel).map_err(Error::Bus)?.ok_or(Error::WriteOnly)
    }

    fn on_screen(&mut self, address: Address, code: u8) -> Outcome<B> {
        self.command(Command::Seek(address))?;
        self.put(&[], code)?;
        self.wait(DATA)?;
        match self.bus.read(Channel::Control).map_err(Error::Bus)? {
            Some(status) if status & OUTSIDE_GRAPHICS != 0 => Err(Error::OutsideGraphics),
            _ => Ok(()),
        }
    }

    /// In an unknown state no status bit can be trusted, but only a status read ends a stall.
    pub(crate) fn expect_anything(&mut self) -> Outcome<B> {
        self.last = AUTO_END;
        self.bus.read(Channel::Control).map(drop).map_err(Error::Bus)
    }

    /// Writes data bytes, and then `command` unless that is `DATA`.
    #[inline(never)]
    pub(crate) fn put(&mut self, data: &[u8], command: u8) -> Outcome<B> {
        for &byte in data {
            self.wait(DATA)?;
            self.strobe(Channel::Data, byte)?;
        }
        if command == DATA {
            return Ok(());
        }
        self.wait(command)?;
        self.strobe(Channel::Control, command)
    }

    fn get(&mut self) -> Outcome<B, u8> {
        self.wait(DATA)?;
        self.fetch(Channel::Data)
    }

    /// Waits until the controller can take `next`: a command's code, or `DATA`.
    #[inline(always)]
    fn wait(&mut self, next: u8) -> Outcome<B> {
        match self.bus.read(Channel::Control).map_err(Error::Bus)? {
            Some(status) if status & self.ready == self.ready => Ok(()),
            _ => self.wait_longer(next),
        }
    }

    #[inline(never)]
    fn wait_longer(&mut self, next: u8) -> Outcome<B> {
        let mut waited_ns = 0;
        while let Some(ns) = self.pause(next, &mut waited_ns)? {
            self.bus.delay_ns(ns);
        }
        Ok(())
    }

    /// How long to wait before asking again, or `None` once the controller is ready.
    #[inline(always)]
    pub(crate) fn pause(&mut self, next: u8, waited_ns: &mut u32) -> Outcome<B, Option<u32>> {
        match self.bus.read(Channel::Control).map_err(Error::Bus)? {
            None if *waited_ns > 0 => Ok(None),
            None => {
                *waited_ns = 1;
                Ok(Some(match core::mem::replace(&mut self.last, next) {
                    DATA => self.waits.byte_ns,
                    0x01..0x80 | PEEK | COPY => self.waits.register_ns,
                    _ => self.waits.command_ns,
                }))
            }
            Some(status) if status & self.ready == self.ready => Ok(None),
            Some(status) if *waited_ns >= TIMEOUT_NS => Err(Error::Busy { status }),
            Some(_) => {
                // Ever longer pauses keep the wait short on a bus whose reads are slow.
                let pause_ns = POLL_NS + *waited_ns / 16;
                *waited_ns += pause_ns;
                Ok(Some(pause_ns))
            }
        }
    }

    /// Writes without waiting.
    #[inline(always)]
    pub(crate) fn strobe(&mut self, channel: Channel, byte: u8) -> Outcome<B> {
        if channel == Channel::Control {
            self.ready = if byte | 1 != AUTO_READ {
                READY
            } else if byte == AUTO_READ {
                READY_TO_AUTO_READ
            } else {
                READY_TO_AUTO_WRITE
            };
        }
        self.bus.write(channel, byte).map_err(Error::Bus)
    }
}
