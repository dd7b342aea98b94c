//! The protocol: wait until the controller is ready, then move a byte.

use t6963c_ui_core::{Address, Costs, Panel};

use crate::bus::{Bus, Channel};
use crate::command::{AUTO_END, AUTO_READ, AUTO_WRITE, COPY, Command, PEEK, READ, Step};
use crate::error::Error;
use crate::registers::Registers;
use crate::status::{OUTSIDE_GRAPHICS, Pauses, READY, ready_after};
use crate::timing::Waits;

pub(crate) type Outcome<B, T = ()> = Result<T, Error<<B as Bus>::Error>>;

/// What must happen before the next byte may move.
pub(crate) enum Readiness {
    Ready,
    /// The bus cannot read, and the last write is done after this many nanoseconds.
    After(u32),
    /// The status says so, and must be read again.
    Busy(u8),
}

/// A T6963C on a bus.
///
/// It polls the status where the bus can read, and keeps timed [`Waits`] where it cannot.
/// It tells a UI which, so that the plan is the quickest for the wiring.
/// It gives up on a busy controller after about 10 ms.
#[derive(Debug)]
pub struct Driver<B> {
    pub(crate) bus: B,
    pub(crate) panel: Panel,
    pub(crate) waits: Waits,
    /// What the waits cost, worked out once because that divides.
    timed_costs: Costs,
    /// Whether the bus can read, once it has been tried.
    can_read: Option<bool>,
    pub(crate) registers: Registers,
    /// The status bits that mean ready. They differ in auto mode.
    ready: u8,
    /// How long the last write takes. It is kept only on a bus that cannot read.
    busy_ns: u32,
}

impl<B: Bus> Driver<B> {
    /// A driver for `panel`. It sends nothing yet: a UI's first update, or [`screen`](Self::screen),
    /// starts the controller.
    pub const fn new(bus: B, panel: Panel) -> Self {
        let waits = Waits::for_panel(&panel);
        Self {
            bus,
            panel,
            waits,
            timed_costs: waits.costs(),
            can_read: None,
            registers: Registers::UNKNOWN,
            ready: READY,
            busy_ns: waits.byte_ns,
        }
    }

    /// Replaces the timed waits, which by default are [`Waits::for_panel`].
    #[must_use]
    pub const fn with_waits(mut self, waits: Waits) -> Self {
        self.waits = waits;
        self.timed_costs = waits.costs();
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
        self.begin_recovery()?;
        self.wait_out_any_command();
        self.end_recovery()
    }

    /// Sends one command.
    pub fn command(&mut self, command: Command) -> Outcome<B> {
        if !command.is_in_range() {
            return Err(Error::OutOfRange);
        }
        self.registers.note(command);
        let encoded = command.encode();
        self.put(encoded.operands(), Some(encoded.code))
    }

    /// Writes `bytes` from `address` on, in auto mode.
    pub fn write(&mut self, address: Address, bytes: impl IntoIterator<Item = u8>) -> Outcome<B> {
        self.command(Command::Seek(address))?;
        self.put(&[], Some(AUTO_WRITE))?;
        bytes.into_iter().try_for_each(|byte| self.put(&[byte], None))?;
        self.put(&[], Some(AUTO_END))
    }

    /// Fills `bytes` from `address` on, in auto mode.
    pub fn read(&mut self, address: Address, bytes: &mut [u8]) -> Outcome<B> {
        self.status()?;
        self.command(Command::Seek(address))?;
        self.put(&[], Some(AUTO_READ))?;
        for byte in bytes {
            *byte = self.get()?;
        }
        self.put(&[], Some(AUTO_END))
    }

    /// Reads the byte at the pointer.
    pub fn read_byte(&mut self, step: Step) -> Outcome<B, u8> {
        self.status()?;
        self.put(&[], Some(READ | step as u8))?;
        self.get()
    }

    /// Reads the dots that show, with both layers combined, at an address in the graphic area.
    ///
    /// Both areas must be [`Panel::fetched_columns`] wide. A UI and a [`Screen`](crate::Screen) make
    /// them as wide as the panel, which on a 128×64 one is less.
    pub fn peek(&mut self, address: Address) -> Outcome<B, u8> {
        self.status()?;
        self.registers.allow_peek(&self.panel)?;
        self.on_screen(address, PEEK)?;
        self.get()
    }

    /// Copies a line of dots as it shows into the graphic layer, from `address` to the line's end.
    ///
    /// It needs the same areas as [`peek`](Self::peek), and works neither in attribute mode nor on a
    /// dual-scan panel.
    pub fn copy_line(&mut self, address: Address) -> Outcome<B> {
        self.registers.allow_copy(&self.panel)?;
        self.on_screen(address, COPY)
    }

