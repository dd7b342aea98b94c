//! Sets of small numbers, one bit each. Bits beyond the end are clear, and stay so.

use core::ops::Range;

#[inline(always)]
pub(crate) fn get(words: &[u32], index: usize) -> bool {
    words.get(index / 32).is_some_and(|word| word >> (index % 32) & 1 != 0)
}

#[inline(never)]
pub(crate) fn put(words: &mut [u32], index: usize, value: bool) {
    if let Some(word) = words.get_mut(index / 32) {
        *word = *word & !(1 << (index % 32)) | u32::from(value) << (index % 32);
    }
}

/// The part of `start..end` that lies in the word of `start`: its bits, and where the rest begins.
#[inline(always)]
pub(crate) fn first_word(start: usize, end: usize) -> (u32, usize) {
    let next = ((start | 31) + 1).min(end);
    (u32::MAX >> (32 - (next - start)) << (start % 32), next)
}

/// Sets the bits of a range.
#[inline(never)]
pub(crate) fn fill(words: &mut [u32], Range { start, end }: Range<usize>) {
    let (mut mask, mut index) = (u32::MAX << (start % 32), start / 32);
    while let (true, Some(word)) = (32 * index < end, words.get_mut(index)) {
        index += 1;
        if 32 * index > end {
            mask &= !(u32::MAX << (end % 32));
        }
        (*word, mask) = (*word | mask, u32::MAX);
    }
}

/// The 32 bits from `start` on, given the word that it lies in and the next.
#[inline(always)]
pub(crate) fn join(low: u32, high: u32, start: usize) -> u32 {
    low >> (start % 32) | high << 1 << (31 - start % 32)
}

/// The first set bit in the range.
#[inline(never)]
pub(crate) fn first(words: &[u32], Range { mut start, end }: Range<usize>) -> Option<usize> {
    let mut words = words.get(start / 32..)?.iter();
    let mut word = words.next()? >> (start % 32);
    while word == 0 {
        (start, word) = ((start | 31) + 1, *words.next()?);
    }
    // Quicker and smaller than `trailing_zeros` on a Cortex-M0.
    while word << 28 == 0 {
        (word, start) = (word >> 4, start + 4);
    }
    while word & 1 == 0 {
        (word, start) = (word >> 1, start + 1);
    }
    (start < end).then_some(start)
}

/// Just after the last set bit of a range whose first bit is set.
pub(crate) fn end(words: &[u32], Range { start, mut end }: Range<usize>) -> usize {
    while end > start {
        let last = end - 1;
        let mut word = words.get(last / 32).map_or(0, |word| word << (31 - last % 32));
        if word == 0 {
            end = last & !31;
            continue;
        }
        while word >> 31 == 0 {
            (word, end) = (word << 1, end - 1);
        }
        break;
    }
    end
}
