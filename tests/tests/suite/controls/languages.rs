//! Controls in another language.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

use super::rig::{SMALL, alone, menu};

static GERMAN: Language = Language::new(&[
    ("On", "Ein"),
    ("Off", "Aus"),
    ("Fan", "Lüfter"),
    ("Full", "Volle Kraft"),
    ("rpm", "U/min"),
])
.with_decimal_comma();

#[test]
fn a_menu_translates_captions_options_units_and_its_own_words() {
    let mut simulator = menu([
        Item::submenu(0, "Fan"),
        Item::toggle(1, "Fan").on().under(0),
        Item::choice(2, "Fan", &["Full"]).under(0),
        Item::number(3, "Fan", Number::new(0..=999).decimals(1).unit("rpm")).under(0),
    ])
    .language(&GERMAN);
    simulator.keys("enter down down enter right right up");
    let expected =
        [" ◄ Lüfter", " Lüfter        Ein ●", " Lüfter  Volle Kraft", "*Lüfter   00,1 U/min"];
    assert_eq!(simulator.text(), expected.join("\n"));
}

#[test]
fn controls_ask_for_the_room_of_their_translations() {
    fn text(widget: impl Widget<()> + 'static) -> String {
        let simulator = Simulator::of(widget, |widget, tree| {
            tree.row(|tree| tree.width(Content).add(widget));
        });
        simulator.language(&GERMAN).text()
    }
    assert_eq!(text(Button::new((), "Fan")), " Lüfter");
    assert_eq!(text(Toggle::new((), "Fan")), " Lüfter Aus ○");
    assert_eq!(text(Choice::new((), "Fan", &["Full"])), " Lüfter Volle Kraft");
    assert_eq!(text(RadioGroup::new((), &["Full"])), " ● Volle Kraft");
    assert_eq!(text(TextEntry::<(), 3>::new((), "Fan").initial("Fan")), " Lüfter  Fan");
}

#[test]
fn a_table_translates_its_titles_and_decimal_marks_but_not_its_data() {
    const COLUMNS: &[Column] = &[Column::text("Fan"), Column::number("rpm", 5)];
    let table = Simulator::of(Table::new((), COLUMNS), |table, tree| {
        tree.add(&mut table.rows(1, |_, column, out| out.write_str(["On", "1.5"][column])));
    });
    let text = table.on(SMALL).language(&GERMAN).text();
    assert_eq!(text, " Lüfter        U/min\n On              1,5");
}

#[test]
fn an_address_keeps_its_points() {
    let editor = Ipv4Editor::new((), "IP", std::net::Ipv4Addr::LOCALHOST);
    alone(editor).language(&GERMAN).assert_text("127.0.0.1");
}
