//! A digital readout for a milling machine's three axes.

use t6963c_ui::Font;
use t6963c_ui::embedded_graphics::mono_font::ascii::FONT_9X15_BOLD;
use t6963c_ui::prelude::*;
use t6963c_ui::u8g2_fonts::{FontRenderer, fonts};

use crate::App;
use crate::signal::{Signal, triangle};

/// What the operator can ask of the readout. Axes count from 0 for X.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the keys' captions explain them")]
pub enum Action {
    AskZero,
    AskPreset,
    Units,
    Zero(usize),
    Preset(usize),
    Accept(usize),
    Cancel,
}

static PROFONT: FontRenderer = FontRenderer::new::<fonts::u8g2_font_profont29_tr>();

const MAIN_KEYS: &[(Action, &str)] =
    &[(Action::AskZero, "Zero"), (Action::AskPreset, "Set"), (Action::Units, "mm/in")];
const ZERO_KEYS: &[(Action, &str)] = &[
    (Action::Zero(0), "X=0"),
    (Action::Zero(1), "Y=0"),
    (Action::Zero(2), "Z=0"),
    (Action::Cancel, "←"),
];
const PRESET_KEYS: &[(Action, &str)] = &[
    (Action::Preset(0), "X"),
    (Action::Preset(1), "Y"),
    (Action::Preset(2), "Z"),
    (Action::Cancel, "←"),
];

/// A unit of length: how it shows, what a preset may be, and its last decimal in hundredths of a µm.
#[derive(Debug)]
struct Unit {
    format: Format,
    preset: Number,
    step: i64,
}

const MILLIMETRES: Unit = Unit {
    format: Format::new(4, 3).plus().unit("mm"),
    preset: Number::new(-999_999..=999_999).decimals(3).unit("mm"),
    step: 100,
};
const INCHES: Unit = Unit {
    format: Format::new(3, 4).plus().unit("in"),
    preset: Number::new(-399_999..=399_999).decimals(4).unit("in"),
    step: 254,
};

/// The digital readout.
#[derive(Debug)]
pub struct Dro {
    names: [Label<0>; 3],
    large_names: [Label<0>; 3],
    rules: [Separator; 2],
    readouts: [Readout; 3],
    metric: Indicator,
    imperial: Indicator,
    /// Lit when an axis counts from the operator's zero, and not from the machine's.
    relative: Indicator,
    moving: Indicator,
    keys: SoftKeys<Action>,
    /// It takes the place of the keys while an axis is being preset.
    preset: Option<NumberEditor<Action>>,
    unit: &'static Unit,
    /// What the scales count, and what is added to that, in hundredths of a µm.
    positions: [i64; 3],
    offsets: [i64; 3],
    signal: Signal,
}

impl Page for Dro {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        let (wide, tall) = (tree.screen_columns() >= 30, tree.screen_rows() >= 14);
        let [upper_rule, lower_rule] = &mut self.rules;
        let (names, margin) =
            if tall { (&mut self.large_names, 1) } else { (&mut self.names, 8 * u8::from(wide)) };
        tree.row(|tree| {
            tree.add(&mut self.metric);
            tree.add(&mut self.imperial);
            tree.space(Fill(1));
            tree.add(&mut self.relative);
            tree.add(&mut self.moving);
        });
        if tall {
            tree.add(upper_rule);
        }
        tree.height(Fill(1)).padding(margin, 0).grid([Content, Fill(1)], |tree| {
            for (name, readout) in names.iter_mut().zip(&mut self.readouts) {
                tree.align(Align::Start, Align::Center).add(name);
                tree.add(readout);
            }
        });
        if tall {
            tree.add(lower_rule);
        }
        match &mut self.preset {
            Some(editor) => tree.add(editor),
            None => tree.add(&mut self.keys),
        }
        tree.shortcut(Key::Back, Action::Cancel);
    }

    fn theme(&self) -> &'static Theme {
        &themes::MODERN
    }
}

impl Dro {
    /// What an axis shows, rounded to the last decimal of the unit.
    fn shown(&self, axis: usize) -> i32 {
        let (length, step) = (self.positions[axis] + self.offsets[axis], self.unit.step);
        ((length + length.signum() * step / 2) / step) as i32
    }

    fn set(&mut self, axis: usize, value: i32) {
        self.offsets[axis] = i64::from(value) * self.unit.step - self.positions[axis];
    }

    fn is_metric(&self) -> bool {
        self.unit.step == MILLIMETRES.step
    }

    /// The machine cuts in X, then in Y and Z, and rests. Its scales count 5 µm.
    fn simulate(&mut self) {
        self.signal.count = self.signal.count.wrapping_add(1);
        let (cycles, step) = (self.signal.count / 120, self.signal.count % 120);
        let travel =
            |start: u32| triangle(cycles % 8 * 20 + step.clamp(start, start + 20) - start, 80);
        let counts = [20_850 + 247 * travel(40), -7_415 - 83 * travel(70), 512 - 7 * travel(95)];
        let positions = counts.map(|count| 500 * i64::from(count));
        self.moving.set(self.signal.count > 1 && positions != self.positions);
        self.positions = positions;
    }
}

const fn names(font: &'static dyn Font) -> [Label<0>; 3] {
    [Label::new("X").font(font), Label::new("Y").font(font), Label::new("Z").font(font)]
}

impl App for Dro {
    const NEW: Self = Self {
        names: names(&FONT_9X15_BOLD),
        large_names: names(&PROFONT),
        rules: [const { Separator::new() }; 2],
        readouts: [const { Readout::new(MILLIMETRES.format).large().align(Align::End) }; 3],
        metric: Indicator::new("MM").visible_when_off(),
        imperial: Indicator::new("IN").visible_when_off(),
        relative: Indicator::new("REL"),
        moving: Indicator::new("MOVE"),
        keys: SoftKeys::new(MAIN_KEYS),
        preset: None,
        unit: &MILLIMETRES,
        positions: [0; 3],
        offsets: [0; 3],
        signal: Signal::NEW,
    };

    fn tick(&mut self, now: Millis) {
        for _ in 0..self.signal.due(now, 100, 1) {
            self.simulate();
        }
        for axis in 0..3 {
            let value = self.shown(axis);
            self.readouts[axis].set_format(self.unit.format);
            self.readouts[axis].set(value);
        }
        self.metric.set(self.is_metric());
        self.imperial.set(!self.is_metric());
        self.relative.set(self.offsets != [0; 3]);
    }

    fn act(&mut self, action: Action) {
        let preset = self.preset.take();
        self.keys.set(match action {
            Action::AskZero => ZERO_KEYS,
            Action::AskPreset => PRESET_KEYS,
            _ => MAIN_KEYS,
        });
        match action {
            Action::Units => self.unit = if self.is_metric() { &INCHES } else { &MILLIMETRES },
            Action::Zero(axis) => self.set(axis, 0),
            Action::Preset(axis) => {
                let caption = ["Set X", "Set Y", "Set Z"][axis];
                let editor = NumberEditor::new(Action::Accept(axis), caption, self.unit.preset);
                self.preset = Some(editor.initial(self.shown(axis)));
            }
            Action::Accept(axis) => self.set(axis, preset.map_or(0, |editor| editor.value())),
            Action::AskZero | Action::AskPreset | Action::Cancel => {}
        }
    }
}