    /// Reads the status byte.
    pub fn status(&mut self) -> Outcome<B, u8> {
        self.fetch(Channel::Control)
    }

    fn on_screen(&mut self, address: Address, code: u8) -> Outcome<B> {
        self.command(Command::Seek(address))?;
        self.put(&[], Some(code))?;
        self.wait(Channel::Data, 0)?;
        match self.poll()? {
            Some(status) if status & OUTSIDE_GRAPHICS != 0 => Err(Error::OutsideGraphics),
            _ => Ok(()),
        }
    }

    /// The timed waits on a bus that cannot read. Polling makes all writes about as quick.
    pub(crate) fn bus_costs(&mut self) -> Costs {
        if self.can_read.is_none() {
            // A bus that fails here is asked again by the recovery that begins the first update.
            let _ = self.begin_recovery();
        }
        if self.can_read == Some(false) { self.timed_costs } else { Costs::WRITES }
    }

    /// In an unknown state no status bit can be trusted, but only a status read ends a stall.
    pub(crate) fn begin_recovery(&mut self) -> Outcome<B> {
        self.bus.raise_strobes().map_err(Error::Bus)?;
        self.busy_ns = self.waits.register_ns;
        self.can_read = Some(self.poll()?.is_some());
        Ok(())
    }

    pub(crate) fn wait_out_any_command(&mut self) {
        self.bus.delay_ns(self.waits.register_ns);
    }

    pub(crate) fn end_recovery(&mut self) -> Outcome<B> {
        self.busy_ns = self.waits.command_ns;
        self.strobe(Channel::Control, AUTO_END)
    }

    /// Writes data bytes, and then a command, if any.
    pub(crate) fn put(&mut self, data: &[u8], command: Option<u8>) -> Outcome<B> {
        for &byte in data {
            self.wait(Channel::Data, byte)?;
            self.strobe(Channel::Data, byte)?;
        }
        let Some(code) = command else { return Ok(()) };
        self.wait(Channel::Control, code)?;
        self.strobe(Channel::Control, code)
    }

    fn get(&mut self) -> Outcome<B, u8> {
        self.wait(Channel::Data, 0)?;
        self.fetch(Channel::Data)
    }

    /// Waits until the controller can take this write.
    // As a call for each byte, it adds up to 6 % to the instructions of an update.
    #[inline(always)]
    fn wait(&mut self, channel: Channel, byte: u8) -> Outcome<B> {
        match self.readiness(channel, byte)? {
            Readiness::Ready => Ok(()),
            Readiness::After(ns) => {
                self.bus.delay_ns(ns);
                Ok(())
            }
            Readiness::Busy(status) => self.poll_until_ready(status),
        }
    }

    fn poll_until_ready(&mut self, mut status: u8) -> Outcome<B> {
        let mut pauses = Pauses::default();
        while !self.is_ready(status) {
            self.bus.delay_ns(pauses.next_ns().ok_or(Error::Busy { status })?);
            status = self.status()?;
        }
        Ok(())
    }

    /// Asks, once for each write, whether the controller can take it.
    pub(crate) fn readiness(&mut self, channel: Channel, byte: u8) -> Outcome<B, Readiness> {
        Ok(match self.poll()? {
            Some(status) if self.is_ready(status) => Readiness::Ready,
            Some(status) => Readiness::Busy(status),
            None => {
                let left_ns = self.busy_ns.saturating_sub(self.bus.gap_ns());
                self.busy_ns = self.waits.after_ns(channel, byte);
                Readiness::After(left_ns)
            }
        })
    }

    pub(crate) fn is_ready(&self, status: u8) -> bool {
        status & self.ready == self.ready
    }

    /// The status, if the bus can read.
    fn poll(&mut self) -> Outcome<B, Option<u8>> {
        self.bus.read(Channel::Control).map_err(Error::Bus)
    }

    /// Reads without waiting.
    pub(crate) fn fetch(&mut self, channel: Channel) -> Outcome<B, u8> {
        self.bus.read(channel).map_err(Error::Bus)?.ok_or(Error::WriteOnly)
    }

    /// Writes without waiting.
    pub(crate) fn strobe(&mut self, channel: Channel, byte: u8) -> Outcome<B> {
        if channel == Channel::Control {
            self.ready = ready_after(byte);
        }
        self.bus.write(channel, byte).map_err(Error::Bus)
    }
}
