//! The simulator's report of texts that cannot be read.

use t6963c_ui::embedded_graphics::mono_font::ascii::FONT_9X15;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Simulator, TextProblem};

const LONG: &str = "Donaudampfschifffahrtsgesellschaft";

fn problems(widget: impl Widget<()>) -> Vec<TextProblem> {
    let mut simulator = Simulator::widget(widget).on(Panel::BOLYMIN_12864);
    simulator.advance(600);
    simulator.text_faults().unwrap().iter().map(|fault| fault.problem()).collect()
}

#[test]
fn a_text_that_does_not_fit_is_reported_once_whichever_widget_cuts_it() {
    let mut short_of_bytes = Label::<8>::new("");
    short_of_bytes.set("1234567890");
    let found = [
        problems(Label::<0>::new(LONG)),
        problems(Label::<0>::new(LONG).font(&FONT_9X15)),
        problems(short_of_bytes),
        problems(Toggle::new((), LONG)),
        problems(Button::new((), LONG)),
        problems(Tabs::new(&[LONG])),
        problems(Frame::new(LONG)),
        problems(StatusBar::<8>::new(LONG)),
        problems(SoftKeys::new(&[((), LONG)])),
        problems(RadioGroup::new((), &[LONG])),
    ];
    assert_eq!(found, [[TextProblem::Cut]; 10]);
}

#[test]
fn a_character_that_no_font_has_is_named() {
    let lacking = [TextProblem::NoGlyph('漢')];
    assert_eq!(problems(Label::<0>::new("漢 漢")), lacking);
    assert_eq!(problems(Label::<0>::new("漢").font(&FONT_9X15)), lacking);
}

#[test]
fn an_ellipsis_a_marquee_and_wrapped_lines_are_no_faults() {
    assert_eq!(problems(Label::<0>::new("Presets…")), []);
    assert_eq!(problems(Label::<0>::marquee(LONG)), []);
    assert_eq!(problems(Paragraph::<0>::new(LONG)), []);
}

#[test]
fn text_that_leaves_a_sketch_is_cut() {
    let mut simulator = Simulator::of(Sketch::new(), |sketch, tree: &mut Tree| {
        tree.add(&mut sketch.with(|_, canvas| canvas.text(Point::new(222, 3), "Volts")));
    });
    let faults = simulator.text_faults().unwrap();
    assert_eq!(
        faults.iter().map(|fault| (fault.widget(), fault.text())).collect::<Vec<_>>(),
        [("Sketch", "Vol")]
    );
}

#[test]
#[should_panic = "\"Donaudampfschifffa…\" in the Menu at 0,0 (128x64 dots) is cut"]
fn a_fault_is_remembered_after_its_screen_has_gone() {
    let items =
        [Item::submenu(0, "More"), Item::action(1, "A").under(0), Item::action(2, LONG).under(0)];
    let mut simulator = Simulator::of(Menu::<u8, 3>::new(items), |menu, tree| tree.add(menu))
        .on(Panel::BOLYMIN_12864);
    simulator.keys("enter back");
    simulator.assert_legible();
}
