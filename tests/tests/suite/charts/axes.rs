use std::ops::RangeInclusive;

use t6963c_ui::Language;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Module, Simulator};
use t6963c_ui_tests::MODULES;

use super::tools::{PLAIN, ink_in_column};

const HERTZ: Format = Format::si(3).unit("Hz");

fn empty(x: Scale, y: Scale) -> Chart<1, 8> {
    Chart::new(x, y, [Series::solid("")])
}

fn labels(chart: Chart<1, 8>, module: Module) -> String {
    Simulator::widget(chart).on(module).text().split_whitespace().collect::<Vec<_>>().join(" ")
}

fn across(x: Scale, module: Module) -> String {
    labels(empty(x, Scale::new(0..=1, PLAIN).unlabelled()), module)
}

#[test]
fn labels_stand_at_round_values_and_thin_out_on_a_narrow_panel() {
    let volts = Format::new(1, 3).unit("V");
    for (scale, wide, narrow) in [
        (Scale::new(0..=300, PLAIN.unit("s")), "0 50 100 150 200 250 300s", "0 100 200 300s"),
        (Scale::new(-1130..=1270, volts), "-1 -0.5 0 0.5 1V", "-1 -0.5 0 0.5 1V"),
        (Scale::new(0..=2_000_000, HERTZ), "0 500k 1M 1.5M 2MHz", "0 500k 1M 1.5MHz"),
        (Scale::new(10..=100_000, HERTZ).logarithmic(), "10 100 1k 10k 100kHz", "10 100 1k 10kHz"),
        (Scale::new(1..=100, PLAIN).logarithmic(), "1 2 5 10 20 50 100", "1 2 5 10 20 50"),
        (
            Scale::new(400..=700, PLAIN).logarithmic(),
            "400 450 500 550 600 650 700",
            "400 500 600 700",
        ),
        (
            Scale::new(RangeInclusive::new(4000, 1000), PLAIN),
            "4000 3000 2000 1000",
            "4000 3000 2000 1000",
        ),
    ] {
        assert_eq!(across(scale, Module::PACIFIC_240128), wide);
        assert_eq!(across(scale, Module::BOLYMIN_12864), narrow);
    }
}

#[test]
fn no_tick_stands_where_the_format_would_round_its_label() {
    let whole_volts = Format::new(1, 0).scale(3);
    assert_eq!(across(Scale::new(0..=3000, whole_volts), Module::PACIFIC_240128), "0 1 2 3");
}

#[test]
fn the_unit_of_y_stands_below_the_highest_label() {
    let chart = empty(Scale::new(0..=1, PLAIN).unlabelled(), Scale::new(0..=250, PLAIN.unit("°C")));
    assert_eq!(labels(chart.clone(), Module::PACIFIC_240128), "250 °C 200 150 100 50 0");
    assert_eq!(labels(chart, Module::BOLYMIN_12864), "250 °C 150 100 50 0");
}

#[test]
fn every_label_across_is_whole_and_apart_from_the_next() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let size = 10_i32.pow(random.u32(1..9));
        let start = random.i32(-size..size);
        let range = start..=start + random.i32(1..size);
        let text = across(Scale::new(range.clone(), Format::new(9, 0)), MODULES[random.usize(..3)]);
        let values: Vec<i32> = text.split(' ').map(|label| label.parse().unwrap()).collect();
        let is_even = values.windows(3).all(|three| three[1] - three[0] == three[2] - three[1]);
        let is_within = values.iter().all(|value| range.contains(value));
        assert!(values.len() >= 2 && is_even && is_within, "{range:?} has the labels {text}");
    }
}

#[test]
fn each_decade_of_a_logarithmic_scale_is_equally_long() {
    let y = Scale::new(1..=1000, PLAIN).logarithmic().unlabelled();
    let mut chart: Chart<1, 4> =
        Chart::new(Scale::new(0..=3, PLAIN).unlabelled(), y, [Series::points("")]).without_grid();
    chart.set_samples(0, [1, 10, 100, 1000]);
    let picture = Simulator::widget(chart).picture();
    assert_eq!([1, 79, 158, 238].map(|x| ink_in_column(&picture, x)), [[127], [85], [42], [0]]);
}

#[test]
fn an_automatic_range_grows_at_once_and_shrinks_only_after_a_while() {
    let mut simulator = Simulator::widget(empty(Scale::auto(PLAIN), Scale::auto(PLAIN)));
    let mut range_after = |samples: [i32; 2], milliseconds| {
        simulator.page_mut().set_samples(0, samples);
        simulator.update();
        simulator.advance(milliseconds);
        simulator.page().range(Axis::Vertical)
    };
    assert_eq!(range_after([3, 97], 0), 0..=100);
    assert_eq!(range_after([21, 79], 2000), 0..=100);
    assert_eq!(range_after([3, 101], 0), 0..=120);
    assert_eq!(range_after([3, 99], 2000), 0..=120);
    for _ in 0..3 {
        assert_eq!(range_after([41, 49], 900), 0..=120);
        assert_eq!(range_after([3, 99], 0), 0..=120);
    }
    assert_eq!(range_after([41, 49], 1000), 40..=50);
    assert_eq!(range_after([7, 7], 1000), 6..=8);
}

#[test]
fn an_automatic_range_holds_the_limits_and_its_least_span_and_whole_decades() {
    for (scale, limit, range) in [
        (Scale::auto(PLAIN), Some(95), 20..=100),
        (Scale::auto(PLAIN).least_span(40), None, 10..=60),
        (Scale::auto(PLAIN).logarithmic(), Some(101), 10..=1000),
    ] {
        let mut chart = empty(Scale::auto(PLAIN), scale).limits(None, limit);
        chart.set_samples(0, [31, 33, 32]);
        let mut simulator = Simulator::widget(chart);
        simulator.update();
        assert_eq!(simulator.page().range(Axis::Vertical), range);
        assert_eq!(simulator.page().range(Axis::Horizontal), 0..=2);
    }
}

#[test]
fn labels_units_names_and_the_reading_follow_the_language() {
    static RUSSIAN: Language = Language::new(&[("V", "В"), ("Input", "Вход")]).with_decimal_comma();
    let volts = Scale::new(0..=200, Format::new(1, 2).unit("V"));
    let mut chart: Chart<1, 1> =
        Chart::new(volts, volts, [Series::solid("Input")]).legend().cursor(0);
    chart.push(0, 125);
    let mut simulator = Simulator::widget(chart).language(&RUSSIAN);
    ["1,25 В", "Вход", "1,5"].into_iter().for_each(|text| simulator.assert_text(text));
    assert!(!simulator.text().contains(['V', '.']));
}
