//! Groups dirty bytes into the cheapest spans.
//!
//! A span of n bytes costs n + 5 bus writes: 3 for its address, and 2 to enter and leave auto mode
//! or to write two bytes singly. A lone byte costs only 5. Bridging a gap of g clean bytes therefore
//! saves 5 − g, less 1 for each lone byte that it joins. So a gap of up to 3 is always bridged, and
//! one of 4 unless it follows a lone byte. No lookahead can do better.

use core::ops::Range;

use crate::bits::{Bits, Member};
use crate::ram_map::Offset;

/// The longest span that is cheapest as single writes.
pub(super) const MOST_SINGLE_WRITES: usize = 2;

/// The bits that each number below 32 needs.
static BIT_LENGTH: [u8; 32] = {
    let (mut lengths, mut number) = ([0; 32], 1);
    while number < 32 {
        lengths[number] = number.ilog2() as u8 + 1;
        number += 1;
    }
    lengths
};

/// The first span of the cheapest plan for the dirty bytes in `range`.
pub(super) fn first(dirty: &Bits<'_, Offset>, range: Range<Offset>) -> Option<Range<Offset>> {
    let start = dirty.first(range.clone())?;
    // The bytes after the span that it reaches for: 4 after a lone byte, and then 5.
    let (mut end, mut reach) = (start.plus(1), 0b1111);
    loop {
        // These bits last until fewer than 5 are left.
        let mut ahead = dirty.mask_from(end);
        let limit = end.plus(32 - 5);
        while end < limit {
            let step = BIT_LENGTH[(ahead & reach) as usize & 31];
            if step == 0 {
                return Some(start..end.min(range.end));
            }
            end = end.plus(step.into());
            ahead >>= step;
            reach = 0b1_1111;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cmp::Reverse;
    use std::collections::{BinaryHeap, HashSet};

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    const BYTES: usize = 40;

    fn planned_cost(dirty: u64) -> usize {
        let mut words = [dirty as u32, (dirty >> 32) as u32];
        let (mut cost, mut covered, mut from) = (0, 0, 0);
        while let Some(span) = first(&Bits::new(&mut words), Offset::new(from)..Offset::new(BYTES))
        {
            let span = span.start.get()..span.end.get();
            cost +=
                3 + if span.len() <= MOST_SINGLE_WRITES { 2 * span.len() } else { span.len() + 2 };
            covered |= (1 << span.end) - (1 << span.start);
            from = span.end;
        }
        assert_eq!(dirty & !covered, 0, "a dirty byte is not sent");
        cost
    }

    /// Tries every sequence of commands, cheapest first, in any order of addresses.
    fn least_cost(dirty: u64) -> usize {
        let (mut queue, mut seen) =
            (BinaryHeap::from([Reverse((0, dirty, None, false))]), HashSet::new());
        while let Some(Reverse((cost, dirty, pointer, auto))) = queue.pop() {
            if dirty == 0 && !auto {
                return cost;
            }
            if !seen.insert((dirty, pointer, auto)) {
                continue;
            }
            let mut then = |writes, dirty, pointer, auto| {
                queue.push(Reverse((cost + writes, dirty, pointer, auto)))
            };
            let inside = |at: usize| (at < BYTES).then_some(at);
            if auto {
                then(1, dirty, None, false);
            } else {
                (0..BYTES).for_each(|at| then(3, dirty, Some(at), false));
            }
            if let Some(at) = pointer {
                let written = dirty & !(1 << at);
                then(if auto { 1 } else { 2 }, written, inside(at + 1), auto);
                if !auto {
                    then(2, written, inside(at.wrapping_sub(1)), false);
                    then(1, dirty, pointer, true);
                }
            }
        }
        unreachable!("single writes can always finish")
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(6963), ..ProptestConfig::default() })]

        #[test]
        fn the_plan_costs_what_an_exhaustive_search_finds(steps in prop::collection::vec(1..=7_usize, 0..8), start in 0..20_usize) {
            let places = steps.iter().scan(start, |at, step| Some(std::mem::replace(at, *at + step)));
            let dirty = places.filter(|&at| at < BYTES).fold(0, |dirty, at| dirty | 1 << at);
            prop_assert_eq!(planned_cost(dirty), least_cost(dirty), "dirty bytes {:b}", dirty);
        }
    }
}
