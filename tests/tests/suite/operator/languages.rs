//! Switching the language at run time.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

use super::rig::{SMALL, add_all, buttons};

static GERMAN: Language = Language::new(&[
    ("Nine", "Neun"),
    ("Save", "Speichern"),
    ("Sure?", "Wirklich?"),
    ("No", "Nein"),
    ("Yes", "Ja"),
    ("Saved", "Gespeichert"),
    ("Hot", "Zu heiß"),
    ("ALARM", "STÖRUNG"),
    ("Acknowledge", "Quittieren"),
])
.with_decimal_comma();

struct Form {
    language: &'static Language,
    scroll: ScrollGroup,
    buttons: [Button<u8>; 11],
    limit: NumberEditor<u8>,
    toast: Toast,
    dialog: Dialog<u8>,
    alarm: Alarm<u8>,
}

impl Page for Form {
    type Action = u8;

    fn visit(&mut self, tree: &mut Tree<u8>) {
        tree.scroll(&mut self.scroll, |tree| {
            add_all(&mut self.buttons, tree);
            tree.add(&mut self.limit);
        });
        tree.add(&mut self.toast);
        tree.add(&mut self.dialog);
        tree.add(&mut self.alarm);
    }

    fn language(&self) -> &'static Language {
        self.language
    }
}

fn form() -> Simulator<Form> {
    Simulator::new(Form {
        language: &Language::SOURCE,
        scroll: ScrollGroup::new(),
        buttons: buttons(),
        limit: NumberEditor::new(30, "Limit", Number::new(0..=99).decimals(1)),
        toast: Toast::new(),
        dialog: Dialog::new("Save", &[(20, "No"), (21, "Yes")]),
        alarm: Alarm::new(),
    })
    .on(SMALL)
}

#[test]
fn a_switch_keeps_values_the_focus_the_scroll_position_and_an_open_edit() {
    let mut simulator = form();
    simulator.turn(11);
    simulator.keys("1 . 5 enter up up");
    let english = simulator.picture();
    simulator.page_mut().language = &GERMAN;
    simulator.assert_focus("Neun");
    simulator.assert_text("1,5");
    simulator.page_mut().language = &Language::SOURCE;
    assert_eq!(simulator.picture(), english);

    simulator.keys("down down enter up");
    simulator.page_mut().language = &GERMAN;
    assert_eq!(simulator.keys("enter"), [30]);
    assert_eq!(simulator.page().limit.value(), 16);
}

#[test]
fn popups_that_are_open_change_their_language_and_size() {
    let mut simulator = form();
    simulator.page_mut().dialog.open("Sure?");
    simulator.page_mut().toast.show("Saved");
    simulator.page_mut().alarm.raise(40, "Hot").unwrap();
    simulator.assert_text("Acknowledge");
    simulator.page_mut().language = &GERMAN;
    for texts in [
        &["STÖRUNG", "Zu heiß", "Quittieren"][..],
        &["Speichern", "Wirklich?", "Nein", "Ja"],
        &["Gespeichert"],
    ] {
        texts.iter().for_each(|text| simulator.assert_text(text));
        simulator.press(Key::Enter);
    }
}
