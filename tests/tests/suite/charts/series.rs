use t6963c_ui::prelude::*;
use t6963c_ui_simulator::emulator::Picture;
use t6963c_ui_simulator::{Module, Simulator};

use super::tools::{PLAIN, bare, ink_in_column, rows};

const STYLES: [fn(&'static str) -> Series; 6] =
    [Series::solid, Series::dashed, Series::dotted, Series::points, Series::bars, Series::filled];

fn plotted(series: Series, samples: impl Samples + 'static) -> Picture {
    let chart = bare::<0, i32>(series);
    Simulator::of((chart, samples), |(chart, samples), tree: &mut Tree| {
        tree.add(&mut chart.with([samples]))
    })
    .picture()
}

fn corner(series: Series, samples: impl Samples + 'static) -> Vec<String> {
    rows(&plotted(series, samples), Rect::new(0, 123, 14, 5))
}

#[test]
fn each_style_has_its_own_dots() {
    let flat = [(1, 2), (12, 2)];
    let lines = STYLES.map(|style| corner(style(""), flat)[2..4].join("/"));
    assert_eq!(lines[0], ".############./..............");
    assert_eq!(lines[1], ".###..####..#./..............");
    assert_eq!(lines[2], ".##.#.#.#.#.#./..............");
    assert_eq!(lines[3], "###........###/.#..........#.");
    assert_eq!(lines[5], ".############./..#.#.#.#.#.#.");
}

#[test]
fn bars_are_equally_wide_and_whole_at_both_ends() {
    let picture = plotted(Series::bars(""), [50; 12]);
    let row = rows(&picture, Rect::new(0, 100, 240, 1)).concat();
    let widths: Vec<_> = row.split('.').map(str::len).filter(|&width| width > 0).collect();
    assert_eq!(widths, [15; 12]);
}

#[test]
fn bars_from_zero_hang_from_it() {
    let mut chart = bare::<1, i32>(Series::bars("").from_zero());
    chart.set_range(Axis::Vertical, -27..=100);
    chart.push(0, -2);
    assert_eq!(ink_in_column(&Simulator::widget(chart).picture(), 12), [100, 101, 102]);
}

#[test]
fn spread_spaced_and_paired_samples_at_the_same_places_look_the_same() {
    let paired = plotted(Series::solid(""), [(0, 5), (239, 90)]);
    assert_eq!(plotted(Series::solid(""), [5_u8, 90]), paired);
    assert_eq!(plotted(Series::solid("").spaced(0, 239), [Some(5_i16), Some(90)]), paired);
    assert_eq!(plotted(Series::solid(""), [(239, 90), (0, 5)]), paired);
}

#[test]
fn a_missing_sample_leaves_a_gap_and_a_lone_one_shows() {
    let samples = [Some(0), Some(0), None, Some(0), None, None, Some(0), Some(0)];
    assert_eq!(corner(Series::solid("").spaced(0, 1), samples)[4], "##.#..##......");
}

#[test]
fn no_peak_is_lost_among_more_samples_than_dots() {
    for style in STYLES {
        for (index, peak) in [(0, 120), (1234, 66), (2519, 101), (4999, 127)] {
            let mut samples = [60_i16; 5000];
            samples[index] = peak;
            let picture = plotted(style(""), samples);
            let row = rows(&picture, Rect::new(0, 127 - i32::from(peak), 240, 1)).concat();
            assert!(row.contains('#'), "{:?} has lost sample {index}", style(""));
        }
    }
}

#[test]
fn a_value_out_of_range_is_marked_at_its_edge() {
    assert_eq!(
        corner(Series::solid(""), [(5, i32::MIN)])[2..],
        ["...#####......", "....###.......", ".....#........"]
    );
    let above = plotted(Series::solid(""), [(2, 128)]);
    assert_eq!(rows(&above, Rect::new(0, 0, 5, 4)), ["..#..", ".###.", "#####", "....."]);
}

#[test]
fn a_line_to_a_sample_beyond_the_chart_keeps_its_slope() {
    let picture = plotted(Series::solid(""), [(-100, -100), (1000, 1000)]);
    assert_eq!([0, 50, 127].map(|x| ink_in_column(&picture, x)), [[127], [77], [0]]);
}

#[test]
fn a_full_series_drops_its_first_sample() {
    let mut chart = bare::<3, u8>(Series::solid(""));
    (1..=4).for_each(|sample| chart.push(0, sample));
    chart.push(7, 9);
    assert_eq!(chart.samples(0), [2, 3, 4]);
    chart.set_samples(0, [8]);
    assert_eq!(chart.samples(0), [8]);
}

#[test]
fn a_limit_is_a_line_of_dashes_and_dots() {
    let mut simulator = Simulator::widget(bare::<1, i32>(Series::solid("")).limits(Some(27), None));
    assert_eq!(rows(&simulator.picture(), Rect::new(0, 100, 14, 1)), ["#######..#..##"]);
    simulator.page_mut().set_limits(None, Some(127));
    assert_eq!(ink_in_column(&simulator.picture(), 0), [0]);
}

#[test]
fn the_legend_names_the_series_and_cuts_visibly_what_does_not_fit() {
    let series = [Series::dashed("Target"), Series::points(""), Series::solid("Thermocouple")];
    let chart: Chart<3, 1> = Chart::new(Scale::auto(PLAIN), Scale::auto(PLAIN), series).legend();
    Simulator::widget(chart.clone()).assert_text("Target    Thermocouple");
    Simulator::widget(chart).on(Module::BOLYMIN_12864).assert_text("Target    Thermo…");
}

#[test]
fn the_legend_gives_way_in_a_low_chart() {
    let plain: Chart<1, 1> =
        Chart::new(Scale::new(0..=60, PLAIN), Scale::new(0..=9, PLAIN), [Series::solid("Wort")]);
    let low = |chart: Chart<1, 1>, height| Simulator::widget(chart).on(Panel::new(128, height));
    assert_eq!(low(plain.clone().legend(), 24).picture(), low(plain.clone(), 24).picture());
    low(plain.legend(), 32).assert_text("Wort");
}
