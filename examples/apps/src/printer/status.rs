//! The home screen: temperatures, and how far the print has come.

use t6963c_ui::prelude::*;

use super::machine::{Machine, State};

const TEMPERATURE: Format = Format::new(3, 0).scale(1).unsigned().unit("°C");
const WHOLE: Format = Format::new(3, 0).unsigned();

#[derive(Debug)]
pub(super) struct Status {
    heaters: [Heater; 2],
    divider: Separator,
    rule: Separator,
    file: Label<32>,
    progress: Progress,
    height: Figure,
    time_left: Figure,
}

#[derive(Debug)]
struct Heater {
    name: Label<0>,
    temperature: Readout,
    target: Figure,
}

/// A number with its caption.
#[derive(Debug)]
struct Figure {
    caption: Label<0>,
    value: Readout,
}

impl Figure {
    const fn new(caption: &'static str, format: Format) -> Self {
        Self { caption: Label::new(caption), value: Readout::new(format).align(Align::End) }
    }

    fn add_to<A>(&mut self, tree: &mut Tree<A>) {
        tree.row(|tree| {
            tree.width(Fill(1)).add(&mut self.caption);
            tree.add(&mut self.value);
        });
    }
}

impl Heater {
    const fn new(name: &'static str) -> Self {
        Self {
            name: Label::new(name),
            temperature: Readout::new(TEMPERATURE).large().align(Align::End),
            target: Figure::new("Target", WHOLE.unit("°C")),
        }
    }

    fn add_to<A>(&mut self, tree: &mut Tree<A>, has_target: bool) {
        tree.column(|tree| {
            tree.add(&mut self.name);
            tree.height(Fill(1)).add(&mut self.temperature);
            if has_target {
                self.target.add_to(tree);
            }
        });
    }
}

impl Status {
    pub(super) const NEW: Self = Self {
        heaters: [Heater::new("Nozzle"), Heater::new("Bed")],
        divider: Separator::new(),
        rule: Separator::new(),
        file: Label::marquee(""),
        progress: Progress::new(),
        height: Figure::new("Height", Format::new(2, 2).unsigned().unit("mm")),
        time_left: Figure::new("Left", WHOLE.unit("min")),
    };

    pub(super) fn add_to<A>(&mut self, tree: &mut Tree<A>) {
        let (wide, tall) = (tree.screen_columns() >= 36, tree.screen_rows() >= 14);
        if tall {
            tree.space(Cells(1));
        }
        // Equally wide readouts get the same digits.
        let between = if wide { 3 } else { 1 };
        let half = (tree.screen_columns() - 2 - between).max(0) as u16 / 2;
        for heater in &mut self.heaters {
            heater.name.set_icon((half >= 9).then_some(&icons::small::HEATER));
        }
        tree.height(Fill(1)).padding(1, 0).gap(1).row(|tree| {
            let [nozzle, bed] = &mut self.heaters;
            nozzle.add_to(tree.width(Cells(half)), wide && tall);
            if wide {
                tree.add(&mut self.divider);
            }
            bed.add_to(tree.width(Cells(half)), wide && tall);
        });
        if tall {
            tree.add(&mut self.rule);
        }
        tree.padding(1, 0).add(&mut self.file);
        tree.height(Cells(1 + u16::from(tall))).padding(1, 0).add(&mut self.progress);
        if tall {
            tree.height(Cells(2)).padding(1, 0).gap(3).row(|tree| {
                if wide {
                    self.height.add_to(tree.width(Fill(1)));
                }
                self.time_left.add_to(tree.width(Fill(1)));
            });
        }
    }

    pub(super) fn show(&mut self, machine: &Machine, targets: [i32; 2]) {
        let is_on = i32::from(machine.state != State::Ready);
        for (index, heater) in self.heaters.iter_mut().enumerate() {
            heater.temperature.set(machine.temperatures[index]);
            heater.target.value.set(targets[index] * is_on);
        }
        write!(self.file, "{}", machine.file);
        self.progress.set(machine.printed as usize, machine.file.duration() as usize);
        self.height.value.set(machine.height());
        self.time_left.value.set(machine.minutes_left() * is_on);
    }
}
