use t6963c_ui::prelude::*;

use super::machine::{File, Machine, State};
use super::status::Status;
use super::texts::{LANGUAGE_NAMES, LANGUAGES};
use crate::App;
use crate::signal::Noise;

/// What the operator can ask of the printer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the captions explain them")]
pub enum Action {
    Files,
    Pause,
    Run,
    Settings,
    Back,
    AskPrint,
    Print,
    AskStop,
    Stop,
    Cancel,
    Nozzle,
    Bed,
    Fan,
    Light,
    Date,
    Time,
    Language,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Screen {
    Status,
    Files,
    Settings,
}

const GO_HOME_MS: u32 = 30_000;
const FIRST_DATE: Date = Date::new(2026, 3, 14).unwrap();
const FIRST_TIME: TimeOfDay = TimeOfDay::new(9, 26, 0).unwrap();

const SETTINGS: [Item<Action>; 8] = [
    Item::choice(Action::Language, "Language", LANGUAGE_NAMES),
    Item::date(Action::Date, "Date", FIRST_DATE, 2020..=2099),
    Item::time(Action::Time, "Time", FIRST_TIME),
    Item::number(Action::Nozzle, "Nozzle", Number::new(0..=280).step(5).unit("°C")).initial(215),
    Item::number(Action::Bed, "Bed", Number::new(0..=110).step(5).unit("°C")).initial(60),
    Item::number(Action::Fan, "Fan", Number::new(0..=100).step(10).unit("%")).initial(80),
    Item::toggle(Action::Light, "Light").on(),
    Item::action(Action::AskStop, "Stop printing"),
];
const KEYS_WHILE_PRINTING: &[(Action, &str)] =
    &[(Action::Files, "Files"), (Action::Pause, "Pause"), (Action::Settings, "Setup")];
const KEYS_AT_REST: &[(Action, &str)] =
    &[(Action::Files, "Files"), (Action::Run, "Run"), (Action::Settings, "Setup")];

/// The 3D printer.
#[derive(Debug)]
pub struct Printer {
    screen: Screen,
    bar: StatusBar,
    status: Status,
    keys: SoftKeys<Action>,
    files: List<Action>,
    settings: Menu<Action, 8>,
    confirm_print: Dialog<Action>,
    confirm_stop: Dialog<Action>,
    machine: Machine,
    noise: Noise,
    time: TimeOfDay,
    /// When the clock's present second began.
    second_began: Option<Millis>,
}

impl Page for Printer {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        tree.shortcut(Key::Back, Action::Back);
        self.bar.set_icons(if tree.screen_columns() > 20 { self.icons() } else { [None; 2] });
        tree.add(&mut self.bar);
        match self.screen {
            Screen::Status => {
                self.status.add_to(tree);
                tree.add(&mut self.keys);
            }
            Screen::Files => {
                tree.add(
                    &mut self
                        .files
                        .rows(File::COUNT, |row, out| write!(out, "{}.gcode", File(row))),
                );
            }
            Screen::Settings => tree.add(&mut self.settings),
        }
        tree.add(&mut self.confirm_print);
        tree.add(&mut self.confirm_stop);
    }

    fn theme(&self) -> &'static Theme {
        &themes::MODERN
    }

    fn language(&self) -> &'static Language {
        let chosen = LANGUAGES.get(self.settings.value(Action::Language) as usize);
        chosen.map_or(&Language::SOURCE, |&(_, language)| language)
    }

    fn watch_idle(&mut self, idle: &mut Idle) {
        if self.screen != Screen::Status && idle.has_lasted(GO_HOME_MS) {
            self.go_home();
            self.show();
        }
    }
}

impl Printer {
    fn go_home(&mut self) {
        self.screen = Screen::Status;
        self.settings.cancel();
        self.confirm_print.close();
        self.confirm_stop.close();
    }

    fn targets(&self) -> [i32; 2] {
        [Action::Nozzle, Action::Bed].map(|heater| self.settings.value(heater))
    }

