//! What the tests share: random pages with every widget, and a rig for any bus.

pub mod random;
mod specimen;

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
