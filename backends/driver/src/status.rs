//! The status byte, and the patience with which it is polled.

use crate::command::{AUTO_READ, AUTO_WRITE};

/// Ready for a command and for data. These two are not valid in auto mode.
pub(crate) const READY: u8 = 0b11;
const READY_TO_AUTO_READ: u8 = 1 << 2;
const READY_TO_AUTO_WRITE: u8 = 1 << 3;
pub(crate) const RUNNING: u8 = 1 << 5;
pub(crate) const OUTSIDE_GRAPHICS: u8 = 1 << 6;

const FIRST_PAUSE_NS: u32 = 500;
const TIMEOUT_NS: u32 = 10_000_000;

/// The bits that mean ready, from the command `code` until the next command.
pub(crate) const fn ready_after(code: u8) -> u8 {
    match code {
        AUTO_WRITE => READY_TO_AUTO_WRITE,
        AUTO_READ => READY_TO_AUTO_READ,
        _ => READY,
    }
}

/// The pauses between the polls of a busy controller. They end after about 10 ms.
#[derive(Default)]
pub(crate) struct Pauses {
    waited_ns: u32,
}

impl Pauses {
    /// The next pause. They grow, so that the timeout comes soon even on a bus whose reads are slow.
    pub(crate) fn next_ns(&mut self) -> Option<u32> {
        if self.waited_ns >= TIMEOUT_NS {
            return None;
        }
        let pause_ns = FIRST_PAUSE_NS + self.waited_ns / 16;
        self.waited_ns += pause_ns;
        Some(pause_ns)
    }
}
