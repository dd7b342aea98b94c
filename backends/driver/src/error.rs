use t6963c_ui_core::{PanelError, Ram};

use crate::command::Bit;

/// Why the driver failed. `E` is the error of its bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus failed.
    #[error(transparent)]
    Bus(E),
    /// The panel cannot work.
    #[error(transparent)]
    Panel(PanelError),
    /// The controller did not become ready within 10 ms.
    #[error(
        "the controller stays busy (status {status:#04x}); check its supply, /RST, /RD, /CE and D0 to D3"
    )]
    Busy {
        /// The last status that was read.
        status: u8,
    },
    /// A read was asked of a bus that cannot read.
    #[error("this bus cannot read; wire /RD and use a bus that can")]
    WriteOnly,
    /// An operand is outside what the controller or the panel has.
    #[error("a position, cursor height or tile number is out of range; check it against the panel")]
    OutOfRange,
    /// The controller refused a screen peek or copy.
    #[error("the address is outside the graphic area; check it against the graphic home")]
    OutsideGraphics,
    /// Screen peek or copy was asked for while an area is not as wide as the controller's scan.
    #[error("screen peek and copy need text and graphic areas of {columns} columns; set both")]
    AreaDiffers {
        /// The columns that the controller fetches for each row.
        columns: u8,
    },
    /// Screen copy was asked for where the controller lacks it.
    #[error("screen copy works neither in attribute mode nor on a dual-scan panel")]
    CannotCopy,
    /// The self-test got no answer.
    #[error("no panel answers; check the cable, the supply, /CE, /RD and /RST")]
    NoPanel,
    /// The self-test found a data line that never changes.
    #[error("data line {line:?} is stuck {}; check it for a break or a short", if *.high { "high" } else { "low" })]
    StuckLine {
        /// The line.
        line: Bit,
        /// Its level.
        high: bool,
    },
    /// The self-test read back something else than it wrote.
    #[error(
        "the RAM does not return what was written; check /WR, C/D and the order of the data lines"
    )]
    ReadBack,
    /// The self-test found less RAM than the panel's description states.
    #[error("the module has only {} bytes of RAM; correct the panel's description", .0.bytes())]
    LessRam(Ram),
}
