//! The wirings between a microcontroller and the module.
//!
//! | Wiring | Bus |
//! | --- | --- |
//! | GPIO with /RD, polling the status (best) | [`Gpio`] on [`OpenDrainPins`] or your own [`ReadPort`] |
//! | GPIO with /RD tied high | [`WriteOnly`] on [`OutputPins`] or your own [`Port`] |
//! | A 74HCT595 on SPI | [`WriteOnly`] on a [`ShiftRegister`] |
//! | An external memory bus, such as the STM32's FSMC | [`MemoryMapped`] |

mod gpio;
mod interface;
mod memory_mapped;
mod pins;
mod port;
mod write_only;

pub use gpio::{ControlPins, Gpio};
pub use interface::{Bus, Channel};
pub use memory_mapped::MemoryMapped;
pub use pins::{PinError, Tied};
pub use port::{OpenDrainPins, OutputPins, Port, ReadPort, ShiftRegister};
pub use write_only::WriteOnly;
