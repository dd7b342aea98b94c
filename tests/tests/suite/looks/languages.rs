//! Texts and numbers in the page's language.

use t6963c_ui::Language;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

pub(super) static GERMAN: Language =
    Language::new(&[("On", "Ein"), ("Of", "Aus"), ("rpm", "U/min")]).with_decimal_comma();

fn in_german(widget: impl Widget<()>) -> String {
    Simulator::widget(widget).language(&GERMAN).text().split_whitespace().collect()
}

#[test]
fn every_widget_translates_its_texts() {
    let mut log = Log::<1>::new();
    log.push("On");
    assert_eq!(in_german(log), "Ein");
    assert_eq!(in_german(Label::<0>::new("On")), "Ein");
    assert_eq!(in_german(Label::<0>::title("On")), "Ein");
    assert_eq!(in_german(Label::<0>::marquee("On")), "Ein");
    assert_eq!(in_german(Paragraph::<0>::new("On")), "Ein");
    assert_eq!(in_german(Indicator::new("On").visible_when_off()), "Ein");
    assert_eq!(in_german(StatusBar::<0>::new("On")), "Ein");
    assert_eq!(in_german(Frame::new("On")), "Ein");
    assert_eq!(in_german(Tabs::new(&["On", "Of"])), "►Ein◄Aus");
    assert_eq!(in_german(SoftKeys::new(&[((), "On")])), "►Ein◄");
    assert_eq!(in_german(Dial::new(0..=1).labels(&["Of", "On"])), "AusEin");
}

#[test]
fn numbers_take_the_decimal_mark_and_the_translated_unit() {
    let format = Format::new(3, 1).unit("rpm");
    for mut readout in [Readout::new(format), Readout::new(format).large()] {
        readout.set(-125);
        assert_eq!(in_german(readout), "-12,5U/min");
    }
    assert_eq!(format.display(-125, &GERMAN).to_string(), "-12,5 U/min");
    assert_eq!(Format::si(3).display(4700, &GERMAN).to_string(), "4,70 k");
}

#[test]
fn a_capacity_holds_the_source_and_a_translation_may_be_longer() {
    let mut simulator = Simulator::widget(Label::<2>::new("On")).language(&GERMAN);
    assert_eq!(simulator.text(), "Ein");
    simulator.page_mut().set("Of");
    assert_eq!(simulator.text(), "Aus");
}
