//! The main loop, which is the same on any board.

use instrument::*;
use t6963c_ui::Memory;
use t6963c_ui::driver::bus::Bus;
use t6963c_ui::embedded_hal::digital::OutputPin;
use t6963c_ui::prelude::*;

use crate::knob;

/// The longest time from one look at the measurements to the next.
const FRAME_MS: u32 = 40;
/// Each update resends this much, which repairs what noise has corrupted in a few seconds.
const REFRESH_BYTES: u16 = 32;

/// Runs the instrument for ever. `bias` switches the negative supply of the contrast circuit.
pub fn run(
    ui: &mut Ui<impl Memory>,
    page: &mut Instrument,
    bus: impl Bus,
    mut bias: impl OutputPin,
) -> ! {
    let mut display = Driver::new(bus, PANEL);
    ui.set_refresh(REFRESH_BYTES);
    loop {
        let now = knob::now();
        page.tick(now);
        // The first update starts the controller. After an error, the next one starts it again.
        let is_running = ui.update(page, now, &mut display).is_ok();
        // A bias harms the glass unless the controller scans it.
        let _ = bias.set_state(is_running.into());

        let frame = now.plus(FRAME_MS);
        knob::sleep(ui.next_update().map_or(frame, |due| due.earlier(frame)));
        while let Some((key, at)) = knob::take_key() {
            if let Some(action) = ui.handle_at(page, key, at) {
                page.act(action);
            }
        }
    }
}
