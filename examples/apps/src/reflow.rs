//! A reflow oven: the measured curve grows over the profile that it should follow.

use t6963c_ui::prelude::*;

use crate::App;
use crate::signal::Signal;

/// What the operator can ask of the oven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the captions explain them")]
pub enum Action {
    Start,
    Stop,
    Edit,
    Close,
    Preheat,
    SoakFrom,
    Soak,
    SoakTo,
    Ramp,
    Peak,
    Dwell,
}

const AMBIENT: i32 = 25;
const PHASES: [&str; 5] = ["Preheat", "Soak", "Ramp", "Reflow", "Cool"];
const COOLING_SECONDS: i32 = 70;
/// The seconds from one point of the measured curve to the next.
const PLOT_SECONDS: i32 = 2;

const RUNNING: &[(Action, &str)] = &[(Action::Stop, "Stop"), (Action::Edit, "Profile")];
const STOPPED: &[(Action, &str)] = &[(Action::Start, "Start"), (Action::Edit, "Profile")];
const CELSIUS: Format = Format::new(3, 0).unsigned().unit("°C");

/// The reflow oven.
#[derive(Debug)]
pub struct Reflow {
    status: StatusBar,
    actual: Readout,
    set_caption: Label<0>,
    set_point: Readout,
    power_caption: Label<0>,
    power: Progress,
    chart: Chart<2, 210, i16>,
    keys: SoftKeys<Action>,
    editor: Menu<Action, 8>,
    is_editing: bool,
    /// The profile's corners: seconds and degrees.
    profile: [(i32, i32); 6],
    /// The seconds of the run that is under way.
    elapsed: Option<i32>,
    /// The simulated oven, in thousandths of a degree: its heating element, and its air.
    element: i32,
    oven: i32,
    signal: Signal,
}

impl Page for Reflow {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        let (wide, tall) = (tree.screen_columns() >= 30, tree.screen_rows() >= 14);
        tree.add(&mut self.status);
        if self.is_editing {
            tree.shortcut(Key::Back, Action::Close);
            tree.height(if tall { Cells(8) } else { Fill(1) }).add(&mut self.editor);
            if tall {
                self.plot(tree);
            }
            return;
        }
        if tall {
            tree.height(Cells(4)).padding(1, 0).gap(2).row(|tree| {
                tree.add(&mut self.actual);
                tree.width(Cells(16))
                    .align(Align::End, Align::Center)
                    .column(|tree| self.control(tree));
            });
            self.plot(tree);
        } else if wide {
            tree.row(|tree| {
                tree.width(Cells(16)).padding(1, 0).column(|tree| {
                    tree.add(&mut self.actual);
                    self.control(tree);
                });
                self.plot(tree);
            });
        } else {
            let has_room = tree.screen_columns() >= 21;
            tree.padding(has_room.into(), 0).gap(1).height(Cells(1)).row(|tree| {
                tree.add(&mut self.actual);
                if has_room {
                    tree.add(&mut self.set_caption);
                }
                tree.add(&mut self.set_point);
            });
            self.plot(tree);
        }
        tree.add(&mut self.keys);
    }

    fn theme(&self) -> &'static Theme {
        &themes::MODERN
    }
}

impl Reflow {
    fn plot(&mut self, tree: &mut Tree<Action>) {
        tree.add(&mut self.chart.with([&self.profile]));
    }

    fn control(&mut self, tree: &mut Tree<Action>) {
        tree.gap(1).grid([Content, Fill(1)], |tree| {
            tree.add(&mut self.set_caption);
            tree.align(Align::End, Align::Start).add(&mut self.set_point);
            tree.add(&mut self.power_caption);
            tree.add(&mut self.power);
        });
    }

    /// Takes the profile from its editor.
    fn read_profile(&mut self) {
        let setting = |action| self.editor.value(action);
        let phases = [
            (setting(Action::Preheat), setting(Action::SoakFrom)),
            (setting(Action::Soak), setting(Action::SoakTo)),
            (setting(Action::Ramp), setting(Action::Peak)),
            (setting(Action::Dwell), setting(Action::Peak)),
            (COOLING_SECONDS, 80),
        ];
        let mut end = 0;
        for (corner, (seconds, degrees)) in self.profile[1..].iter_mut().zip(phases) {
            end += seconds;
            *corner = (end, degrees);
        }
        self.chart.redraw();
    }

