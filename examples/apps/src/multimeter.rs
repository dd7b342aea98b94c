//! A bench multimeter with a trend and statistics.

use t6963c_ui::prelude::*;

use crate::App;
use crate::signal::Signal;

/// What the operator can ask of the multimeter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the keys' captions explain them")]
pub enum Action {
    ChooseFunction,
    Function,
    Hold,
    Clear,
    Close,
}

const NAMES: [&str; 4] = ["DC volts", "AC volts", "DC current", "Resistance"];
/// For each function: its format, a typical value, and how far that drifts.
const FUNCTIONS: [(Format, i32, i32); 4] = [
    (Format::si(5).scale(6).unit("V"), 4_987_300, 21_000),
    (Format::si(5).scale(4).unit("V"), 2_301_500, 24_000),
    (Format::si(5).scale(9).unit("A"), 999_200, 2_400),
    (Format::si(5).scale(2).unit("Ω"), 469_840, 420),
];
const HISTORY: usize = 240;

/// The multimeter.
#[derive(Debug)]
pub struct Multimeter {
    choosing: bool,
    holding: bool,
    status: StatusBar,
    reading: Readout,
    deviation: Bar,
    frame: Frame,
    trend: Trend<HISTORY>,
    captions: [Label<0>; 2],
    extremes: [Readout; 2],
    /// The lowest and highest reading since the last clearing.
    range: Option<(i32, i32)>,
    keys: SoftKeys<Action>,
    functions: RadioGroup<Action>,
    toast: Toast,
    signal: Signal,
}

impl Page for Multimeter {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        let (wide, tall) = (tree.screen_columns() >= 30, tree.screen_rows() >= 14);
        tree.add(&mut self.status);
        if self.choosing {
            tree.shortcut(Key::Back, Action::Close);
            return tree.padding(1, 1).add(&mut self.functions);
        }
        if wide {
            tree.height(Cells(if tall { 6 } else { 4 })).padding(1, tall.into()).gap(1).row(
                |tree| {
                    tree.add(&mut self.reading);
                    tree.align(Align::End, Align::Center).grid([Content, Content], |tree| {
                        for (caption, extreme) in self.captions.iter_mut().zip(&mut self.extremes) {
                            tree.add(caption);
                            tree.add(extreme);
                        }
                    });
                },
            );
        } else {
            tree.height(Cells(4)).add(&mut self.reading);
        }
        if tall {
            tree.padding(1, 0).add(&mut self.deviation);
            self.frame.around(tree, |tree| tree.add(&mut self.trend));
        } else {
            tree.add(&mut self.trend);
        }
        tree.add(&mut self.keys);
        tree.add(&mut self.toast);
    }
}

impl Multimeter {
    fn sample(&mut self) {
        let (_, typical, drift) = FUNCTIONS[self.functions.selected()];
        let deviation = self.signal.wave(45) * 4 / 5 + self.signal.noise.next(40);
        let value = typical + drift * deviation / 1000;
        let (low, high) =
            self.range.map_or((value, value), |(low, high)| (low.min(value), high.max(value)));
        self.range = Some((low, high));
        self.extremes[0].set(high);
        self.extremes[1].set(low);
        self.trend.push(deviation);
        if !self.holding {
            self.reading.set(value);
            self.deviation.set(deviation);
        }
    }

    fn restart(&mut self) {
        let function = self.functions.selected();
        self.extremes
            .iter_mut()
            .chain([&mut self.reading])
            .for_each(|readout| readout.set_format(FUNCTIONS[function].0));
        self.status.set(Align::Start, NAMES[function]);
        self.trend.clear();
        (self.range, self.holding) = (None, false);
        self.sample();
    }
}

impl App for Multimeter {
    const NEW: Self = Self {
        choosing: false,
        holding: false,
        status: StatusBar::new(NAMES[0]),
        reading: Readout::new(FUNCTIONS[0].0).large().align(Align::Center),
        deviation: Bar::new(-1000..=1000).from_zero(),
        frame: Frame::new("Trend"),
        trend: Trend::new(-1000..=1000).sweeping(),
        captions: [Label::new("Max"), Label::new("Min")],
        extremes: [const { Readout::new(FUNCTIONS[0].0) }; 2],
        range: None,
        keys: SoftKeys::new(&[
            (Action::ChooseFunction, "Mode"),
            (Action::Hold, "Hold"),
            (Action::Clear, "Clear"),
        ]),
        functions: RadioGroup::new(Action::Function, &NAMES),
        toast: Toast::new(),
        signal: Signal::NEW,
    };

    fn tick(&mut self, now: Millis) {
        for _ in 0..self.signal.due(now, 200, 400) {
            self.sample();
        }
        self.status.set(Align::End, if self.holding { "HOLD" } else { "AUTO" });
    }

    fn act(&mut self, action: Action) {
        self.choosing = action == Action::ChooseFunction;
        match action {
            Action::Function => self.restart(),
            Action::Hold => self.holding = !self.holding,
            Action::Clear => {
                self.restart();
                self.toast.show("Cleared");
            }
            Action::ChooseFunction | Action::Close => {}
        }
    }
}
