//! Text, values and themes.

mod bars;
mod damage;
mod histories;
mod labels;
mod languages;
mod letters;
mod lines;
mod modern;
mod readings;

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::emulator::Emulator;

/// A page of one widget, for tests that make their own updates.
struct Alone<W>(W);

impl<W: Widget<()>> Page for Alone<W> {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.0);
    }
}

fn display(panel: Panel) -> Driver<Emulator> {
    Driver::new(Emulator::new(panel), panel)
}
