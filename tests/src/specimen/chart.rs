use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::{format, range};
use crate::choose::{maybe, pick, size, text, value};

pub(super) fn trend(random: &mut Rng) -> Sample {
    let trend: Trend<90> = if random.bool() { Trend::auto() } else { Trend::new(range(random)) };
    Sample::of(maybe(random, trend, Trend::sweeping), |trend, random| match random.u8(..24) {
        0 => trend.clear(),
        1 => trend.set_range(range(random)),
        _ => samples(random).into_iter().for_each(|sample| trend.push(sample)),
    })
}

pub(super) fn double_trend(random: &mut Rng) -> Sample {
    let trend =
        Trend::<40, 2>::auto().labels(format(random)).time_labels(format(random), random.u16(..));
    Sample::of(maybe(random, trend, Trend::sweeping), |trend, random| match random.u8(..24) {
        0 => trend.clear(),
        1 => trend.set_range(trend.range()),
        2..6 => trend.push_gap(),
        _ => {
            for sample in samples(random) {
                trend.push_each([Some(sample), random.bool().then_some(sample / 3)]);
            }
        }
    })
}

pub(super) fn chart(random: &mut Rng) -> Sample {
    Sample::of(empty_chart::<100>(random), |chart, random| match random.u8(..8) {
        0 => chart.set_samples(random.usize(..3), samples(random)),
        1 => chart.set(0, size(random), value(random)),
        2 => chart.set_range(pick(random, &[Axis::Horizontal, Axis::Vertical]), range(random)),
        3 => chart.set_limits(None, Some(value(random))),
        4 => chart.place_cursor(value(random)),
        _ => chart.push(random.usize(..2), value(random)),
    })
}

pub(super) fn chart_of_lent_samples(random: &mut Rng) -> Sample {
    Sample::with_data(
        (empty_chart::<0>(random), samples(random)),
        |(chart, lent), random| {
            *lent = samples(random);
            chart.redraw();
        },
        |(chart, lent), add| add(&mut chart.with([&lent.as_slice()])),
    )
}

fn empty_chart<const N: usize>(random: &mut Rng) -> Chart<2, N> {
    let [x, y] = [(); 2].map(|()| {
        let scales = [Scale::auto(format(random)), Scale::new(range(random), format(random))];
        let scale = pick(random, &scales);
        pick(random, &[scale, scale, scale.logarithmic()])
    });
    let makers = [Series::solid, Series::dashed, Series::dotted];
    let lines = pick(random, &makers);
    let makers = [Series::points, Series::bars, Series::filled];
    let shapes = pick(random, &makers);
    let chart = Chart::new(x, y, [lines(text(random)), shapes("Volts")]);
    let chart = maybe(random, chart, Chart::legend);
    maybe(random, chart, |chart| chart.cursor(0))
}

/// One sample, a few, or more than a chart keeps.
fn samples(random: &mut Rng) -> Vec<i32> {
    let (count, highest) = (pick(random, &[1, 1, 3, 40, 200]), value(random).max(0));
    (0..count).map(|_| random.i32(-20..=highest)).collect()
}
