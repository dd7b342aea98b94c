//! An audio analyser: a filter's gain over frequency, and a spectrum in thirds of an octave.

use t6963c_ui::prelude::*;

use crate::App;
use crate::signal::Signal;

/// What the operator can ask of the analyser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the keys' captions explain them")]
pub enum Action {
    Peak,
    Dip,
    Hold,
}

/// Forty to a decade, from 10 Hz to 100 kHz.
const POINTS: usize = 161;
/// From 20 Hz to 20 kHz.
const BANDS: usize = 31;
/// The most gain that passes the test. Gains and levels are in tenths of a decibel.
const LIMIT: i16 = 100;
const HERTZ: Format = Format::si(3).unsigned().unit("Hz");
const DECIBELS: Format = Format::new(2, 1).unit("dB");

const RUNNING: &[(Action, &str)] =
    &[(Action::Peak, "Peak"), (Action::Dip, "Dip"), (Action::Hold, "Hold")];
const HOLDING: &[(Action, &str)] =
    &[(Action::Peak, "Peak"), (Action::Dip, "Dip"), (Action::Hold, "Run")];

/// The analyser.
#[derive(Debug)]
pub struct Analyser {
    tabs: Tabs,
    verdict: Indicator,
    sweep: Chart,
    /// The page keeps the sweep, as a firmware that also stores or sends it would.
    gains: [i16; POINTS],
    spectrum: Chart<1, BANDS, i16>,
    keys: SoftKeys<Action>,
    is_holding: bool,
    signal: Signal,
}

impl Page for Analyser {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        let (wide, tall) = (tree.screen_columns() >= 30, tree.screen_rows() >= 14);
        let shows_sweep = self.tabs.selected() == 0;
        tree.row(|tree| {
            tree.add(&mut self.tabs);
            if wide && shows_sweep {
                tree.add(&mut self.verdict);
            }
        });
        if shows_sweep {
            tree.add(&mut self.sweep.with([&self.gains]));
        } else {
            tree.add(&mut self.spectrum);
        }
        if tall {
            tree.add(&mut self.keys);
        }
    }

    fn theme(&self) -> &'static Theme {
        &themes::MODERN
    }
}

impl Analyser {
    /// Measures the next point of the sweep, and the spectrum now and then.
    fn measure(&mut self) {
        let (swell, count) = (self.signal.wave(700), self.signal.count as usize);
        let point = count % POINTS;
        self.gains[point] = (filter(point as i32, swell) + self.signal.noise.next(2)) as i16;
        self.sweep.redraw_samples(0, point..point + 1);

        if count.is_multiple_of(8) {
            let noise = &mut self.signal.noise;
            let levels = (0..BANDS as i32).map(|band| (tone(band) + noise.next(25)) as i16);
            self.spectrum.set_samples(0, levels);
        }
    }

    /// Puts the cursor of the chart that shows on the sample that ranks highest.
    fn seek(&mut self, rank: fn(i16) -> i16) {
        let best = |samples: &[i16]| (0..samples.len()).max_by_key(|&index| rank(samples[index]));
        if self.tabs.selected() == 0 {
            self.sweep.place_cursor_on(0, best(&self.gains).unwrap_or(0));
        } else {
            self.spectrum.place_cursor_on(0, best(self.spectrum.samples(0)).unwrap_or(0));
        }
    }
}

/// The gain of a band-pass filter with a notch at 100 Hz, and a resonance that swells.
fn filter(point: i32, swell: i32) -> i32 {
    let slope_beyond = |points: i32| (points + (points * points + 30).isqrt()) * 5;
    let bump =
        |centre: i32, width: i32, height: i32| height * width / (width + (point - centre).pow(2));
    let passed = -slope_beyond(14 - point) - slope_beyond(point - 128);
    passed + bump(40, 5, -360) + bump(120, 40, 85 + swell / 25)
}

/// The level of a tone of 1 kHz with its harmonics, over hum and noise.
fn tone(band: i32) -> i32 {
    match band {
        17 => -100,
        16 | 18 | 22 => -400,
        4 | 20 | 24 => -480,
        _ => -600 - 4 * band,
    }
}

impl App for Analyser {
    const NEW: Self = Self {
        tabs: Tabs::new(&["Sweep", "Spectrum"]),
        verdict: Indicator::new("PASS").visible_when_off(),
        sweep: Chart::new(
            Scale::new(10..=100_000, HERTZ).logarithmic(),
            Scale::new(-400..=200, DECIBELS),
            [Series::solid("Gain")],
        )
        .limits(None, Some(LIMIT as i32))
        .cursor(0),
        gains: [0; POINTS],
        spectrum: Chart::new(
            Scale::new(20..=20_000, HERTZ).logarithmic(),
            Scale::new(-800..=0, DECIBELS),
            [Series::bars("Level")],
        )
        .cursor(0),
        keys: SoftKeys::new(RUNNING),
        is_holding: false,
        signal: Signal::NEW,
    };

    fn tick(&mut self, now: Millis) {
        if self.signal.count == 0 {
            self.sweep.place_cursor(1000);
            self.spectrum.place_cursor(1000);
        }
        for _ in 0..self.signal.due(now, 50, POINTS as u32) * u32::from(!self.is_holding) {
            self.measure();
        }
        let fails = self.gains.iter().any(|&gain| gain > LIMIT);
        self.verdict.set_caption(if fails { "FAIL" } else { "PASS" });
        self.verdict.set(fails);
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Peak => self.seek(|sample| sample),
            Action::Dip => self.seek(|sample| -sample),
            Action::Hold => {
                self.is_holding = !self.is_holding;
                self.keys.set(if self.is_holding { HOLDING } else { RUNNING });
            }
        }
    }
}
