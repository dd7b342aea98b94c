//! An oven controller with alarms, a log and settings.

use t6963c_ui::prelude::*;

use crate::App;
use crate::signal::Signal;

/// What the operator can ask of the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the menu's captions explain them")]
pub enum Action {
    SetPoint,
    Heater,
    Alarms,
    HighLimit,
    LowLimit,
    Tuning,
    Band,
    Integral,
    Output,
    Theme,
    AskReset,
    Reset,
    Cancel,
    TooHot,
    TooCold,
}

/// In tenths of a degree, as all temperatures here.
const AMBIENT: i32 = 220;
const CELSIUS: Number = Number::new(0..=3000).decimals(1).unit("°C");
const SETTINGS: [Item<Action>; 10] = [
    Item::toggle(Action::Heater, "Heater").on(),
    Item::submenu(Action::Alarms, "Alarms"),
    Item::number(Action::HighLimit, "High", CELSIUS).initial(2200).under(Action::Alarms),
    Item::number(Action::LowLimit, "Low", CELSIUS).initial(1000).under(Action::Alarms),
    Item::submenu(Action::Tuning, "Tuning"),
    Item::number(Action::Band, "Band", Number::new(5..=100).unit("K"))
        .initial(30)
        .under(Action::Tuning),
    Item::number(Action::Integral, "Integral", Number::new(5..=600).by_steps().unit("s"))
        .initial(20)
        .under(Action::Tuning),
    Item::reading(Action::Output, "Output", Format::new(3, 0).unit("%")).under(Action::Tuning),
    Item::choice(Action::Theme, "Theme", &["Classic", "Night", "Retro", "Modern"]),
    Item::action(Action::AskReset, "Reset settings…"),
];

/// The oven controller.
#[derive(Debug)]
pub struct Controller {
    tabs: Tabs,
    rule: Separator,
    temperature: Readout,
    column: Bar,
    set_point: NumberEditor<Action>,
    heater_caption: Label<0>,
    heater: Progress,
    frame: Frame,
    trend: Trend<228>,
    log: Log<12, 28>,
    settings: Menu<Action, 10>,
    confirm: Dialog<Action>,
    toast: Toast,
    alarm: Alarm<Action, 2>,
    oven: Oven,
    signal: Signal,
}

/// The simulated plant, in thousandths of the display's units.
#[derive(Debug)]
struct Oven {
    element: i32,
    air: i32,
    integral: i32,
}

impl Page for Controller {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        let tall = tree.screen_rows() >= 14;
        tree.add(&mut self.tabs);
        tree.add(&mut self.rule);
        match self.tabs.selected() {
            0 => {
                tree.height(if tall { Cells(5) } else { Fill(1) }).padding(1, 0).row(|tree| {
                    tree.add(&mut self.temperature);
                    tree.height(Dots(if tall { 37 } else { 29 })).add(&mut self.column);
                });
                tree.add(&mut self.set_point);
                tree.padding(1, 0).gap(1).row(|tree| {
                    tree.add(&mut self.heater_caption);
                    tree.add(&mut self.heater);
                });
                if tall {
                    tree.space(Cells(1));
                    self.chart(tree);
                }
            }
            1 => self.chart(tree),
            2 => tree.padding(1, 0).add(&mut self.log),
            _ => tree.add(&mut self.settings),
        }
        tree.add(&mut self.confirm);
        tree.add(&mut self.toast);
        tree.add(&mut self.alarm);
    }

    fn theme(&self) -> &'static Theme {
        themes::ALL
            .get(self.settings.value(Action::Theme) as usize)
            .map_or(&themes::CLASSIC, |theme| theme)
    }
}

impl Controller {
    fn chart(&mut self, tree: &mut Tree<Action>) {
        self.frame.around(tree, |tree| tree.add(&mut self.trend));
    }

    /// One second of the oven under PI control.
    fn regulate(&mut self) {
        let (oven, setting) = (&mut self.oven, |action| self.settings.value(action));
        let proportional =
            (1000 * self.set_point.value() - oven.air) / (10 * setting(Action::Band));
        oven.integral = (oven.integral + proportional / setting(Action::Integral)).clamp(0, 1000);
        let output = (proportional + oven.integral).clamp(0, 1000) * setting(Action::Heater);
        oven.element += (1000 * AMBIENT + 3200 * output - oven.element) / 30;
        oven.air += (oven.element - oven.air) / 12;

        let temperature = oven.air / 1000 + self.signal.noise.next(1);
        let (high, low) = (setting(Action::HighLimit), setting(Action::LowLimit));
        self.signal.count = self.signal.count.wrapping_add(1);
        self.temperature.set(temperature);
        self.column.set(temperature);
        self.column.set_limits(Some(low), Some(high));
        self.trend.push(temperature);
        self.heater.set(output as usize, 1000);
        self.settings.set(Action::Output, output / 10);

        for (alarm, beyond, message) in [
            (Action::TooHot, temperature > high, "Too hot"),
            (Action::TooCold, temperature < low, "Too cold"),
        ] {
            if self.alarm.watch(alarm, beyond, message) == Ok(true) {
                self.note(message);
            }
        }
    }

    fn note(&mut self, event: impl core::fmt::Display) {
        write!(
            self.log,
            "{:02}:{:02} {event}",
            self.signal.count / 60 % 60,
            self.signal.count % 60
        );
    }
}

impl App for Controller {
    const NEW: Self = Self {
        tabs: Tabs::new(&["Run", "Plot", "Log", "Set"]),
        rule: Separator::new(),
        temperature: Readout::new(Format::new(3, 1).unsigned().unit("°C"))
            .large()
            .align(Align::Center),
        column: Bar::new(0..=3000).vertical(),
        set_point: NumberEditor::new(Action::SetPoint, "Set point", CELSIUS).initial(1800),
        heater_caption: Label::new("Heat"),
        heater: Progress::new(),
        frame: Frame::new("100 to 250 °C"),
        trend: Trend::new(1000..=2500),
        log: Log::new(),
        settings: Menu::new(SETTINGS),
        confirm: Dialog::new("Reset", &[(Action::Cancel, "No"), (Action::Reset, "Yes")]),
        toast: Toast::new(),
        alarm: Alarm::new().ignore_enter_for(700),
        oven: Oven { element: 1_200_000, air: 1_200_000, integral: 0 },
        signal: Signal::NEW,
    };

    fn tick(&mut self, now: Millis) {
        if self.signal.count == 0 {
            self.note("Power on");
        }
        for _ in 0..self.signal.due(now, 250, 228) {
            self.regulate();
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::SetPoint => self.note(format_args!("Set {} °C", self.set_point.value() / 10)),
            Action::Heater => {
                self.note(if self.settings.is_on(action) { "Heater on" } else { "Heater off" })
            }
            Action::TooHot | Action::TooCold => self.note("Acknowledged"),
            Action::AskReset => self.confirm.open("Restore the factory settings?"),
            Action::Reset => {
                self.settings = Menu::new(SETTINGS);
                self.toast.show("Settings reset");
                self.note("Settings reset");
            }
            _ => {}
        }
    }
}
