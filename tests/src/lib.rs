//! What the tests share: random pages with every widget, and a rig for any bus.

mod choose;
mod random_page;
mod specimen;

/// Random values, keys and pages. Everything follows from a seed.
pub mod random {
    pub use crate::choose::*;
    pub use crate::random_page::RandomPage;
}

use t6963c_ui::driver::bus::Bus;
use t6963c_ui::prelude::*;
use t6963c_ui::{CellWidth, Memory};
use t6963c_ui_apps::App;
use t6963c_ui_simulator::emulator::Picture;
use t6963c_ui_simulator::{Module, Simulator};

pub use specimen::Specimen;

/// One module of each size.
pub const MODULES: [Module; 3] =
    [Module::PACIFIC_240128, Module::POWERTIP_24064, Module::BOLYMIN_12864];

/// Panels of every kind: both cell widths, edges that cut cells, dual scan, and the extremes.
pub const PANELS: [Panel; 9] = [
    Panel::PACIFIC_240128,
    Panel::PACIFIC_240128.with_cell(CellWidth::Eight),
    Panel::POWERTIP_24064,
    Panel::BOLYMIN_12864,
    Panel::BOLYMIN_12864.with_ram(t6963c_ui::Ram::Kb4),
    Panel::new(101, 53).with_cell(CellWidth::Eight),
    Panel::new(160, 160).with_dual_scan(),
    Panel::new(480, 32),
    Panel::new(7, 9),
];

/// How many histories a property test tries. `SEEDS=5000 cargo test random` searches further.
pub fn seeds() -> u64 {
    std::env::var("SEEDS").map_or(280, |seeds| seeds.parse().expect("SEEDS is a number"))
}

/// Names the seed of a history that panics.
#[derive(Debug)]
pub struct Witness(pub u64);

impl Drop for Witness {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("The seed was {}.", self.0);
        }
    }
}

/// A page that needs as many different tiles as a test likes.
#[derive(Clone, Debug)]
pub struct Mosaic {
    /// A line at the top.
    pub label: Label,
    sketch: Sketch,
    /// For each cell below it, a number that picks its dots. Zero is blank.
    cells: Vec<u16>,
}

impl Mosaic {
    /// A page with these cells.
    pub fn new(cells: impl IntoIterator<Item = u16>) -> Self {
        Self {
            label: Label::new("Mosaic"),
            sketch: Sketch::new(),
            cells: cells.into_iter().collect(),
        }
    }

    /// Replaces the cells.
    pub fn set(&mut self, cells: impl IntoIterator<Item = u16>) {
        self.cells = cells.into_iter().collect();
        self.sketch.redraw();
    }
}

impl Page for Mosaic {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.label);
        tree.add(&mut self.sketch.with(|context, canvas| {
            for (index, number) in (0..).zip(&self.cells) {
                let corner = context
                    .cells(index % context.columns(), index / context.columns(), 1, 1)
                    .top_left();
                (0..16)
                    .filter(|bit| number >> bit & 1 != 0)
                    .for_each(|bit| canvas.dot(corner + Point::new(bit % 4, bit / 4)));
            }
        }));
    }
}

/// An app in the simulator.
pub fn app<A: App + 'static>() -> Simulator<A> {
    Simulator::new(A::NEW).on_update(A::tick).on_action(A::act)
}

/// What `page` must look like at `now`, with its blinking dots shown or hidden as the time says.
pub fn expected<P: Page + Clone>(page: &P, panel: Panel, now: Millis) -> Picture {
    Simulator::new(page.clone()).on(panel).starting_at(now).picture()
}

/// Runs an app through some keys on any bus. Time stands still.
pub fn drive<A: App, B: Bus<Error: std::fmt::Debug>>(
    ui: &mut Ui<impl Memory>,
    display: &mut Driver<B>,
    keys: &[Key],
) {
    let mut app = A::NEW;
    app.tick(Millis(0));
    ui.update(&mut app, Millis(0), display).unwrap();
    for &key in keys {
        if let Some(action) = ui.handle(&mut app, key) {
            app.act(action);
        }
        ui.update(&mut app, Millis(0), display).unwrap();
    }
}
