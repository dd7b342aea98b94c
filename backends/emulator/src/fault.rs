//! What goes wrong: by the client's doing, or on purpose.

use std::time::Duration;

use t6963c_ui_driver::Bit;

/// Something that a client did and the datasheet forbids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// A byte was moved while the controller was busy.
    #[error("a byte was moved while the controller was busy, and is lost")]
    Busy,
    /// A command that the T6963C does not have.
    #[error("there is no command {0:02X}")]
    UnknownCommand(u8),
    /// A command came without all its operands.
    #[error("command {0:02X} lacks an operand")]
    MissingOperand(u8),
    /// A command came in auto mode.
    #[error("command {0:02X} is ignored in auto mode; leave that with B2 first")]
    CommandInAutoMode(u8),
    /// Data went against the direction of auto mode.
    #[error("data was written in auto read, or read in auto write")]
    WrongDirection,
    /// Data was read that no command had fetched.
    #[error("data was read without a read command")]
    NothingToRead,
    /// Screen copy in attribute mode.
    #[error("screen copy does not work in attribute mode")]
    CopyInAttributeMode,
    /// Screen copy on a dual-scan panel.
    #[error("screen copy does not work in dual scan")]
    CopyInDualScan,
    /// Screen peek or copy while an area is not as wide as the scan.
    #[error("screen peek and copy need both areas to equal the controller's column count")]
    AreaDiffers,
    /// The client waits for status bits 0 and 1 in auto mode. A warning: they are set after all.
    #[error("status bits 0 and 1 are not valid in auto mode; test bit 2 or 3")]
    WrongStatusBits,
    /// A signal on the pins was too short. The access is lost.
    #[error("{name} was {actual:?}, and must be at least {least:?}")]
    Timing {
        /// The datasheet's name for the time.
        name: &'static str,
        /// How long it was.
        actual: Duration,
        /// How long it must be.
        least: Duration,
    },
    /// The client drove the data lines, or lowered /WR, during a read.
    #[error("both sides drove the data lines at once")]
    Contention,
}

/// A mishap that [`Emulator::inject`](crate::Emulator::inject) brings on a bus write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The byte does not arrive.
    Lose,
    /// The byte arrives twice.
    Double,
    /// The byte arrives with these bits flipped.
    Corrupt(u8),
    /// The controller resets just before the byte.
    Reset,
    /// The controller stays busy this long, from just before the byte.
    StuckBusy(Duration),
    /// The bus reports an error. On a [`Board`](crate::Board), the strobe stays low.
    PinFailure,
    /// From then on, a data line stays at one level.
    StuckLine {
        /// The line.
        line: Bit,
        /// Its level.
        high: bool,
    },
    /// From then on nothing arrives, and the data lines read as this.
    Unplug(u8),
}
