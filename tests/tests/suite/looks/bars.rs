//! Status bars, tabs and soft keys.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

use super::{Alone, display};

#[test]
fn a_soft_key_whose_caption_fits_shows_it_whole() {
    let keys = SoftKeys::new(&[((), "Zero"), ((), "Units"), ((), "Set"), ((), "Presets")]);
    let text = Simulator::widget(keys).on(Panel::BOLYMIN_12864).text();
    assert_eq!(text.replace(' ', ""), "ZeroUnitsSetPre…");
}

#[test]
fn a_soft_key_acts_only_once_its_caption_shows() {
    let mut page = Alone(SoftKeys::new(&[((), "Stop")]));
    let (mut ui, mut display) = (Ui::new(), display(Panel::BOLYMIN_12864));
    ui.update(&mut page, Millis(0), &mut display).unwrap();
    page.0.set(&[((), "Stop")]);
    assert_eq!(ui.handle(&mut page, Key::Soft(0)), Some(()));
    page.0.set(&[((), "Erase")]);
    assert_eq!(ui.handle(&mut page, Key::Soft(0)), None);
    ui.update(&mut page, Millis(0), &mut display).unwrap();
    assert_eq!(ui.handle(&mut page, Key::Soft(0)), Some(()));
}

#[test]
fn icons_stand_before_the_right_text_and_the_middle_one_gives_way() {
    static BLOCK: Icon = Icon::from_rows(&["##########"; 7]);
    let mut status: StatusBar = StatusBar::new("A");
    status.set(Align::Center, "B");
    status.set(Align::End, "C");
    let mut simulator = Simulator::widget(status).on(Panel::new(6 * 13, 8));
    assert_eq!(simulator.text(), " A    B    C");
    simulator.page_mut().set_icons([Some(&BLOCK), None, Some(&BLOCK)]);
    assert_eq!(simulator.text(), " A  B      C");
    let picture = simulator.picture();
    let icons = Vec::from_iter((30..66).filter(|&x| !picture.get(Point::new(x, 3))));
    assert_eq!(icons, Vec::from_iter((37..47).chain(49..59)));
}