    /// The phase and the set point at this time, unless the run is over by then.
    fn target(&self, time: i32) -> Option<(&'static str, i32)> {
        let phase = self.profile[1..].iter().position(|&(end, _)| time < end)?;
        let ((start, from), (end, to)) = (self.profile[phase], self.profile[phase + 1]);
        Some((PHASES[phase], from + (to - from) * (time - start) / (end - start)))
    }

    /// One second of the oven, with a heater and a fan under proportional control.
    fn regulate(&mut self) {
        let target = self.elapsed.and_then(|time| self.target(time));
        let error = target.map_or(AMBIENT, |(_, set_point)| set_point) * 1000 - self.oven;
        let (heat, fan) = ((error / 25).clamp(0, 1000), (-error / 25).clamp(0, 1000));
        self.element += 2 * heat - (self.element - 1000 * AMBIENT) * (100 + fan) / 110_000;
        self.oven += (self.element - self.oven) / 8;
        let tenths = self.oven / 100 + self.signal.noise.next(2);

        self.actual.set(tenths);
        self.power.set(heat as usize, 1000);
        let (heater, turning) = (&icons::small::HEATER, &icons::small::FAN_TURNING);
        self.status.set_icons([(heat > 0).then_some(heater), (fan > 0).then_some(turning)]);
        match self.elapsed.zip(target) {
            Some((time, (phase, set_point))) => {
                self.status.set(Align::Start, phase);
                self.status.set(Align::End, format_args!("{}:{:02}", time / 60, time % 60));
                self.set_point.set(set_point);
                if time % PLOT_SECONDS == 0 {
                    self.chart.push(1, (tenths / 10) as i16);
                }
                self.elapsed = Some(time + 1);
            }
            None if self.elapsed.is_some() => self.stop("Done"),
            None => {}
        }
    }

    fn stop(&mut self, why: &str) {
        self.elapsed = None;
        self.status.set(Align::Start, why);
        self.set_point.clear();
        self.keys.set(STOPPED);
    }
}

const fn seconds(action: Action, caption: &'static str, most: i32, first: i32) -> Item<Action> {
    Item::number(action, caption, Number::new(10..=most).step(5).unit("s")).initial(first)
}

const fn degrees(action: Action, caption: &'static str, first: i32) -> Item<Action> {
    Item::number(action, caption, Number::new(100..=260).step(5).unit("°C")).initial(first)
}

impl App for Reflow {
    const NEW: Self = Self {
        status: StatusBar::new(PHASES[0]),
        actual: Readout::new(Format::new(3, 1).unsigned().unit("°C")).large(),
        set_caption: Label::new("Set"),
        set_point: Readout::new(CELSIUS),
        power_caption: Label::new("Heat"),
        power: Progress::new(),
        chart: Chart::new(
            Scale::auto(Format::new(3, 0).unit("s")),
            Scale::new(0..=300, CELSIUS),
            [Series::dashed("Target"), Series::solid("Oven").spaced(0, PLOT_SECONDS)],
        ),
        keys: SoftKeys::new(RUNNING),
        editor: Menu::new([
            seconds(Action::Preheat, "Preheat", 120, 80),
            degrees(Action::SoakFrom, "Soak from", 150),
            seconds(Action::Soak, "Soak", 120, 80),
            degrees(Action::SoakTo, "Soak to", 180),
            seconds(Action::Ramp, "Ramp", 60, 45),
            degrees(Action::Peak, "Peak", 245),
            seconds(Action::Dwell, "At peak", 40, 25),
            Item::action(Action::Close, "Close"),
        ]),
        is_editing: false,
        profile: [(0, AMBIENT); 6],
        elapsed: Some(0),
        element: 1000 * AMBIENT,
        oven: 1000 * AMBIENT,
        signal: Signal::NEW,
    };

    fn tick(&mut self, now: Millis) {
        if self.signal.count == 0 {
            self.read_profile();
        }
        // Four times as fast as life, and well into the first run.
        for _ in 0..self.signal.due(now, 250, 190) {
            self.signal.count = self.signal.count.saturating_add(1);
            self.regulate();
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Start => {
                self.chart.clear();
                self.elapsed = Some(0);
                self.keys.set(RUNNING);
            }
            Action::Stop => self.stop("Stopped"),
            Action::Edit | Action::Close => self.is_editing = action == Action::Edit,
            _ => self.read_profile(),
        }
    }
}
