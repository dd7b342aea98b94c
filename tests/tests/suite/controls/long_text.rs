//! Captions, options and rows that do not fit.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

use super::rig::{SMALL, alone, menu};

const OPTIONS: &[&str] = &["Thermocouple type J", "Thermocouple type K", "Pt100"];

fn file(number: usize) -> String {
    format!("bracket_left_0.2mm_PLA_v{number:02}.gcode")
}

#[test]
fn a_long_value_never_pushes_its_caption_out_unmarked() {
    assert_eq!(alone(Choice::new((), "Sensor", OPTIONS)).text(), " Sensor Thermocoupl…");
    assert_eq!(menu([Item::choice(0, "Sensor", OPTIONS)]).text(), " Sensor Thermocoupl…");
    let mut entry = alone(TextEntry::<(), 24>::new((), "Name").initial(OPTIONS[0]));
    assert_eq!(entry.text(), " Name Thermocouple …");
    entry.press(Key::Enter);
    assert_eq!(entry.text(), "*Name …ouple type J✓");

    let narrow = Panel::new(54, 8);
    assert_eq!(alone(Toggle::new((), "Heater")).on(narrow).text(), " Heat… ○");
    let number = NumberEditor::new((), "Set", Number::new(0..=9999).unit("V")).initial(1234);
    assert_eq!(alone(number).on(narrow).text(), " …1234 V");
}

#[test]
fn a_long_option_scrolls_to_its_end_while_it_is_being_chosen() {
    let mut alone = alone(Choice::new(0, "Sensor", OPTIONS));
    let mut in_menu = menu([Item::choice(0, "Sensor", OPTIONS)]);
    for (keys, shown) in [
        ("enter wait:2200", "*Sensor ouple type J"),
        ("cw", "*Sensor Thermocoupl…"),
        ("wait:2200", "*Sensor ouple type K"),
        ("enter wait:2200", " Sensor Thermocoupl…"),
    ] {
        assert_eq!(alone.keys(keys), in_menu.keys(keys));
        assert_eq!([alone.text(), in_menu.text()], [shown; 2], "after {keys}");
    }
}

#[test]
fn the_selected_row_scrolls_to_its_end_rests_and_begins_again() {
    let mut list = Simulator::of(List::new(0).scroll_bar().marquee(), |list, tree| {
        tree.add(&mut list.rows(40, |row, out| out.write_str(&file(row))));
    })
    .on(SMALL)
    .starting_at(Millis(u32::MAX - 1000));
    let files: Menu<usize, 40> =
        Menu::new(std::array::from_fn::<_, 40, _>(|n| Item::action(n, "")));
    let mut menu = Simulator::of(files.marquee(), |menu, tree| {
        tree.add(&mut menu.captions(|row, out| out.write_str(&file(row))));
    })
    .on(SMALL);
    for (keys, shown) in [
        ("wait:750", "bracket_left_0.2m…"),
        ("wait:50", "racket_left_0.2mm…"),
        ("wait:2600", ".2mm_PLA_v00.gcode"),
        ("wait:750", ".2mm_PLA_v00.gcode"),
        ("wait:50", "bracket_left_0.2m…"),
        ("wait:1500 down", "bracket_left_0.2m…"),
        ("wait:3400", ".2mm_PLA_v01.gcode"),
    ] {
        list.keys(keys);
        menu.keys(keys);
        assert_eq!([list.focused_text(), menu.focused_text()], [shown; 2], "after {keys}");
        assert_eq!(list.text(), menu.text());
    }
    assert_eq!(list.text().matches("bracket_left_0.2m…").count(), 7);
}

#[test]
fn a_caption_scrolls_beside_its_value_and_only_if_asked_to() {
    let items = [Item::toggle(0, "Switch off when the lid opens")];
    let mut scrolling = alone(Menu::<u8>::new(items).marquee());
    let mut still = menu(items);
    scrolling.advance(4000);
    still.advance(4000);
    assert_eq!(scrolling.text(), " the lid opens Off ○");
    assert_eq!(still.text(), " Switch off w… Off ○");
}

#[test]
fn a_caption_from_run_time_data_follows_that_data() {
    let menu: Menu<u8> = Menu::new([Item::submenu(0, ""), Item::action(1, "Forget").under(0)]);
    let mut simulator = Simulator::of((menu, String::from("Boiler")), |(menu, name), tree| {
        tree.add(&mut menu.captions(|_, out| out.write_str(name)));
    });
    simulator.press(Key::Enter);
    assert_eq!(simulator.text(), " ◄ Boiler\n Forget");
    simulator.page_mut().1 = String::from("Attic");
    simulator.page_mut().0.redraw(0);
    simulator.assert_text("◄ Attic");
}

#[test]
fn captions_keep_in_line_beside_icons() {
    let mut simulator = menu([Item::action(0, "Fan"), Item::action(1, "Other")]);
    simulator.update();
    simulator.page_mut().set_icon(0, Some(&icons::small::FAN_TURNING));
    let first = simulator.picture();
    let lines: Vec<_> = simulator.text().lines().map(|line| line.find(['F', 'O'])).collect();
    assert!(lines[0] > Some(2) && lines[0] == lines[1], "{lines:?}");
    let turned = (0..20).any(|_| {
        simulator.advance(50);
        simulator.picture() != first
    });
    assert!(turned);
}
