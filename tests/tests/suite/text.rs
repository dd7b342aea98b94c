//! Labels, paragraphs, logs and toasts.

use t6963c_ui::prelude::*;
use t6963c_ui::u8g2_fonts::{FontRenderer, fonts};
use t6963c_ui::{ModePolicy, Tile};
use t6963c_ui_simulator::Simulator;

static PROPORTIONAL: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso16_tr>();
const NARROW: Panel = Panel::new(36, 24);

#[test]
fn text_is_cut_between_characters_and_marked() {
    assert_eq!(Simulator::widget(Label::<0>::new("Жужжание")).on(NARROW).text(), "Жужжа…");
    assert_eq!(Simulator::widget(Label::<0>::new("Жужжал")).on(NARROW).text(), "Жужжал");
    let mut label = Label::<8>::new("");
    label.set("aЖЖЖЖ");
    assert_eq!(label.text(), "aЖЖ…");
    let number = 1_234_567;
    write!(label, "{number}é");
    assert_eq!(label.text(), "12345…");
    let mut tiny = Label::<2>::new("");
    tiny.set("abc");
    assert_eq!(tiny.text(), "…");
}

#[test]
fn a_word_wider_than_its_paragraph_is_broken() {
    assert_eq!(
        Simulator::widget(Paragraph::<0>::new("a Überlängenwort")).on(Panel::new(36, 32)).text(),
        "a\nÜberlä\nngenwo\nrt"
    );
}

#[test]
fn a_long_paragraph_scrolls_to_its_end() {
    let mut simulator =
        Simulator::widget(Paragraph::<0>::new("one two three four five")).on(NARROW);
    simulator.turn(9);
    assert_eq!(simulator.text(), "three\nfour\nfive");
}

#[test]
fn a_log_follows_its_newest_line_unless_it_is_scrolled_back() {
    let mut simulator = Simulator::widget(Log::<6>::new()).on(NARROW);
    (1..=5).for_each(|line| write!(simulator.page_mut(), "{line}"));
    simulator.press(Key::Up);
    (6..=7).for_each(|line| write!(simulator.page_mut(), "{line}"));
    assert_eq!(simulator.text(), "2\n3\n4");
    simulator.turn(3);
    simulator.page_mut().push("8");
    assert_eq!(simulator.text(), "6\n7\n8");
}

#[test]
fn what_no_font_has_shows_a_mark_and_a_theme_can_supply_it() {
    static ICONS: Theme = Theme::new("icons").with_characters(&[('漢', Tile::new([0x1F; 8]))]);
    let blank = Simulator::widget(Label::<0>::new("")).picture();
    let missing = Simulator::widget(Label::<0>::new("漢")).picture();
    assert_ne!(missing, blank);
    assert_ne!(Simulator::widget(Label::<0>::new("漢").font(&PROPORTIONAL)).picture(), blank);
    assert!(Simulator::widget(Label::<0>::new("漢")).theme(&ICONS).picture().get(Point::new(3, 7)));
    for known in ('А'..='я').chain("ЁёÑñß°µΩ±←↑→↓".chars()) {
        let mut label = Label::<4>::new("");
        write!(label, "{known}");
        assert!(![&missing, &blank].contains(&&Simulator::widget(label).picture()), "{known}");
    }
}

#[test]
fn a_shorter_text_leaves_no_trace_of_the_longer() {
    for label in
        [Label::<4>::new("888"), Label::new("888").font(&PROPORTIONAL).align(Align::Center)]
    {
        let (mut simulator, mut fresh) =
            (Simulator::widget(label.clone()), Simulator::widget(label));
        simulator.update();
        simulator.page_mut().set("1");
        fresh.page_mut().set("1");
        assert_eq!(simulator.picture(), fresh.picture());
    }
}

#[test]
fn blink_marquee_and_toast_keep_their_times_when_the_clock_wraps() {
    let film = |start: u32| {
        let page: (Label, Label, Toast) = (
            Label::new("Blink").blinking(),
            Label::marquee("A text that is too long for the panel"),
            Toast::new(),
        );
        let mut simulator = Simulator::of(page, |(blink, marquee, toast), tree: &mut Tree| {
            tree.add(blink);
            tree.add(marquee);
            tree.add(toast);
        })
        .on(Panel::BOLYMIN_12864)
        .starting_at(Millis(start));
        simulator.ui_mut().set_mode_policy(ModePolicy::AlwaysMixed);
        simulator.page_mut().2.show("Saved");
        Vec::from_iter((0..60).map(|_| {
            simulator.advance(50);
            simulator.text()
        }))
    };
    let plain = film(0);
    assert!(
        plain[0].starts_with("Blink\nA text")
            && plain[10].starts_with("\nA text")
            && plain[24].starts_with("Blink\ntext"),
        "{plain:?}"
    );
    assert!(plain[38].contains("Saved") && !plain[39].contains("Saved"));
    for blinks_before_the_wrap in [1, 2] {
        assert_eq!(
            film(0_u32.wrapping_sub(2 * Millis::HALF_BLINK * blinks_before_the_wrap)),
            plain
        );
    }
}
