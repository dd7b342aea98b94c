//! The instrument's page. The preview, the tests and the firmware all run this code.
#![no_std]

use t6963c_ui::prelude::*;

/// Your module: another preset, or `Panel::new(width, height)`.
pub const PANEL: Panel = Panel::PACIFIC_240128;

const VOLTAGE: Number = Number::new(0..=150).decimals(1).unit("V").by_steps();
const CURRENT: Number = Number::new(0..=200).decimals(2).unit("A").by_steps();
const SAMPLE_MS: u32 = 50;

/// What the operator can ask for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Voltage,
    Current,
    Output,
}

/// A small bench supply. Values are integers that count their last decimal: 500 is 5.00 V.
pub struct Instrument {
    title: Label,
    volts: Readout,
    level: Bar,
    menu: Menu<Action>,
    centivolts: i32,
    sampled_at: Millis,
}

impl Page for Instrument {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        tree.add(&mut self.title);
        tree.height(Fill(1)).add(&mut self.volts);
        if tree.screen_rows() > 8 {
            tree.padding(1, 1).add(&mut self.level);
        }
        tree.height(Cells(3)).add(&mut self.menu);
    }
}

impl Instrument {
    /// The instrument at power-up.
    pub const NEW: Self = Self {
        title: Label::title("OUTPUT OFF"),
        volts: Readout::new(Format::new(2, 2).unsigned().unit("V")).large().align(Align::Center),
        level: Bar::new(0..=1500),
        menu: Menu::new([
            Item::number(Action::Voltage, "Voltage", VOLTAGE).initial(50),
            Item::number(Action::Current, "Current", CURRENT).initial(100),
            Item::toggle(Action::Output, "Output"),
        ]),
        centivolts: 0,
        sampled_at: Millis(0),
    };

    /// Takes the measurements that are due. It is called before each update.
    pub fn tick(&mut self, now: Millis) {
        if now.since(self.sampled_at) >= SAMPLE_MS {
            self.sampled_at = now;
            self.centivolts = self.measure();
        }
        self.volts.set(self.centivolts);
        self.level.set(self.centivolts);
    }

    /// Stands for a real measurement: the output ramps to its setting.
    fn measure(&self) -> i32 {
        let is_on = self.menu.is_on(Action::Output);
        let setting = if is_on { 10 * self.menu.value(Action::Voltage) } else { 0 };
        self.centivolts + (setting - self.centivolts).clamp(-200, 200)
    }

    /// Does what the operator asked for.
    pub fn act(&mut self, action: Action) {
        if action == Action::Output {
            self.title.set(if self.menu.is_on(action) { "OUTPUT ON" } else { "OUTPUT OFF" });
        }
    }
}
