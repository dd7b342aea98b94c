//! The tabs with charts.

use t6963c_ui::prelude::*;

const VOLTS: Format = Format::new(1, 3).unit("V");
const SECONDS: Format = Format::new(2, 1).unit("s");

/// A sensor's characteristic, and what was measured of it. One point is off the scale.
const MODEL: [(i16, i16); 5] = [(0, 100), (20, 560), (40, 800), (60, 900), (100, 960)];
const MEASURED: [(i16, i16); 8] =
    [(5, 260), (14, 370), (26, 690), (37, 720), (50, 900), (66, 1400), (80, 860), (94, 890)];

#[derive(Debug)]
pub(super) struct Plots {
    curves: Chart<3, 51, i16>,
    trend: Trend<240, 2>,
    bars: Chart<1, 20, i16>,
}

impl Plots {
    pub(super) const NEW: Self = Self {
        curves: Chart::new(
            Scale::new(0..=100, SECONDS),
            Scale::new(0..=1000, VOLTS),
            [Series::dashed("Fit"), Series::points("Data"), Series::filled("Hum")],
        )
        .legend()
        .cursor(1),
        trend: Trend::new(-1000..=1000)
            .labels(Format::new(1, 0).scale(3).unit("V"))
            .time_labels(SECONDS, 1),
        bars: Chart::new(
            Scale::auto(Format::new(2, 0)),
            Scale::new(-1000..=1000, VOLTS),
            [Series::bars("").from_zero()],
        )
        .limits(None, Some(800)),
    };

    pub(super) fn visit_curves<A>(&mut self, tree: &mut Tree<A>) {
        tree.add(&mut self.curves.with([&MODEL, &MEASURED]));
    }

    pub(super) fn visit_live<A>(&mut self, tree: &mut Tree<A>) {
        tree.add(&mut self.trend);
        if tree.screen_rows() >= 14 {
            tree.add(&mut self.bars);
        }
    }

    /// Takes the sample with this number, from −1000 to 1000.
    pub(super) fn push(&mut self, count: usize, value: i32) {
        let has_failed = count % 150 < 10;
        self.trend.push_each([(!has_failed).then_some(value * 9 / 10), Some(-value / 2)]);
        self.curves.push(2, (200 + value / 8) as i16);
        if count.is_multiple_of(3) {
            self.bars.push(0, (value * 3 / 4) as i16);
        }
    }
}
