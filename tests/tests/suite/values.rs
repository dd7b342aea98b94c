//! Readouts and gauges.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::Picture;

fn shown(readout: Readout, panel: Panel, set: impl FnOnce(&mut Readout)) -> String {
    let mut simulator = Simulator::widget(readout).on(panel);
    set(simulator.page_mut());
    simulator.text().split_whitespace().collect()
}

/// What a small and a large readout show, without spaces.
fn both(format: Format, set: impl Fn(&mut Readout)) -> [String; 2] {
    [Readout::new(format), Readout::new(format).large()]
        .map(|readout| shown(readout, Panel::PACIFIC_240128, &set))
}

#[test]
fn a_readout_shows_the_whole_value_or_the_overflow_mark() {
    for (format, value, expected) in [
        (Format::new(1, 2), -50, "-0.50"),
        (Format::new(1, 2), -5, "-0.05"),
        (Format::new(5, 0), 32_768, "32768"),
        (Format::new(5, 0), 65_536, "65536"),
        (Format::new(5, 0).unit("V"), i32::MAX, "OLV"),
        (Format::new(10, 0), i32::MIN, "-2147483648"),
        (Format::new(2, 3).scale(4), 99_996, "10.000"),
        (Format::si(4).scale(5).unit("V"), 99_996, "1.000V"),
        (Format::si(4).scale(5).unit("V"), 99_994, "999.9mV"),
    ] {
        assert_eq!(both(format, |readout| readout.set(value)), [expected; 2]);
    }
    for value in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        assert_eq!(both(Format::new(3, 1), |readout| readout.set_f32(value)), ["OL"; 2]);
    }
}

#[test]
fn a_narrow_readout_never_drops_a_digit_or_its_prefix() {
    let readout = Readout::new(Format::si(4).scale(3).unit("V"));
    let texts = [1, 2, 4, 5, 7, 8].map(|cells| {
        shown(readout.clone().large(), Panel::new(6 * cells, 32), |readout| readout.set(123))
    });
    assert_eq!(texts, ["#", "OL", "OL", "OLV", "OLV", "123.0mV"]);
}

#[test]
fn large_digits_keep_their_places_and_leave_no_trace() {
    let picture = |values: &[i32]| {
        let mut simulator = Simulator::widget(Readout::new(Format::new(3, 0).unsigned()).large())
            .on(Panel::new(66, 40));
        for &value in values {
            simulator.page_mut().set(value);
            simulator.update();
        }
        simulator.picture()
    };
    assert_eq!(picture(&[888, 1]), picture(&[1]));
    let first_digit =
        |picture: Picture| Picture::from_fn(picture.size(), |at| at.x < 20 && picture.get(at));
    assert_eq!(first_digit(picture(&[811])), first_digit(picture(&[888])));
}

fn gauges(range: std::ops::RangeInclusive<i32>, value: i32) -> Picture {
    let mut page = (Bar::new(range.clone()), Dial::new(range.clone()), Trend::<20>::new(range));
    page.0.set(value);
    page.1.set(value);
    (0..20).for_each(|_| page.2.push(value));
    Simulator::of(page, |(bar, dial, trend), tree: &mut Tree| {
        tree.add(bar);
        tree.add(dial);
        tree.add(trend);
    })
    .picture()
}

#[test]
fn a_gauge_holds_a_value_outside_its_range_at_the_end() {
    assert_eq!(gauges(0..=100, i32::MAX), gauges(0..=100, 100));
    assert_eq!(gauges(0..=100, i32::MIN), gauges(0..=100, 0));
    assert_eq!(gauges(i32::MIN..=i32::MAX, i32::MAX), gauges(0..=100, 100));
    assert_ne!(gauges(0..=100, 0), gauges(0..=100, 100));
}

#[test]
fn a_gauge_whose_range_is_one_value_stays_at_its_start() {
    for value in [4, 5, 6] {
        assert_eq!(gauges(5..=5, value), gauges(0..=100, 0));
    }
}

#[test]
fn a_peak_is_held_for_its_time() {
    let mut simulator =
        Simulator::widget(Bar::new(0..=236).peak_hold(1000)).starting_at(Millis(u32::MAX - 500));
    simulator.page_mut().set(200);
    simulator.page_mut().set(10);
    simulator.advance(950);
    assert!(simulator.picture().get(Point::new(201, 3)));
    simulator.advance(50);
    assert!(!simulator.picture().get(Point::new(201, 3)));
}

#[test]
fn a_file_that_is_no_whole_bmp_is_refused() {
    assert_eq!(Image::new(b"BM").err(), Some(ImageError::Damaged));
    assert_eq!(Image::new(b"\x89PNG\r\n\x1a\n").err(), Some(ImageError::Damaged));
}

#[test]
fn a_readout_without_a_value_shows_no_number() {
    let format = Format::si(3).unit("V");
    assert_eq!(both(format, |_| {}), ["--V"; 2]);
    assert_eq!(both(format, |readout| readout.set(0)), ["0.00V"; 2]);
    let cleared = |readout: &mut Readout| {
        readout.set(5);
        readout.clear();
    };
    assert_eq!(both(format, cleared), ["--V"; 2]);
}

#[test]
fn an_automatic_range_keeps_its_least_span() {
    for (samples, range) in
        [([20, 22], 16..=26), ([0, 30], 0..=30), ([i32::MAX; 2], i32::MAX - 5..=i32::MAX)]
    {
        let mut simulator = Simulator::widget(Trend::<9>::auto().least_span(10));
        samples.into_iter().for_each(|sample| simulator.page_mut().push(sample));
        simulator.update();
        assert_eq!(simulator.page().range(), range);
    }
}
