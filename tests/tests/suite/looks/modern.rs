//! What the modern theme mends.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::emulator::Picture;
use t6963c_ui_simulator::{Simulator, assert_snapshot};
use t6963c_ui_tests::MODULES;

fn picture(widget: impl Widget<()>) -> Picture {
    Simulator::widget(widget)
        .on(Panel::new(576, 8).with_cell(t6963c_ui::CellWidth::Eight))
        .theme(&themes::MODERN)
        .picture()
}

/// The lines of dots that have ink between these columns.
fn inked(picture: &Picture, columns: std::ops::Range<i32>) -> Vec<i32> {
    let lines = 0..picture.size().height as i32;
    lines.filter(|&y| columns.clone().any(|x| picture.get(Point::new(x, y)))).collect()
}

#[test]
fn text_leaves_the_top_line_of_its_bar_whole_and_capitals_the_bottom_line_too() {
    for (text, lines) in [
        ("ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789 ÄÖÜ БГЖЗИЛПУФЧШЪЫЬЭЮЯ °Ω", 1..=6),
        ("abcdefghijklmnopqrstuvwxyz !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ äöüßµ", 1..=7),
    ] {
        assert_eq!(inked(&picture(Label::<0>::new(text)), 0..576), Vec::from_iter(lines));
    }
}

#[test]
fn descenders_hang_below_the_line_from_the_height_of_an_x() {
    for letter in ["g", "p", "q", "y"] {
        assert_eq!(inked(&picture(Label::<0>::new(letter)), 0..8), [2, 3, 4, 5, 6, 7], "{letter}");
    }
}

#[test]
fn a_unit_is_nearly_half_as_high_as_its_digits_or_more() {
    for rows in 2..=5 {
        let mut readout = Readout::new(Format::new(2, 0).unsigned().unit("V")).large();
        readout.set(88);
        let mut simulator =
            Simulator::widget(readout).on(Panel::new(120, 8 * rows)).theme(&themes::MODERN);
        let picture = simulator.picture();
        let end = (0..120).rfind(|&x| !inked(&picture, x..x + 1).is_empty()).unwrap();
        let (digits, unit) =
            (inked(&picture, 0..end).len(), inked(&picture, end - 7..end + 1).len());
        assert!(unit < digits && 20 * unit >= 9 * digits, "{unit} beside {digits}:\n{picture}");
    }
}

struct Setup {
    status: StatusBar,
    volts: Readout,
    lamps: [Indicator; 2],
    limit: NumberEditor<()>,
    buttons: [Button<()>; 2],
    alarm: Alarm<()>,
}

impl Page for Setup {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.status);
        tree.row(|tree| {
            tree.add(&mut self.volts);
            tree.align(Align::End, Align::Center)
                .column(|tree| self.lamps.iter_mut().for_each(|lamp| tree.add(lamp)));
        });
        tree.add(&mut self.limit);
        tree.space(Cells(1));
        tree.row(|tree| self.buttons.iter_mut().for_each(|button| tree.width(Fill(1)).add(button)));
        tree.add(&mut self.alarm);
    }

    fn theme(&self) -> &'static Theme {
        &themes::MODERN
    }
}

fn setup() -> Simulator<Setup> {
    let mut page = Setup {
        status: StatusBar::new("Setup"),
        volts: Readout::new(Format::new(2, 2).unsigned().unit("V")).large().align(Align::Center),
        lamps: [
            Indicator::new("CV").initial(Indication::On),
            Indicator::new("CC").visible_when_off(),
        ],
        limit: NumberEditor::new((), "Limit", Number::new(0..=5000).decimals(3).unit("A"))
            .initial(2500),
        buttons: [Button::new((), "Apply"), Button::new((), "Cancel")],
        alarm: Alarm::new(),
    };
    page.volts.set(1200);
    page.status.set_icons([Some(&icons::small::LOCK), Some(&icons::small::USB)]);
    Simulator::new(page).on(MODULES[2])
}

#[test]
fn an_edit_and_a_focused_button_look_as_they_did() {
    let mut simulator = setup();
    simulator.keys("enter right");
    assert_snapshot!(simulator, "modern_edit");
    simulator.keys("back down");
    assert_snapshot!(simulator, "modern_button");
}

#[test]
fn an_alarms_title_can_be_read_in_both_halves_of_its_blink() {
    let mut simulator = setup();
    simulator.page_mut().alarm.raise((), "Too hot").unwrap();
    assert_snapshot!(simulator, "modern_alarm");
    let shown = simulator.picture();
    simulator.update_at(Millis(Millis::HALF_BLINK));
    let hidden = simulator.picture();
    let differing = Picture::from_fn(shown.size(), |at| shown.get(at) != hidden.get(at));
    let columns = (0..128).filter(|&x| !inked(&differing, x..x + 1).is_empty());
    assert_eq!(columns.count(), 2, "only the two exclamation marks blink:\n{differing}");
}
