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
    static mut UI: Ui = Ui::new();
    static mut PAGE: Hello = Hello(Label::new("Hello"));

    let mut display = qemu::DISPLAY;
    qemu::exit(UI.update(PAGE, Millis(0), &mut display).is_ok())
}
