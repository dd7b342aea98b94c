//! Readouts and gauges at the edges of their ranges and rooms.

use std::ops::RangeInclusive;

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::Picture;
use t6963c_ui_tests::MODULES;

#[test]
fn a_missing_value_never_shows_as_an_overflow() {
    let digit = Format::new(1, 0).unsigned();
    for (format, cells, expected) in [
        (digit, 9, "-"),
        (digit.unit("V"), 9, "- V"),
        (Format::new(3, 1).unit("V"), 2, "--"),
        (Format::new(3, 1).unit("V"), 1, "-"),
    ] {
        let readout = Readout::new(format);
        assert_eq!(Simulator::widget(readout).on(Panel::new(6 * cells, 8)).text(), expected);
    }
}

#[test]
fn progress_is_exact_for_large_totals() {
    for (done, total, expected) in [
        (1_000_000, 10_000_000, " 10 %"),
        (999_999, 10_000_000, " 9 %"),
        (usize::MAX / 2 + 1, usize::MAX, " 50 %"),
        (usize::MAX - 1, usize::MAX, " 99 %"),
    ] {
        let mut progress = Progress::new();
        progress.set(done, total);
        Simulator::widget(progress).assert_text(expected);
    }
}

fn gauges(range: RangeInclusive<i32>, values: &[i32], limit: i32) -> Picture {
    let mut page = (Bar::new(range.clone()).peak_hold(1000), Dial::new(range));
    page.0.set_limits(None, Some(limit));
    for &value in values {
        page.0.set(value);
        page.1.set(value);
    }
    Simulator::of(page, |(bar, dial), tree: &mut Tree| {
        tree.add(bar);
        tree.add(dial);
    })
    .picture()
}

#[test]
fn a_range_that_runs_downwards_is_the_mirror_of_one_that_runs_upwards() {
    for values in [&[][..], &[0], &[250], &[700, 100], &[1000], &[5000], &[-5]] {
        let negated = Vec::from_iter(values.iter().map(|value| -value));
        let downwards = gauges(RangeInclusive::new(0, -1000), &negated, -900);
        assert_eq!(downwards, gauges(0..=1000, values, 900), "{values:?}");
    }
    let widest = gauges(RangeInclusive::new(i32::MAX, i32::MIN), &[i32::MIN], i32::MAX);
    assert_eq!(widest, gauges(0..=1, &[1], 0));
}

#[test]
fn stacked_large_readouts_have_a_gap_and_stay_large() {
    for (module, theme) in
        MODULES.into_iter().flat_map(|module| themes::ALL.iter().map(move |theme| (module, theme)))
    {
        for rows in 2..=i32::from(module.panel().height()) / 24 {
            let mut readouts = [const { Readout::new(Format::new(2, 1)).large() }; 3];
            readouts.iter_mut().for_each(|readout| readout.set(888));
            let mut simulator = Simulator::of(readouts, move |readouts, tree: &mut Tree| {
                readouts
                    .iter_mut()
                    .for_each(|readout| tree.height(Cells(rows as u16)).add(readout));
            });
            simulator = simulator.on(module).theme(theme);
            let picture = simulator.picture();
            let heights = heights(&picture);
            assert!(heights == [heights[0]; 3] && heights[0] >= 14, "{heights:?}:\n{picture}");
        }
    }
}

#[test]
fn large_readouts_in_a_grid_above_another_row_have_one_font() {
    let mut page = ([const { Readout::new(Format::new(2, 1)).large() }; 3], Label::<0>::new(""));
    page.0.iter_mut().for_each(|readout| readout.set(888));
    let mut simulator = Simulator::of(page, |(readouts, label), tree: &mut Tree| {
        tree.grid([Fill(1)], |tree| readouts.iter_mut().for_each(|readout| tree.add(readout)));
        tree.add(label);
    })
    .on(Panel::POWERTIP_24064);
    assert_eq!(heights(&simulator.picture()), [14; 3]);
}

/// The heights of the bands of ink, from the top.
fn heights(picture: &Picture) -> Vec<usize> {
    let has_ink = |y| (0..128).any(|x| picture.get(Point::new(x, y)));
    let lines = Vec::from_iter((0..picture.size().height as i32).map(has_ink));
    lines.split(|ink| !ink).map(<[_]>::len).filter(|&dots| dots > 0).collect()
}
