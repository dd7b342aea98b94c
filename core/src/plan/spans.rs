//! Groups dirty bytes into the cheapest spans.
//!
//! A span costs a fixed amount and its bytes, so each gap could be decided by itself. But a lone
//! byte is a little cheaper than that, and loses this when it joins a span. For the few gaps at
//! which that decides, the bytes that follow are looked at too.

use core::ops::Range;

use crate::bits::{Bits, Member};
use crate::costs::Costs;
use crate::ram_map::Offset;

/// The first span of the cheapest plan for the dirty bytes in `range`.
pub(super) fn first(
    dirty: &Bits<'_, Offset>,
    range: Range<Offset>,
    costs: &Costs,
) -> Option<Range<Offset>> {
    let start = dirty.first(range.clone())?;
    let mut end = start.plus(1);
    let is_lone =
        dirty.end(end..end.plus(costs.free_gap_after_lone_byte() + 1).min(range.end)).is_none();
    if is_lone {
        let Some(further) = across_doubtful_gap(dirty, end..range.end, true, costs) else {
            return Some(start..end);
        };
        end = further;
    }
    loop {
        end = dirty.end_of_chain(end, costs.free_gap(), range.end);
        let Some(further) = across_doubtful_gap(dirty, end..range.end, false, costs) else {
            return Some(start..end);
        };
        end = further;
    }
}

/// Just after the first dirty byte of `rest`, if the span before `rest` is to reach it.
fn across_doubtful_gap(
    dirty: &Bits<'_, Offset>,
    rest: Range<Offset>,
    is_lone: bool,
    costs: &Costs,
) -> Option<Offset> {
    if !costs.has_doubtful_gaps() {
        return None;
    }
    let next = dirty.first(rest.clone())?;
    let lone_saving = costs.lone_saving();
    let mut gain = costs.saving(next.after(rest.start)) - if is_lone { lone_saving } else { 0 };
    // The byte that is reached may lose its own saving, unless it would join the next one anyway.
    let mut reached = next;
    while gain > 0 && gain < lone_saving {
        let following = dirty.first(reached.plus(1)..rest.end)?;
        gain += costs.saving(following.after(reached) - 1) - lone_saving;
        reached = following;
    }
    (gain > 0).then_some(next.plus(1))
}

#[cfg(test)]
mod tests {
    use std::cmp::Reverse;
    use std::collections::{BinaryHeap, HashSet};

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    const BYTES: usize = 64;

    fn planned_cost(dirty: u64, [byte, command, address]: [usize; 3]) -> usize {
        let costs = Costs::new(byte as u32, command as u32, address as u32);
        let mut words = [dirty as u32, (dirty >> 32) as u32];
        let (mut cost, mut unsent, mut from) = (0, dirty, Offset::FIRST);
        while let Some(span) = first(&Bits::new(&mut words), from..Offset::new(BYTES), &costs) {
            let len = span.end.after(span.start);
            let commands = if len <= Costs::MOST_SINGLE_WRITES { len } else { 2 };
            cost += address + (2 + len) * byte + commands * command;
            unsent &= !(u64::MAX >> (64 - len) << span.start.get());
            from = span.end;
        }
        assert_eq!(unsent, 0, "a dirty byte is not sent");
        cost
    }

    /// Tries every sequence of commands, cheapest first, in any order of addresses.
    fn least_cost(dirty: u64, [byte, command, address]: [usize; 3]) -> usize {
        let mut queue = BinaryHeap::from([Reverse((0, dirty, None, false))]);
        let mut seen = HashSet::new();
        while let Some(Reverse((cost, dirty, pointer, auto))) = queue.pop() {
            if dirty == 0 && !auto {
                return cost;
            }
            if !seen.insert((dirty, pointer, auto)) {
                continue;
            }
            let mut then = |more, dirty, pointer, auto| {
                queue.push(Reverse((cost + more, dirty, pointer, auto)))
            };
            let inside = |at: usize| (at < BYTES).then_some(at);
            if auto {
                then(command, dirty, None, false);
            } else {
                let starts = (0..BYTES).filter(|at| dirty >> at & 1 != 0);
                starts.for_each(|at| then(2 * byte + address, dirty, Some(at), false));
            }
            if let Some(at) = pointer {
                let written = dirty & !(1 << at);
                then(if auto { byte } else { byte + command }, written, inside(at + 1), auto);
                if !auto {
                    then(byte + command, written, inside(at.wrapping_sub(1)), false);
                    then(command, dirty, pointer, true);
                }
            }
        }
        unreachable!("single writes can always finish")
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 600, rng_seed: RngSeed::Fixed(6963), ..ProptestConfig::default() })]

        #[test]
        fn the_plan_costs_what_an_exhaustive_search_finds(
            steps in prop::collection::vec(1..=12_usize, 0..7),
            start in 0..30_usize,
            costs in prop::sample::select(&[[1, 1, 1], [1, 2, 5], [3, 7, 8], [2, 1, 9], [1, 4, 1], [1, 2, 42]][..]),
        ) {
            let places = steps.iter().scan(start, |at, step| Some(std::mem::replace(at, *at + step)));
            let dirty = places.filter(|&at| at < BYTES).fold(0, |dirty, at| dirty | 1 << at);
            prop_assert_eq!(planned_cost(dirty, costs), least_cost(dirty, costs), "dirty bytes {:b}", dirty);
        }
    }
}
