//! A menu's values survive in NOR flash, through sequential-storage.

mod flash;
mod store;
#[cfg(test)]
mod tests;

use embassy_futures::block_on;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

use flash::Flash;
use store::Store;

/// Each number is a key in the flash. Never change one, and never use one again for something else.
/// Items may then be added, removed and reordered in any later firmware.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Setting {
    Beeper = 1,
    Contrast = 2,
    // 3 was the backlight.
    Offset = 4,
    Unit = 5,
}

impl From<Setting> for u16 {
    fn from(setting: Setting) -> Self {
        setting as Self
    }
}

const MENU: Menu<Setting, 4> = Menu::new([
    // The index of an option is stored, so add new ones at the end.
    Item::choice(Setting::Unit, "Unit", &["°C", "°F"]),
    Item::number(Setting::Offset, "Offset", Number::new(-50..=50).decimals(1).unit("K")),
    Item::number(Setting::Contrast, "Contrast", Number::new(0..=63)).initial(40),
    Item::toggle(Setting::Beeper, "Beeper").on(),
]);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut store, mut menu) = (Store::new(Flash::blank()), MENU);
    block_on(
        store.load(&mut menu, |setting, why| println!("{setting:?} keeps its default: {why}")),
    )?;

    Simulator::of(menu, |menu, tree| tree.add(menu))
        .on(Panel::BOLYMIN_12864)
        .on_action(move |menu, setting| match block_on(store.save(menu)) {
            Ok(()) => println!("{setting:?} is saved"),
            Err(error) => println!("{setting:?} is not saved: {error}"),
        })
        .preview("settings")?;
    Ok(())
}
