//! A trend's samples, in a ring. Each is known by its age: how many others have followed it.

use core::ops::Range;

use crate::chart::axes::Span;

/// Stands for a missing sample. It is not `i32::MIN`, which saturating arithmetic gives.
const GAP: i32 = i32::MIN + 1;

/// A sample as the ring holds it. One that would pass for a gap moves by one.
pub(super) fn stored(sample: Option<i32>) -> i32 {
    match sample {
        None => GAP,
        Some(GAP) => i32::MIN,
        Some(sample) => sample,
    }
}

/// How far the rings of all series are filled.
#[derive(Clone, Copy, Debug)]
pub(super) struct History {
    len: u16,
    /// Where the next sample goes.
    next: u16,
}

impl History {
    pub(super) const EMPTY: Self = Self { len: 0, next: 0 };

    pub(super) fn len(self) -> i32 {
        self.len.into()
    }

    /// Makes room for a sample in rings of this capacity, and returns its index.
    pub(super) fn advance(&mut self, capacity: u16) -> usize {
        let index = self.next;
        self.next = if index + 1 < capacity { index + 1 } else { 0 };
        self.len = self.len.saturating_add(1).min(capacity);
        index.into()
    }

    /// The samples of `ring` with these ages, the oldest first, in the two pieces that they may lie in.
    #[inline(never)] // Each copy takes 100 bytes of flash.
    pub(super) fn pieces(self, ring: &[i32], ages: Range<i32>) -> [&[i32]; 2] {
        let end = ages.end.min(self.len());
        let count = (end - ages.start.max(0)).max(0) as usize;
        let first = i32::from(self.next) - end;
        let first = if first < 0 { first + ring.len() as i32 } else { first };
        let onwards = ring.get(first as usize..).unwrap_or_default();
        match onwards.get(..count) {
            Some(all) => [all, &[]],
            None => [onwards, ring.get(..count - onwards.len()).unwrap_or_default()],
        }
    }
}

/// What the ring holds, as a sample.
pub(super) fn sample(stored: i32) -> Option<i32> {
    (stored != GAP).then_some(stored)
}

/// The lowest and highest of some samples, and whether one is missing.
pub(super) struct Extremes {
    low: i32,
    high: i32,
    pub(super) has_gap: bool,
}

impl Extremes {
    /// Those of all series' samples with these ages.
    pub(super) fn of(history: History, rings: &[&[i32]], ages: Range<i32>) -> Self {
        let mut extremes = Self { low: i32::MAX, high: i32::MIN, has_gap: false };
        for ring in rings {
            let [older, newer] = history.pieces(ring, ages.clone());
            extremes.add(older);
            extremes.add(newer);
        }
        extremes
    }

    #[inline(never)] // By itself the loop keeps its values in a Cortex-M0's few registers.
    fn add(&mut self, piece: &[i32]) {
        let (mut low, mut high) = (self.low, self.high);
        for &stored in piece {
            match sample(stored) {
                Some(value) => (low, high) = (low.min(value), high.max(value)),
                None => self.has_gap = true,
            }
        }
        (self.low, self.high) = (low, high);
    }

    pub(super) fn span(&self) -> Option<Span> {
        (self.low <= self.high).then_some(Span { start: self.low, end: self.high })
    }
}
