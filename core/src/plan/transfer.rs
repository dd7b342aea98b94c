//! One span on its way out.

use core::ops::Range;

use super::spans::MOST_SINGLE_WRITES;
use crate::compose::Compositor;
use crate::ram_map::{Layer, RamMap};
use crate::{Address, Op};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Done,
    Seek,
    Singly,
    Begin,
    Auto,
}

pub(super) struct Transfer {
    stage: Stage,
    layer: Layer,
    /// The lower half of a dual-scan panel still needs its own copy.
    again: bool,
    address: Address,
    start: u16,
    next: u16,
    end: u16,
}

impl Transfer {
    pub(super) const NONE: Self = Self {
        stage: Stage::Done,
        layer: Layer::Font,
        again: false,
        address: Address(0),
        start: 0,
        next: 0,
        end: 0,
    };

    /// `bytes` must not cross from one half of a dual-scan panel to the other.
    pub(super) fn new(layer: Layer, bytes: Range<usize>, map: &RamMap, dual_scan: bool) -> Self {
        let (start, end, per_scan) =
            (bytes.start as u16, bytes.end as u16, map.bytes_per_scan(layer));
        let offset = match per_scan {
            Some(upper) if bytes.start >= upper => Address::LOWER_HALF.0 + start - upper as u16,
            _ => start,
        };
        let again = dual_scan && per_scan.is_none();
        Self {
            stage: Stage::Seek,
            layer,
            again,
            address: map.home(layer).plus(offset),
            start,
            next: start,
            end,
        }
    }

    pub(super) fn is_done(&self) -> bool {
        self.stage == Stage::Done
    }

    /// Whether the next step is bytes, of which it can send as few as one.
    pub(super) fn is_streaming(&self) -> bool {
        self.stage == Stage::Auto
    }

    /// The next step of a transfer that is not done. `buffer` is not empty.
    pub(super) fn step<'a>(&mut self, shadow: &Compositor<'_>, buffer: &'a mut [u8]) -> Op<'a> {
        let left = usize::from(self.end - self.next);
        let op = match self.stage {
            Stage::Seek | Stage::Done => {
                self.stage = if left <= MOST_SINGLE_WRITES { Stage::Singly } else { Stage::Begin };
                return Op::Seek(self.address);
            }
            Stage::Begin => {
                self.stage = Stage::Auto;
                return Op::BeginSpan;
            }
            Stage::Auto if left == 0 => Op::EndSpan,
            Stage::Auto => {
                let count = left.min(buffer.len());
                let bytes = &mut buffer[..count];
                shadow.read(self.layer, self.next.into(), bytes);
                self.next += count as u16;
                return Op::Bytes(bytes);
            }
            Stage::Singly => {
                let mut byte = [0];
                shadow.read(self.layer, self.next.into(), &mut byte);
                self.next += 1;
                Op::Write(byte[0])
            }
        };
        if self.next == self.end {
            self.stage = if self.again { Stage::Seek } else { Stage::Done };
            (self.address, self.next, self.again) =
                (self.address.plus(Address::LOWER_HALF.0), self.start, false);
        }
        op
    }
}
