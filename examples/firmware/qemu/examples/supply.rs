//! Runs the bench supply through some keys, and prints each bus write.
//! `scripts/check-firmware` compares them with those of `t6963c demo`.
#![no_std]
#![no_main]

use core::convert::Infallible;

use t6963c_ui::driver::bus::{Bus, Channel};
use t6963c_ui::prelude::*;
use t6963c_ui_apps::App;
use t6963c_ui_apps::supply::Supply;

/// The same keys as in the script. Five updates, 50 ms apart, follow each.
const KEYS: [Key; 9] = [
    Key::Enter,
    Key::Up,
    Key::Enter,
    Key::Enter,
    Key::Enter,
    Key::Enter,
    Key::Down,
    Key::Down,
    Key::Enter,
];

struct Printer;

impl Bus for Printer {
    type Error = Infallible;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), Infallible> {
        let hex = |digit: u8| b"0123456789ABCDEF"[usize::from(digit)];
        qemu::print(&[
            if channel == Channel::Data { b'D' } else { b'C' },
            b' ',
            hex(byte >> 4),
            hex(byte & 15),
            b'\n',
        ]);
        Ok(())
    }

    fn read(&mut self, _: Channel) -> Result<Option<u8>, Infallible> {
        Ok(Some(qemu::READY))
    }

    fn delay_ns(&mut self, _: u32) {}
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut UI: Ui = Ui::new();
    static mut APP: Supply = Supply::NEW;

    let (mut display, mut now) = (Driver::new(Printer, Panel::PACIFIC_240128), Millis(0));
    let mut update = |ui: &mut Ui, app: &mut Supply, after_ms| {
        now = now.plus(after_ms);
        app.tick(now);
        qemu::check(ui.update(app, now, &mut display));
    };
    update(UI, APP, 0);
    for key in KEYS {
        if let Some(action) = UI.handle(APP, key) {
            APP.act(action);
        }
        for after_ms in [0, 50, 50, 50, 50, 50] {
            update(UI, APP, after_ms);
        }
    }
    qemu::exit(true)
}
