use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;
use t6963c_ui_tests::{PANELS, Witness, seeds};

use super::tools::{PLAIN, Spy};

const CELL: i32 = 6 * 8;

#[test]
fn a_change_repaints_only_the_cells_near_it() {
    let (x, y) = (Scale::new(0..=200, PLAIN), Scale::new(0..=100, PLAIN));
    let series = [Series::dashed(""), Series::solid("").spaced(0, 1)];
    let mut chart: Chart<2, 200> = Chart::new(x, y, series);
    chart.set_samples(1, [20; 100]);
    let spy = Spy::default();
    let mut simulator =
        Simulator::of((chart, [80; 200], spy.clone()), |(chart, own, spy), tree: &mut Tree| {
            spy.over(tree, |tree| tree.add(&mut chart.with([own])));
        });
    let grown = spy.dots_painted(&mut simulator, |page| page.0.push(1, 21));
    assert!((CELL..=4 * CELL).contains(&grown), "{grown}");
    let edited = spy.dots_painted(&mut simulator, |page| {
        page.1[50] = 82;
        page.0.redraw_samples(0, 50..51);
    });
    assert!((CELL..=6 * CELL).contains(&edited), "{edited}");
    assert_eq!(spy.dots_painted(&mut simulator, |page| page.0.redraw_samples(1, 7..7)), 0);
    let unchanged = spy.dots_painted(&mut simulator, |page| {
        page.0.set_samples(1, [20; 100].into_iter().chain([21]));
        page.0.set_range(Axis::Vertical, 0..=100);
        page.0.set_limits(None, None);
    });
    assert_eq!(unchanged, 0);
}

fn value(random: &mut Rng) -> i32 {
    match random.u8(..20) {
        0 => random.choice([i32::MIN, i32::MAX, 0]).unwrap(),
        1 => random.i32(..),
        _ => random.i32(-10..110),
    }
}

fn scale(random: &mut Rng) -> Scale {
    let format =
        random.choice([PLAIN, Format::si(3).unit("Hz"), Format::new(1, 2).unit("mbar")]).unwrap();
    let scale = match random.u8(..4) {
        0 => Scale::auto(format),
        1 => Scale::new(value(random)..=value(random), format),
        _ => Scale::new(0..=100, format),
    };
    random.choice([scale, scale, scale.logarithmic(), scale.unlabelled()]).unwrap()
}

fn series(random: &mut Rng) -> Series {
    let styles = [
        Series::solid,
        Series::dashed,
        Series::dotted,
        Series::points,
        Series::bars,
        Series::filled,
    ];
    let series = random.choice(styles).unwrap()("Name");
    let spaced = series.spaced(value(random) / 8, random.i32(-1..4));
    random.choice([series, series.from_zero(), spaced]).unwrap()
}

type Pairs = Vec<(i32, Option<i32>)>;

fn change(chart: &mut Chart<2, 300, Option<i32>>, pairs: &mut Pairs, random: &mut Rng) {
    let sample = |random: &mut Rng| (random.u8(..9) > 0).then(|| value(random));
    let axis = random.choice([Axis::Horizontal, Axis::Vertical]).unwrap();
    match random.u8(..14) {
        0 => chart.set_samples(1, (0..random.usize(..400)).map(|_| sample(random))),
        1 => chart.set(1, random.usize(..40), sample(random)),
        2 => chart.clear(),
        3 => chart.set_scale(axis, scale(random)),
        4 => chart.set_limits(sample(random), sample(random)),
        5 => chart.place_cursor(value(random)),
        6 => chart.place_cursor_on(random.usize(..3), random.usize(..40)),
        7 => {
            pairs.truncate(random.usize(..20));
            chart.redraw_samples(0, pairs.len()..usize::MAX);
        }
        8 if !pairs.is_empty() => {
            let index = random.usize(..pairs.len());
            pairs[index] = (pairs[index].0 + random.i32(-9..9), sample(random));
            chart.redraw_samples(0, index..index + 1);
        }
        9..11 => {
            pairs.push((pairs.last().map_or(-5, |last| last.0) + random.i32(0..30), sample(random)))
        }
        _ => chart.push(1, sample(random)),
    }
}

/// The simulator compares each update with the whole chart, painted at once.
#[test]
fn after_any_changes_and_keys_the_panel_shows_the_whole_chart() {
    for seed in 0..seeds() {
        let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
        let chart = Chart::new(scale(random), scale(random), [series(random), series(random)]);
        let chart = if random.bool() { chart.legend() } else { chart }.cursor(random.usize(..3));
        let mut simulator =
            Simulator::of((chart, Pairs::new()), |(chart, pairs), tree: &mut Tree| {
                tree.add(&mut chart.with([&pairs.as_slice()]));
            })
            .on(random.choice(PANELS).unwrap());
        for _ in 0..16 {
            for _ in 0..random.u8(1..4) {
                let (chart, pairs) = &mut **simulator.page_mut();
                change(chart, pairs, random);
            }
            let tap = Key::Tap(Point::new(random.i32(0..240), random.i32(0..64)));
            simulator.press(
                random.choice([Key::Left, Key::Right, Key::Enter, Key::Clockwise, tap]).unwrap(),
            );
        }
    }
}
