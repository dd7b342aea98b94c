//! One span on its way out, in as many pieces as the buffer and the budget ask for.

use core::ops::Range;

use crate::address::Address;
use crate::backend::Op;
use crate::bits::Member;
use crate::costs::Costs;
use crate::ram_map::{Layer, Offset, RamMap};
use crate::shadow::{Chunk, Shadow};
use crate::tile::Tile;

#[derive(Debug)]
pub(super) struct Transfer {
    layer: Layer,
    /// The lower half of a dual-scan panel still needs its own copy.
    again: bool,
    address: Address,
    bytes: Range<Offset>,
    next: Offset,
}

impl Transfer {
    pub(super) const NONE: Self = Self {
        layer: Layer::Font,
        again: false,
        address: Address(0),
        bytes: Offset::FIRST..Offset::FIRST,
        next: Offset::FIRST,
    };

    /// `bytes` must not cross from one half of a dual-scan panel to the other.
    pub(super) fn new(layer: Layer, bytes: Range<Offset>, map: &RamMap) -> Self {
        let address = map.locate(layer, bytes.start);
        Self { layer, again: map.is_doubled(layer), address, next: bytes.start, bytes }
    }

    pub(super) fn is_done(&self) -> bool {
        self.next == self.bytes.end
    }

    /// The next piece of a transfer that is not done, with at most `most` bytes: two or more.
    pub(super) fn next_piece<'a>(
        &mut self,
        shadow: &'a Shadow<'_>,
        window: &[Tile],
        most: usize,
        buffer: &'a mut Chunk,
    ) -> Op<'a> {
        let address = self.address;
        let begins = self.next == self.bytes.start;
        let left = self.bytes.end.after(self.next);
        let bytes =
            shadow.read(self.layer, self.next..self.next.plus(left.min(most)), window, buffer);
        self.next = self.next.plus(bytes.len());
        let ends = self.is_done();
        if ends && self.again {
            self.again = false;
            self.address = address.plus(Address::LOWER_HALF.0);
            self.next = self.bytes.start;
        }
        if begins && left <= Costs::MOST_SINGLE_WRITES {
            Op::Singles { address, bytes }
        } else {
            Op::Span { begins_at: begins.then_some(address), bytes, ends }
        }
    }
}
