//! The smallest firmware: one label. It is there for its size.
#![no_std]
#![no_main]

use t6963c_ui::prelude::*;

struct Hello(Label);

impl Page for Hello {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.0);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut UI: Ui<qemu::Profile> = qemu::NEW_UI;
    static mut PAGE: Hello = Hello(Label::new("Hello"));
    static mut DISPLAY: Driver<qemu::Sink> = qemu::DISPLAY;

    qemu::exit(UI.update(PAGE, Millis(0), DISPLAY).is_ok())
}
