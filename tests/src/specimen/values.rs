use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::{PROPORTIONAL, align, format, options, range};
use crate::choose::{maybe, pick, size, value};

pub(super) fn readout(random: &mut Rng) -> Sample {
    let readout = Readout::new(format(random)).align(align(random));
    let readout = match random.u8(..3) {
        0 => readout.large(),
        1 => readout.font(&PROPORTIONAL),
        _ => readout,
    };
    Sample::of(readout, |readout, random| match random.u8(..6) {
        0 => readout.set_format(format(random)),
        1 => readout.set_f32(f32::from_bits(random.u32(..))),
        2 => readout.clear(),
        _ => readout.set(value(random)),
    })
}

pub(super) fn bar(random: &mut Rng) -> Sample {
    let bar = Bar::new(range(random)).peak_hold(pick(random, &[0, 700]));
    let bar = maybe(random, bar, Bar::vertical);
    Sample::of(maybe(random, bar, Bar::from_zero), |bar, random| match random.u8(..6) {
        0 => bar.set_limits(Some(value(random)), random.bool().then_some(value(random))),
        1 => bar.set_range(range(random)),
        _ => bar.set(value(random)),
    })
}

pub(super) fn progress(_: &mut Rng) -> Sample {
    Sample::of(Progress::new(), |progress, random| progress.set(size(random), size(random)))
}

pub(super) fn dial(random: &mut Rng) -> Sample {
    let dial = Dial::new(range(random)).ticks(random.u8(..14)).labels(options(random));
    Sample::of(dial, |dial, random| match random.u8(..6) {
        0 => dial.set_range(range(random)),
        _ => dial.set(value(random)),
    })
}
