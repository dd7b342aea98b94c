//! A bench supply: 30 V, 5 A, with presets.

use t6963c_ui::prelude::*;

use crate::App;
use crate::signal::Signal;

/// What the operator can ask of the supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the menu's captions explain them")]
pub enum Action {
    Output,
    Voltage,
    Current,
    Presets,
    Meter,
    Setup,
    Sense,
    Fan,
    Beeper,
    Heatsink,
    Recall,
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Screen {
    Menu,
    Presets,
    Meter,
}

/// Names, with centivolts and milliamperes.
const PRESETS: [(&str, i32, i32); 9] = [
    ("Core", 120, 3000),
    ("Memory", 180, 1000),
    ("Logic", 330, 500),
    ("Li-ion", 420, 1000),
    ("USB", 500, 3000),
    ("Battery", 900, 250),
    ("Relay", 1200, 2000),
    ("Car", 1380, 5000),
    ("PLC", 2400, 4000),
];

/// The bench supply.
#[derive(Debug)]
pub struct Supply {
    screens: Stack<Screen, 1>,
    status: StatusBar,
    volts: Readout,
    amps: Readout,
    small_amps: Readout,
    load: Bar,
    power: Dial,
    power_caption: Label,
    watts: Readout,
    rule: Separator,
    menu: Menu<Action, 10>,
    presets: List<Action>,
    close: Button<Action>,
    signal: Signal,
}

impl Page for Supply {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        tree.shortcut(Key::Back, Action::Close);
        tree.add(&mut self.status);
        match (tree.screen_columns() >= 30, tree.screen_rows() >= 14) {
            _ if self.screens.top() == Screen::Meter => {
                tree.padding(1, 0).column(|tree| {
                    self.meter(tree);
                    tree.add(&mut self.load);
                });
                tree.align(Align::Center, Align::End).add(&mut self.close);
            }
            (true, true) => {
                tree.height(Cells(9)).padding(1, 0).gap(1).row(|tree| {
                    tree.width(Fill(5)).column(|tree| {
                        tree.height(Cells(5)).add(&mut self.volts);
                        tree.add(&mut self.amps);
                        tree.add(&mut self.load);
                    });
                    tree.width(Fill(3)).column(|tree| self.meter(tree));
                });
                tree.add(&mut self.rule);
                self.choices(tree);
            }
            (true, false) => tree.row(|tree| {
                tree.width(Fill(1)).padding(1, 0).column(|tree| {
                    tree.height(Cells(4)).add(&mut self.volts);
                    tree.add(&mut self.amps);
                });
                tree.add(&mut self.rule);
                tree.width(Fill(1)).column(|tree| {
                    tree.space(Cells(1));
                    self.choices(tree);
                });
            }),
            (false, _) => {
                tree.height(Cells(3)).padding(1, 0).add(&mut self.volts);
                tree.padding(1, 0).row(|tree| {
                    tree.add(&mut self.load);
                    tree.add(&mut self.small_amps);
                });
                self.choices(tree);
            }
        }
    }
}

impl Supply {
    fn meter(&mut self, tree: &mut Tree<Action>) {
        tree.add(&mut self.power);
        tree.align(Align::Center, Align::End).row(|tree| {
            tree.add(&mut self.power_caption);
            tree.add(&mut self.watts);
        });
    }

    fn choices(&mut self, tree: &mut Tree<Action>) {
        if self.screens.top() == Screen::Menu {
            return tree.add(&mut self.menu);
        }
        let wide = tree.screen_columns() >= 30 && tree.screen_rows() >= 14;
        tree.add(&mut self.presets.rows(PRESETS.len(), |row, out| {
            let (name, centivolts, milliamps) = PRESETS[row];
            write!(out, "{name:7} {:2}.{} V", centivolts / 100, centivolts / 10 % 10)?;
            if wide { write!(out, " {milliamps:6} mA") } else { Ok(()) }
        }));
    }

    /// A load of about 8 Ω that drifts.
    fn measure(&mut self) {
        let limit = self.menu.value(Action::Current);
        let (set, centiohms) = (
            self.menu.value(Action::Voltage) * self.menu.value(Action::Output),
            800 + self.signal.wave(40) / 8,
        );
        let milliamps = (set * 1000 / centiohms).min(limit);
        let (limiting, celsius) = (set > 0 && milliamps == limit, 32 + set * milliamps / 200_000);
        let centivolts = if limiting { milliamps * centiohms / 1000 } else { set };

        self.volts.set(centivolts);
        self.amps.set(milliamps);
        self.small_amps.set(milliamps);
        self.load.set(milliamps);
        self.load.set_limits(None, Some(limit));
        self.power.set(centivolts * milliamps / 10_000);
        self.watts.set(centivolts * milliamps);
        self.menu.set(Action::Heatsink, celsius);
        self.status.set(Align::Center, format_args!("{celsius}°C"));
        self.status.set(
            Align::End,
            if limiting {
                "CC"
            } else if set > 0 {
                "CV"
            } else {
                "OFF"
            },
        );
    }
}

impl App for Supply {
    const NEW: Self = Self {
        screens: Stack::new(Screen::Menu),
        status: StatusBar::new("BENCH SUPPLY"),
        volts: Readout::new(Format::new(2, 2).unsigned().unit("V")).large().align(Align::End),
        amps: Readout::new(Format::new(1, 3).unsigned().unit("A")).large().align(Align::End),
        small_amps: Readout::new(Format::new(1, 3).unit("A")),
        load: Bar::new(0..=5000),
        power: Dial::new(0..=1500).ticks(7).labels(&["0", "150"]),
        power_caption: Label::new("Power"),
        watts: Readout::new(Format::new(2, 1).scale(5).unit("W")),
        rule: Separator::new(),
        menu: Menu::new([
            Item::number(Action::Voltage, "Voltage", Number::new(0..=3000).decimals(2).unit("V"))
                .initial(1200),
            Item::number(
                Action::Current,
                "Current",
                Number::new(0..=5000).decimals(3).step(10).unit("A"),
            )
            .initial(2500),
            Item::toggle(Action::Output, "Output").on(),
            Item::action(Action::Presets, "Presets…"),
            Item::action(Action::Meter, "Power meter…"),
            Item::submenu(Action::Setup, "Setup"),
            Item::choice(Action::Sense, "Sense", &["Local", "Remote"]).under(Action::Setup),
            Item::choice(Action::Fan, "Fan", &["Auto", "Quiet", "Full"]).under(Action::Setup),
            Item::toggle(Action::Beeper, "Beeper").under(Action::Setup),
            Item::reading(Action::Heatsink, "Heatsink", Format::new(2, 0).unit("°C"))
                .under(Action::Setup),
        ]),
        presets: List::new(Action::Recall).scroll_bar(),
        close: Button::new(Action::Close, "Back"),
        signal: Signal::NEW,
    };

    fn tick(&mut self, now: Millis) {
        if self.signal.due(now, 250, 1) > 0 {
            self.measure();
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Presets => self.screens.push(Screen::Presets).unwrap_or_default(),
            Action::Meter => self.screens.push(Screen::Meter).unwrap_or_default(),
            Action::Close => self.screens.pop(),
            Action::Recall => {
                if let Some(&(_, centivolts, milliamps)) =
                    self.presets.selected().and_then(|row| PRESETS.get(row))
                {
                    self.menu.set(Action::Voltage, centivolts);
                    self.menu.set(Action::Current, milliamps);
                }
                self.screens.pop();
            }
            _ => {}
        }
        self.measure();
    }
}
