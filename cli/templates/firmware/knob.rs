//! The clock and the knob. An interrupt keeps both, so no update can make a detent late or lost.

use core::cell::RefCell;

use cortex_m::interrupt::{self, Mutex};
use heapless::Deque;
use t6963c_ui::prelude::*;

struct Knob {
    now: Millis,
    encoder: Encoder,
    button: Switch,
    /// The keys that the main loop has not taken yet, each with its time.
    keys: Deque<(Key, Millis), 16>,
}

static KNOB: Mutex<RefCell<Knob>> = Mutex::new(RefCell::new(Knob {
    now: Millis(0),
    encoder: Encoder::new(),
    button: Switch::new(Key::Enter).long_press(Key::Back),
    keys: Deque::new(),
}));

fn with_knob<T>(work: impl FnOnce(&mut Knob) -> T) -> T {
    interrupt::free(|section| work(&mut KNOB.borrow(section).borrow_mut()))
}

/// Takes the time, and the levels of the encoder's contacts and its button, every millisecond.
pub fn sample(now: Millis, a: bool, b: bool, pressed: bool) {
    with_knob(|knob| {
        knob.now = now;
        let keys = [knob.encoder.sample(a, b), knob.button.sample(pressed, now)];
        for key in keys.into_iter().flatten() {
            // If the main loop is this far behind, the operator cannot see what a key would do.
            let _ = knob.keys.push_back((key, now));
        }
    });
}

pub fn now() -> Millis {
    with_knob(|knob| knob.now)
}

/// The oldest key that has not been taken, and when it came.
pub fn take_key() -> Option<(Key, Millis)> {
    with_knob(|knob| knob.keys.pop_front())
}

/// Sleeps until there is a key, or until `deadline`.
pub fn sleep(deadline: Millis) {
    while with_knob(|knob| knob.keys.is_empty() && !knob.now.has_reached(deadline)) {
        cortex_m::asm::wfi();
    }
}