    fn pass_a_second(&mut self) {
        self.time = TimeOfDay::from_seconds(self.time.to_seconds() + 1).unwrap_or_else(|| {
            self.settings.set(Action::Date, self.settings.value(Action::Date) + 1);
            TimeOfDay::MIDNIGHT
        });
        self.machine.run(self.targets(), self.noise.next(3));
    }

    fn icons(&self) -> [Option<&'static Icon>; 2] {
        use icons::small::{CARD, FAN, FAN_TURNING, PAUSE, PLAY, STOP};
        let fan = if self.settings.value(Action::Fan) > 0 { &FAN_TURNING } else { &FAN };
        match (self.screen, self.machine.state) {
            (Screen::Files, _) => [Some(&CARD), None],
            (Screen::Settings, _) => [None, None],
            (Screen::Status, State::Ready) => [Some(&STOP), Some(&FAN)],
            (Screen::Status, State::Printing) => [Some(&PLAY), Some(fan)],
            (Screen::Status, State::Paused) => [Some(&PAUSE), Some(&FAN)],
        }
    }

    /// Brings the widgets up to date with the machine and the clock.
    fn show(&mut self) {
        let state = self.machine.state;
        let title = match (self.screen, state) {
            (Screen::Files, _) => "SD card",
            (Screen::Settings, _) => "Settings",
            (Screen::Status, State::Ready) => "Ready",
            (Screen::Status, State::Printing) => "Printing",
            (Screen::Status, State::Paused) => "Paused",
        };
        self.bar.set_literal(Align::Start, title);
        self.bar.set(Align::End, format_args!("{:02}:{:02}", self.time.hour(), self.time.minute()));

        self.status.show(&self.machine, self.targets());
        self.keys.set(if state == State::Printing { KEYS_WHILE_PRINTING } else { KEYS_AT_REST });
        self.settings.set_time(Action::Time, self.time);
        self.settings.set_hidden(Action::AskStop, state == State::Ready);
    }
}

impl App for Printer {
    const NEW: Self = Self {
        screen: Screen::Status,
        bar: StatusBar::new(""),
        status: Status::NEW,
        keys: SoftKeys::new(KEYS_WHILE_PRINTING),
        files: List::new(Action::AskPrint).scroll_bar().marquee(),
        settings: Menu::new(SETTINGS),
        confirm_print: Dialog::new(
            "Print this?",
            &[(Action::Cancel, "No"), (Action::Print, "Yes")],
        ),
        confirm_stop: Dialog::new("Stop", &[(Action::Cancel, "No"), (Action::Stop, "Yes")]),
        machine: Machine::NEW,
        noise: Noise::NEW,
        time: FIRST_TIME,
        second_began: None,
    };

    fn tick(&mut self, now: Millis) {
        let began = self.second_began.unwrap_or(now);
        let seconds = now.since(began) / 1000;
        if seconds > 0 || self.second_began.is_none() {
            self.second_began = Some(began.plus(1000 * seconds));
            (0..seconds).for_each(|_| self.pass_a_second());
            self.show();
        }
    }

    fn act(&mut self, action: Action) {
        let file = File(self.files.selected().unwrap_or_default());
        match action {
            Action::Files => self.screen = Screen::Files,
            Action::Settings => self.screen = Screen::Settings,
            Action::Back => self.go_home(),
            Action::Pause => self.machine.state = State::Paused,
            Action::Run if self.machine.state == State::Paused => {
                self.machine.state = State::Printing
            }
            // There is nothing to go on with, so the operator picks a file.
            Action::Run => self.screen = Screen::Files,
            Action::AskPrint => self.confirm_print.open(file),
            Action::Print => {
                self.machine.start(file);
                self.go_home();
            }
            Action::AskStop => self.confirm_stop.open("The part will be lost."),
            Action::Stop => {
                self.machine.stop();
                self.go_home();
            }
            Action::Time => self.time = self.settings.time(action).unwrap_or(self.time),
            _ => {}
        }
        self.show();
    }

    fn choose_language(&mut self, index: usize) -> bool {
        self.settings.restore(Action::Language, i32::try_from(index).ok()).is_ok()
    }
}
