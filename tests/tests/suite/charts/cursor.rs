use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Module, Simulator, Solo};

use super::tools::{PLAIN, bare};

type Form<const N: usize> = Simulator<Solo<(Chart<1, N, Option<i32>>, Button<()>), ()>>;

/// A sweep from 10 Hz to 100 kHz, above a button.
fn form<const N: usize>(sample: impl Fn(usize) -> Option<i32>) -> Form<N> {
    let x = Scale::new(10..=100_000, Format::si(5).unsigned().unit("Hz")).logarithmic();
    let mut chart =
        Chart::new(x, Scale::new(0..=999, PLAIN.unit("mV")), [Series::solid("")]).cursor(0);
    chart.set_samples(0, (0..N).map(sample));
    Simulator::of((chart, Button::new((), "Next")), |(chart, button), tree| {
        tree.add(chart);
        tree.add(button);
    })
}

fn ramp<const N: usize>() -> Form<N> {
    form(|index| Some(index as i32))
}

fn reading<const N: usize>(form: &mut Form<N>) -> (usize, i32, Option<i32>) {
    form.update();
    let reading = form.page().0.reading().unwrap();
    (reading.index, reading.x, reading.y)
}

#[test]
fn arrows_move_the_cursor_and_stop_at_the_ends() {
    let mut form = ramp::<9>();
    form.keys("left right");
    assert_eq!(reading(&mut form), (1, 32, Some(1)));
    for (index, hertz) in
        [(2, 100), (3, 316), (4, 1000), (5, 3162), (6, 10_000), (7, 31_623), (8, 100_000)]
    {
        form.keys("right");
        assert_eq!(reading(&mut form), (index, hertz, Some(index as i32)));
    }
    form.keys("right");
    form.assert_focus("100.00 kHz");
    form.assert_focus("8 mV");
}

#[test]
fn a_knob_alone_takes_the_cursor_and_leaves_the_chart() {
    let mut form = ramp::<9>();
    form.press(Key::Enter);
    form.turn(3);
    form.press(Key::Enter);
    form.turn(1);
    form.assert_focus("Next");
    assert_eq!(reading(&mut form).0, 3);
}

#[test]
fn the_cursor_is_let_go_with_the_focus() {
    let mut form = ramp::<9>();
    form.keys("enter");
    form.page_mut().1.focus();
    form.keys("up down");
    form.assert_focus("Next");
}

#[test]
fn a_spin_of_the_knob_goes_further_than_slow_detents() {
    let mut form = ramp::<150>();
    form.press(Key::Enter);
    for _ in 0..20 {
        form.advance(100);
        form.turn(1);
    }
    assert_eq!(reading(&mut form).0, 20);
    form.turn(20);
    assert!(reading(&mut form).0 > 60);
}

#[test]
fn a_tap_or_code_places_the_cursor_on_the_nearest_sample() {
    let mut form = ramp::<9>();
    form.tap(236, 50);
    assert_eq!(reading(&mut form).0, 8);
    for (hertz, index) in [(1700, 4), (1800, 5), (-5, 0), (i32::MAX, 8)] {
        form.page_mut().0.place_cursor(hertz);
        assert_eq!(reading(&mut form).0, index);
    }
    form.page_mut().0.place_cursor_on(0, 2);
    assert_eq!(reading(&mut form).0, 2);
}

#[test]
fn among_more_samples_than_dots_the_cursor_finds_peaks_and_dips() {
    let mut form = form::<2000>(|index| {
        Some([500, 900, 100][usize::from(index == 33) + 2 * usize::from(index == 71)])
    });
    let mut passed = Vec::new();
    for _ in 0..10 {
        form.keys("right");
        passed.push(reading(&mut form).0);
    }
    assert!(passed.contains(&33) && passed.contains(&71), "{passed:?}");
}

#[test]
fn right_passes_every_column_once_however_many_samples_there_are() {
    fn check<const N: usize>() {
        let mut chart = bare::<N, u8>(Series::solid("")).cursor(0);
        chart.set_samples(0, [0; N]);
        let mut simulator = Simulator::widget(chart);
        for column in 0..240 {
            assert!(simulator.picture().get(Point::new(column, 60)), "column {column} of {N}");
            simulator.press(Key::Right);
        }
    }
    check::<240>();
    check::<777>();
    check::<20_000>();
}

#[test]
fn a_gap_or_an_empty_chart_has_no_value_and_the_cursor_keeps_its_place() {
    let mut form = form::<9>(|_| None);
    form.keys("right right");
    form.assert_focus("-- mV");
    form.page_mut().0.clear();
    form.keys("right");
    assert_eq!(form.page().0.reading(), None);
    form.page_mut().0.set_samples(0, [Some(7); 9]);
    assert_eq!(reading(&mut form), (2, 100, Some(7)));
}

#[test]
fn on_a_narrow_panel_the_units_give_way_to_the_digits() {
    let (x, y) = (Format::new(5, 3).unit("ms"), Format::new(3, 2).unit("mbar"));
    let mut chart: Chart<1, 1, (i32, i32)> =
        Chart::new(Scale::auto(x), Scale::auto(y), [Series::points("")]).cursor(0);
    chart.push(0, (-12_345_678, -98_765));
    Simulator::widget(chart).on(Module::BOLYMIN_12864).assert_focus("-12345.678  -987.65");
}
