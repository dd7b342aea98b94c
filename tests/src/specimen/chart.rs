use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::range;
use crate::choose::{maybe, pick, value};

pub(super) fn trend(random: &mut Rng) -> Sample {
    let trend: Trend<90> = if random.bool() { Trend::auto() } else { Trend::new(range(random)) };
    Sample::of(maybe(random, trend, Trend::sweeping), |trend, random| match random.u8(..24) {
        0 => trend.clear(),
        1 => trend.set_range(range(random)),
        _ => samples(random).into_iter().for_each(|sample| trend.push(sample)),
    })
}

/// One sample, a few, or more than a chart keeps.
fn samples(random: &mut Rng) -> Vec<i32> {
    let (count, highest) = (pick(random, &[1, 1, 3, 40, 200]), value(random).max(0));
    (0..count).map(|_| random.i32(-20..=highest)).collect()
}
