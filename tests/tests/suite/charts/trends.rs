use std::ops::RangeInclusive;

use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;
use t6963c_ui_tests::{PANELS, Witness, seeds};

use super::tools::{PLAIN, Spy, ink_in_column, rows};

#[test]
fn fixing_the_range_of_a_flat_automatic_trend_moves_its_line_to_the_start() {
    for trend in [Trend::<240>::auto(), Trend::auto().sweeping()] {
        let mut simulator = Simulator::widget(trend);
        (0..200).for_each(|_| simulator.page_mut().push(7));
        assert_eq!(ink_in_column(&simulator.picture(), 100), [63]);
        let range = simulator.page().range();
        simulator.page_mut().set_range(range);
        assert_eq!(ink_in_column(&simulator.picture(), 100), [127]);
    }
}

#[test]
fn a_range_that_runs_backwards_has_its_end_at_the_top() {
    let mut trend = Trend::<1>::new(RangeInclusive::new(0, -127));
    trend.push(-100);
    assert_eq!(ink_in_column(&Simulator::widget(trend).picture(), 239), [27]);
}

#[test]
fn gaps_break_a_line_and_a_second_series_is_dotted() {
    let mut trend = Trend::<10, 2>::new(0..=127);
    (0..6).for_each(|_| trend.push_each([Some(2), Some(0)]));
    trend.push_gap();
    trend.push(2);
    trend.push_gap();
    trend.push(i32::MIN + 1);
    let picture = Simulator::widget(trend).picture();
    assert_eq!(
        rows(&picture, Rect::new(230, 125, 10, 3)),
        ["######.#..", "..........", "#.#.##...#"]
    );
}

#[test]
fn a_labelled_automatic_range_is_round_and_steady() {
    let trend = Trend::<4>::auto().labels(PLAIN.unit("V")).time_labels(PLAIN.unit("s"), 1);
    let mut simulator = Simulator::widget(trend);
    for samples in [[3, 97], [11, 70], [25, 99]] {
        samples.into_iter().for_each(|sample| simulator.page_mut().push(sample));
        simulator.update();
        assert_eq!(simulator.page().range(), 0..=100);
    }
    let words: Vec<_> = simulator.text().split_whitespace().map(String::from).collect();
    assert_eq!(words.join(" "), "100 V 80 60 40 20 0 -200 -150 -100 -50 0s");
}

#[test]
fn a_scrolling_trend_repaints_only_where_its_line_moves() {
    let spy = Spy::default();
    let mut trend = Trend::<300>::new(0..=127);
    (0..300).for_each(|_| trend.push(20));
    let mut simulator = Simulator::of((trend, spy.clone()), |(trend, spy), tree: &mut Tree| {
        spy.over(tree, |tree| tree.add(trend));
    });
    assert!(spy.dots_painted(&mut simulator, |page| page.0.push(20)) <= 2 * 6 * 8);
    assert!(spy.dots_painted(&mut simulator, |page| page.0.push(21)) <= 240 * 8);
    assert_eq!(spy.dots_painted(&mut simulator, |page| page.0.set_range(0..=127)), 0);
}

fn play<const N: usize>(random: &mut Rng) {
    let mut trend = if random.bool() { Trend::<N, 3>::auto() } else { Trend::new(0..=50) };
    trend = if random.bool() { trend.sweeping() } else { trend };
    trend = if random.bool() { trend.labels(PLAIN) } else { trend };
    trend = if random.bool() { trend.time_labels(PLAIN, random.u16(..9)) } else { trend };
    let small = Panel::new(random.u16(8..120), random.u16(1..40));
    let panel = if random.bool() { small } else { random.choice(PANELS).unwrap() };
    let mut simulator = Simulator::widget(trend).on(panel);
    let (mut levels, calm) = ([10, 10, 30], random.u8(1..12));
    for _ in 0..14 {
        let (trend, series) = (simulator.page_mut(), random.usize(1..=3));
        let range = trend.range();
        match random.u8(..20) {
            0 => trend.clear(),
            1 => trend.set_range(range),
            _ => {}
        }
        for _ in 0..random.choice([1, 1, 1, 2, 9, 130]).unwrap() {
            if random.u8(..calm) == 0 {
                levels[random.usize(..3)] = random.i32(-5..55);
            }
            let mut samples = levels.map(|level| (random.u8(..40) > 0).then_some(level));
            samples[series..].fill(None);
            trend.push_each(samples);
        }
        simulator.update();
    }
}

/// The simulator compares each update with the whole trend, painted at once.
#[test]
fn after_any_samples_the_panel_shows_the_whole_trend() {
    for seed in 0..seeds() {
        let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
        random.choice([play::<1>, play::<50>, play::<240>, play::<245>, play::<500>]).unwrap()(
            random,
        );
    }
}
