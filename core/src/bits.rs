//! Sets of cells, bytes or slots, with one bit for each.

use core::marker::PhantomData;
use core::ops::Range;

/// The members that one word of a set holds.
pub(crate) const WORD: usize = 32;

/// A kind of thing that is counted from zero, so that a set can hold it.
pub(crate) trait Member: Copy {
    fn new(index: usize) -> Self;

    fn get(self) -> usize;

    fn plus(self, count: usize) -> Self {
        Self::new(self.get() + count)
    }

    /// How far it lies after `earlier`.
    fn after(self, earlier: Self) -> usize {
        self.get() - earlier.get()
    }
}

/// A set of `M`, in borrowed words. What lies beyond them is never in it.
#[derive(Debug)]
pub(crate) struct Bits<'a, M> {
    words: &'a mut [u32],
    members: PhantomData<M>,
}

impl<'a, M: Member> Bits<'a, M> {
    pub(crate) fn new(words: &'a mut [u32]) -> Self {
        Self { words, members: PhantomData }
    }

    /// The same set, for a shorter time.
    pub(crate) fn lend(&mut self) -> Bits<'_, M> {
        Bits::new(self.words)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// A mask of the 32 members from `first` on.
    #[inline(never)] // Its copies would take 70 bytes of flash.
    pub(crate) fn mask_from(&self, first: M) -> u32 {
        let (word, shift) = (first.get() / WORD, first.get() % WORD);
        // Two shifts, as one by 32 would overflow.
        self.word(word) >> shift | self.word(word + 1) << 1 << (WORD - 1 - shift)
    }

    pub(crate) fn insert(&mut self, member: M) {
        self.insert_mask(member, 1);
    }

    /// Adds the members of `mask`, whose bit 0 is `first`. They lie in one word.
    pub(crate) fn insert_mask(&mut self, first: M, mask: u32) {
        if let Some(word) = self.words.get_mut(first.get() / WORD) {
            *word |= mask << (first.get() % WORD);
        }
    }

    /// Of the members in `mask`, leaves exactly those in `wanted`. Returns those that were there.
    pub(crate) fn replace_mask(&mut self, first: M, mask: u32, wanted: u32) -> u32 {
        let Some(word) = self.words.get_mut(first.get() / WORD) else { return 0 };
        let shift = first.get() % WORD;
        let before = *word >> shift & mask;
        *word ^= (before ^ (wanted & mask)) << shift;
        before
    }

    pub(crate) fn insert_range(&mut self, members: Range<M>) {
        insert_range(self.words, members.start.get(), members.end.get());
    }

    pub(crate) fn clear(&mut self) {
        self.words.fill(0);
    }

    /// The first member within a range.
    pub(crate) fn first(&self, within: Range<M>) -> Option<M> {
        first(self.words, within.start.get(), within.end.get()).map(M::new)
    }

    /// Just after the last member within a range.
    pub(crate) fn end(&self, within: Range<M>) -> Option<M> {
        end(self.words, within.start.get(), within.end.get()).map(M::new)
    }

    /// The end of the members that follow `end` with no gap longer than `gap`, up to `limit`.
    pub(crate) fn end_of_chain(&self, end: M, gap: usize, limit: M) -> M {
        let mut end = end.get();
        let mut at = end;
        while at <= end + gap && at < limit.get() {
            let next_word = at - at % WORD + WORD;
            let mut word = self.word(at / WORD) >> (at % WORD);
            while word != 0 {
                at += 1;
                if word & 1 != 0 {
                    end = at;
                } else if at > end + gap {
                    break;
                }
                word >>= 1;
            }
            at = next_word;
        }
        M::new(end.min(limit.get()))
    }

    fn word(&self, index: usize) -> u32 {
        self.words.get(index).copied().unwrap_or(0)
    }
}

#[inline(never)] // Its copies would take 100 bytes of flash.
fn insert_range(words: &mut [u32], start: usize, end: usize) {
    let mut index = start / WORD;
    let mut mask = u32::MAX << (start % WORD);
    while WORD * index < end
        && let Some(word) = words.get_mut(index)
    {
        index += 1;
        if WORD * index > end {
            mask &= !(u32::MAX << (end % WORD));
        }
        *word |= mask;
        mask = u32::MAX;
    }
}

fn first(words: &[u32], mut start: usize, end: usize) -> Option<usize> {
    let mut words = words.get(start / WORD..)?.iter();
    let mut word = words.next()? >> (start % WORD);
    while word == 0 {
        start += WORD - start % WORD;
        word = *words.next()?;
    }
    let found = start + word.trailing_zeros() as usize;
    (found < end).then_some(found)
}

fn end(words: &[u32], start: usize, mut end: usize) -> Option<usize> {
    while end > start {
        let last = end - 1;
        let mut word = words.get(last / WORD).map_or(0, |word| word << (WORD - 1 - last % WORD));
        if word == 0 {
            end = last - last % WORD;
            continue;
        }
        while word >> (WORD - 1) == 0 && end > start {
            word <<= 1;
            end -= 1;
        }
        break;
    }
    (end > start).then_some(end)
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Member for usize {
        fn new(index: usize) -> Self {
            index
        }

        fn get(self) -> usize {
            self
        }
    }

    #[test]
    fn every_range_is_found_again_and_cut_to_the_set() {
        for (start, end) in (0..96).flat_map(|start| (start + 1..100).map(move |end| (start, end)))
        {
            let mut words = [0; 3];
            let mut bits = Bits::<usize>::new(&mut words);
            bits.insert_range(start..end);
            assert_eq!((bits.first(0..200), bits.end(0..200)), (Some(start), Some(end.min(96))));
            assert_eq!((bits.first(0..start), bits.end(end..200)), (None, None));
            assert_eq!(bits.mask_from(start).count_ones() as usize, (end.min(96) - start).min(32));
        }
    }

    #[test]
    fn replacing_touches_only_the_mask() {
        let mut words = [0, 0b1011_0000];
        assert_eq!(Bits::<usize>::new(&mut words).replace_mask(36, 0b111, 0b1_0110), 0b011);
        assert_eq!(words, [0, 0b1110_0000]);
    }
}
