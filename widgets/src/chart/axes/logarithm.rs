//! Logarithms in integers.

const FRACTION_BITS: u32 = 24;
const STEPS: usize = 256;

/// The logarithms of 1 to 2. Straight lines between them are right to two parts in a million of
/// the value, which a cursor's five digits need.
static TABLE: [u32; STEPS + 1] = {
    let mut table = [1 << FRACTION_BITS; STEPS + 1];
    let mut step = 0;
    while step < STEPS {
        table[step] = fraction_of(((STEPS + step) as u64) << (31 - STEPS.ilog2()));
        step += 1;
    }
    table
};

/// The logarithm of a number from 1 to 2 that has 31 bits after its point. Squaring a number
/// doubles its logarithm, which brings the next bit before the point.
const fn fraction_of(mut number: u64) -> u32 {
    let (mut fraction, mut bits) = (0, 0);
    while bits < FRACTION_BITS {
        number = (number * number) >> 31;
        let bit = number >> 32;
        number >>= bit;
        fraction = fraction << 1 | bit as u32;
        bits += 1;
    }
    fraction
}

/// The logarithm to base 2, with 24 bits after its point. Values below 1 lie far below all others.
pub(super) fn log2(value: i32) -> i32 {
    let Some(whole) = value.checked_ilog2() else { return i32::MIN };
    // The bits after the leading one: 8 pick a step of the table, and 15 a place within it.
    let bits = (value as u32) << (31 - whole) << 1;
    let (step, within) = ((bits >> 24) as usize, bits >> 9 & 0x7FFF);
    let (below, above) = (TABLE[step], TABLE[step + 1]);
    ((whole << FRACTION_BITS) + below + (((above - below) * within) >> 15)) as i32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_floating_point() {
        for value in (1..5_000).chain((5_000..i32::MAX).step_by(99_991)).chain([i32::MAX]) {
            let error = f64::from(log2(value)) / f64::from(1 << 24) - f64::from(value).log2();
            assert!(error.abs() < 3.2e-6, "{value} is off by {error}");
        }
    }
}
