//! Shares of a length, in 32-bit arithmetic.

/// `length × part / whole`, rounded down, and at most `length`. With no `whole`, it is 0.
pub(crate) fn share(part: usize, whole: usize, length: i32) -> i32 {
    let (part, length) = (part.min(whole), length.max(0) as usize);
    if whole == 0 {
        return 0;
    }
    if part <= 0xFFFF && length <= 0xFFFF {
        return (part * length / whole) as i32;
    }
    // The product may overflow, and a 64-bit division would cost a Cortex-M0 about 1 KB of flash.
    // So this multiplies bit by bit, and keeps the product as a quotient and a remainder.
    let add = |(quotient, remainder): (i32, usize), term: usize| match remainder
        .checked_sub(whole - term)
    {
        Some(over) => (quotient + 1, over),
        None => (quotient, remainder + term),
    };
    let (mut quotient, mut remainder) = (0, 0);
    for bit in (0..i32::BITS).rev() {
        (quotient, remainder) = add((2 * quotient, remainder), remainder);
        if length & (1 << bit) != 0 {
            (quotient, remainder) = add((quotient, remainder), part);
        }
    }
    quotient
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_is_exact_for_numbers_of_every_size() {
        let sizes = [1, 7, 0xFFFF, 0x1_0000, 1_000_000, 10_000_000, usize::MAX - 1, usize::MAX];
        for (part, whole) in sizes.into_iter().flat_map(|part| sizes.map(|whole| (part, whole))) {
            for length in [0, 1, 100, 2048, i32::MAX] {
                let exact = part.min(whole) as u128 * length as u128 / whole as u128;
                assert_eq!(share(part, whole, length), exact as i32, "{part} of {whole}");
            }
        }
    }
}
