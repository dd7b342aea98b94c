//! Paragraphs and logs.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

const NARROW: Panel = Panel::new(36, 24);

#[test]
fn a_paragraph_keeps_its_indents_and_knows_every_line_end() {
    let paragraph = Paragraph::<0>::new("Steps:\r\n  1. Open\n\n    a\rb");
    assert_eq!(Simulator::widget(paragraph).text(), "Steps:\n  1. Open\n\n    a\nb");
}

#[test]
fn a_paragraph_is_as_high_as_its_content_from_the_first_update_on() {
    let page: (Paragraph, Button<()>) = (Paragraph::new("one two three"), Button::new((), "OK"));
    let mut simulator = Simulator::of(page, |(paragraph, button), tree| {
        tree.height(Content).add(paragraph);
        tree.add(button);
    })
    .on(Panel::new(48, 64));
    assert_eq!(simulator.text(), "one two\nthree\n   OK");
    simulator.assert_focus("OK");
    simulator.page_mut().0.set("one two three four");
    assert_eq!(simulator.text(), "one two\nthree\nfour\n   OK");
    simulator.page_mut().0.set("one");
    assert_eq!(simulator.text(), "one\n   OK");
}

#[test]
fn a_paragraph_is_as_wide_as_its_longest_line() {
    let page: (Paragraph, Label) = (Paragraph::new("a\nb c d"), Label::new("|"));
    let mut simulator = Simulator::of(page, |(paragraph, label), tree: &mut Tree| {
        tree.row(|tree| {
            tree.width(Content).add(paragraph);
            tree.add(label);
        });
    });
    assert_eq!(simulator.text(), "a    |\nb c d");
}

#[test]
fn a_log_follows_again_as_soon_as_it_is_scrolled_to_its_end() {
    let mut log = Log::<9>::new();
    (1..=5).for_each(|line| write!(log, "{line}"));
    let mut page = super::Alone(log);
    let (mut ui, mut display) = (Ui::new(), super::display(NARROW));
    ui.update(&mut page, Millis(0), &mut display).unwrap();
    ui.handle(&mut page, Key::Up);
    ui.handle(&mut page, Key::Down);
    page.0.push("6");
    ui.update(&mut page, Millis(0), &mut display).unwrap();
    assert_eq!(Simulator::new(page).on(NARROW).text(), "4\n5\n6");
}

#[test]
fn a_log_that_was_scrolled_back_follows_after_it_is_cleared() {
    let mut simulator = Simulator::widget(Log::<9>::new()).on(NARROW);
    (1..=5).for_each(|line| write!(simulator.page_mut(), "{line}"));
    simulator.keys("up up");
    simulator.page_mut().clear();
    (1..=6).for_each(|line| write!(simulator.page_mut(), "{line}"));
    assert_eq!(simulator.text(), "4\n5\n6");
}

#[test]
fn a_log_gives_each_line_of_a_message_a_row() {
    let (mut log, two) = (Log::<9, 5>::new(), 2);
    log.push("a\r\nb\r\n");
    log.push("");
    writeln!(log, "{two}\nfar too long");
    writeln!(log, "a literal");
    assert_eq!(Simulator::widget(log).text(), "a\nb\n\n2\nfa…\na literal");
}
