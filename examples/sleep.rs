//! A main loop that sleeps until a key comes or the page needs an update, and that switches the
//! display off when nobody looks.

use std::error::Error;

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::emulator::Emulator;

const PANEL: Panel = Panel::BOLYMIN_12864;

struct Logger {
    save: Button<()>,
    toast: Toast,
}

impl Page for Logger {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.save);
        tree.add(&mut self.toast);
    }
}

/// Runs until nothing more can happen. Returns the time of each update, and whether the display was on.
fn run(mut presses: &[Millis]) -> Result<Vec<(u32, bool)>, Box<dyn Error>> {
    let mut page = Logger { save: Button::new((), "Save"), toast: Toast::new().duration(2000) };
    let mut display = Driver::new(Emulator::new(PANEL), PANEL);
    let mut ui = Ui::new();
    ui.set_doze_after(60_000);

    let (mut now, mut updates) = (Millis(0), Vec::new());
    loop {
        if presses.first() == Some(&now) {
            presses = &presses[1..];
            if ui.handle_at(&mut page, Key::Enter, now).is_some() {
                page.toast.show("Saved");
            }
        }
        ui.update(&mut page, now, &mut display)?;
        // If this changes anything, the next update is due at once.
        ui.set_display_on(!ui.is_dozing());
        updates.push((now.0, ui.is_display_on()));

        // Firmware sets a timer to `next_update`, and sleeps until that or a key's pin wakes it.
        let wakers = [ui.next_update(), presses.first().copied()];
        match wakers.into_iter().flatten().reduce(Millis::earlier) {
            Some(time) => now = time,
            None => return Ok(updates),
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    for (time, is_on) in run(&[Millis(5000), Millis(3_600_000)])? {
        println!("{time:>8} ms: an update, with the display {}", if is_on { "on" } else { "off" });
    }
    Ok(())
}

#[test]
fn it_wakes_only_for_the_key_the_toast_and_switching_off() {
    let mut updates = run(&[Millis(5000)]).unwrap();
    updates.dedup();
    // The update at 5001 tells the toast that it has reached the glass.
    assert_eq!(updates, [(0, true), (5000, true), (5001, true), (7000, true), (65_000, false)]);
}
