//! Texts that differ a little, set at random. The simulator checks every dot after each update,
//! so a cell that a widget forgets to damage fails here.

use fastrand::Rng;
use t6963c_ui::Language;
use t6963c_ui::embedded_graphics::mono_font::ascii::FONT_6X10;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;
use t6963c_ui_tests::random::{key, pick};
use t6963c_ui_tests::{PANELS, Witness, seeds};

use super::languages::GERMAN;

const PIECES: [&str; 12] =
    ["On", "Of", "1", "22", " ", " ", "\n", "\r\n", "\u{AD}", "\u{FEFF}", "Жук", "a longer piece"];
const ALIGNS: [Align; 3] = [Align::Start, Align::Center, Align::End];

struct Texts {
    label: Label<20>,
    status: StatusBar<8>,
    tabs: Tabs,
    readout: Readout,
    paragraph: Paragraph<60>,
    log: Log<5, 20>,
    pieces: Vec<&'static str>,
}

impl Page for Texts {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.label);
        tree.add(&mut self.status);
        tree.add(&mut self.tabs);
        tree.height(Fill(1)).row(|tree| {
            tree.add(&mut self.paragraph);
            tree.add(&mut self.log);
        });
        tree.add(&mut self.readout);
    }
}

fn icon(random: &mut Rng) -> Option<&'static Icon> {
    pick(random, &[None, None, Some(&icons::small::FAN_TURNING), Some(&icons::large::BELL)])
}

impl Texts {
    fn new(random: &mut Rng) -> Self {
        let makers = [Label::new, Label::title, Label::marquee];
        let label = pick(random, &makers)("");
        let label = if random.u8(..4) == 0 { label.font(&FONT_6X10) } else { label };
        Self {
            label: label.align(pick(random, &ALIGNS)),
            status: StatusBar::new(""),
            tabs: Tabs::new(&["On", "Of", "A long title", "Another long one"]),
            readout: Readout::new(Format::si(4).scale(6).unit("g")).large(),
            paragraph: Paragraph::new(""),
            log: Log::new(),
            pieces: Vec::new(),
        }
    }

    fn change(&mut self, random: &mut Rng) {
        let place = random.usize(..=self.pieces.len());
        let end = random.usize(place..=self.pieces.len().min(place + 2));
        self.pieces.splice(place..end, (0..random.u8(..3)).map(|_| pick(random, &PIECES)));
        let text = self.pieces.concat();
        match random.u8(..12) {
            0 => self.label.set_icon(icon(random)),
            1 => self.label.set_blinking(random.bool()),
            2 => self.status.set_icons([icon(random), icon(random)]),
            3 => self.tabs.select(random.usize(..4)),
            4 => self.readout.set(random.i32(..) >> random.u8(..32)),
            5 if random.u8(..4) == 0 => self.log.clear(),
            5..=7 => self.log.push(&text),
            _ => self.status.set(pick(random, &ALIGNS), &text),
        }
        self.label.set(&text);
        self.paragraph.set(&text);
    }
}

#[test]
fn random_edits_of_texts_leave_no_stale_dot() {
    for seed in 0..seeds() / 2 {
        let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
        let mut simulator = Simulator::new(Texts::new(random))
            .on(pick(random, &PANELS))
            .theme(pick(random, themes::ALL))
            .language(pick(random, &[&Language::SOURCE, &GERMAN]));
        for _ in 0..40 {
            (0..random.u8(1..3)).for_each(|_| simulator.page_mut().change(random));
            simulator.update_at(simulator.now().plus(random.u32(..400)));
            if random.u8(..4) == 0 {
                simulator.press(key(random));
            }
        }
    }
}

#[test]
fn a_text_of_no_width_leaves_an_icon_where_it_is() {
    let mut label = Label::<4>::new("").align(Align::End);
    label.set_icon(Some(&icons::small::FAN));
    let mut simulator = Simulator::widget(label);
    let alone = simulator.picture();
    simulator.page_mut().set("\u{FEFF}");
    assert_eq!(simulator.picture(), alone);
}
