//! One span on its way out, in as many pieces as the buffer and the budget ask for.

use core::ops::Range;

use super::spans::MOST_SINGLE_WRITES;
use crate::compose::{Chunk, Compositor};
use crate::ram_map::{Layer, RamMap};
use crate::{Address, Op};

pub(super) struct Transfer {
    layer: Layer,
    /// The lower half of a dual-scan panel still needs its own copy.
    again: bool,
    address: Address,
    start: u16,
    next: u16,
    end: u16,
}

impl Transfer {
    pub(super) const NONE: Self =
        Self { layer: Layer::Font, again: false, address: Address(0), start: 0, next: 0, end: 0 };

    /// `bytes` must not cross from one half of a dual-scan panel to the other.
    #[inline(never)]
    pub(super) fn begin(&mut self, layer: Layer, bytes: Range<usize>, map: &RamMap) {
        let (start, end) = (bytes.start as u16, bytes.end as u16);
        let (address, again) = (map.locate(layer, start), map.dual_scan && !map.is_split(layer));
        *self = Self { layer, again, address, start, next: start, end };
    }

    pub(super) fn is_done(&self) -> bool {
        self.next == self.end
    }

    /// The next piece of a transfer that is not done, with at most `most` bytes: two or more.
    #[inline(always)]
    pub(super) fn step<'a>(
        &mut self,
        shadow: &'a Compositor<'_>,
        most: usize,
        buffer: &'a mut Chunk,
    ) -> Op<'a> {
        let (address, left, first) =
            (self.address, usize::from(self.end - self.next), self.next == self.start);
        let bytes = shadow.read(self.layer, self.next.into(), left.min(most), buffer);
        let ends = bytes.len() == left;
        self.next += bytes.len() as u16;
        if ends && self.again {
            (self.address, self.next, self.again) =
                (address.plus(Address::LOWER_HALF.0), self.start, false);
        }
        if first && left <= MOST_SINGLE_WRITES {
            return Op::Singles { address, bytes };
        }
        Op::Span { begins_at: first.then_some(address), bytes, ends }
    }
}
