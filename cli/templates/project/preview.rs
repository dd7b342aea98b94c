//! Shows the page on the desktop: in a window with `--features window`, and else as `preview.png`.

use instrument::{Instrument, PANEL};
use t6963c_ui_simulator::{Error, Simulator};

fn main() -> Result<(), Error> {
    Simulator::new(Instrument::NEW)
        .on(PANEL)
        .on_update(Instrument::tick)
        .on_action(Instrument::act)
        .preview("preview")
}
