//! Every letter has dots of its own, and what takes no room shows nothing.

use t6963c_ui::embedded_graphics::mono_font::ascii::FONT_6X10;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

const SMALL: &str = "áàâäãåăāąæçćčďđðéèêëěēėęğģíìîïīįıķĺľļłńňņñóòôöõőøœŕřśšşșßťţțþúùûüůűūųýÿźžż";
const CAPITAL: &str = "ÁÀÂÄÃÅĂĀĄÆÇĆČĎĐÉÈÊËĚĒĖĘĞĢÍÌÎÏĪĮİĶĹĽĻŁŃŇŅÑÓÒÔÖÕŐØŒŔŘŚŠŞȘŤŢȚÞÚÙÛÜŮŰŪŲÝŸŹŽŻ";

/// The 48 dots of a character's cell.
fn dots(character: char, theme: &'static Theme) -> u64 {
    let mut label = Label::<4>::new("");
    write!(label, "{character}");
    let picture = Simulator::widget(label).on(Panel::new(12, 8)).theme(theme).picture();
    (0..48).fold(0, |dots, dot| dots << 1 | u64::from(picture.get(Point::new(dot % 6, dot / 6))))
}

#[test]
fn no_two_characters_of_an_alphabet_have_the_same_dots() {
    let latin = (' '..='~').chain([SMALL, CAPITAL, "„“”‚‘«»№漢"].into_iter().flat_map(str::chars));
    let cyrillic = ('А'..='я').chain("ЁёЄєЇїІіҐґЎў漢".chars());
    for theme in [&themes::CLASSIC, &themes::MODERN] {
        for alphabet in [Vec::from_iter(latin.clone()), Vec::from_iter(cyrillic.clone())] {
            let mut seen = std::collections::HashMap::new();
            let twins = Vec::from_iter(
                alphabet
                    .into_iter()
                    .filter_map(|own| Some((own, seen.insert(dots(own, theme), own)?))),
            );
            assert_eq!(twins, [], "in {}", theme.name);
        }
    }
}

#[test]
fn a_capital_differs_from_its_small_letter_by_more_than_a_stray_dot() {
    for theme in [&themes::CLASSIC, &themes::MODERN] {
        let alike = String::from_iter(CAPITAL.chars().filter(|&capital| {
            let small = capital.to_lowercase().next().unwrap();
            (dots(capital, theme) ^ dots(small, theme)).count_ones() < 3
        }));
        assert_eq!(alike, "", "in {}", theme.name);
    }
}

#[test]
fn characters_of_no_width_show_nothing_and_take_no_room() {
    let picture = |text: &'static str, keys: &'static [((), &str)], tabs: &'static [&str]| {
        let labels = [
            Label::<0>::new(text).align(Align::End),
            Label::title(text),
            Label::marquee(text),
            Label::new(text).font(&FONT_6X10).align(Align::Center),
        ];
        let mut log = Log::<2>::new();
        log.push(text);
        let bars = (StatusBar::<0>::new(text), Tabs::new(tabs), SoftKeys::new(keys));
        let indicator = Indicator::new(text).initial(Indication::On);
        let readout = Readout::new(Format::new(1, 0).unit(text)).align(Align::End);
        let page =
            (labels, log, Paragraph::<0>::new(text), bars, indicator, readout, Frame::new(text));
        Simulator::of(page, |page, tree: &mut Tree| {
            page.0.iter_mut().for_each(|label| tree.add(label));
            tree.add(&mut page.1);
            tree.add(&mut page.2);
            tree.add(&mut page.3.0);
            tree.add(&mut page.3.1);
            tree.add(&mut page.3.2);
            tree.add(&mut page.4);
            page.6.around(tree, |tree| tree.add(&mut page.5));
        })
        .picture()
    };
    const ODD: &str = "\u{FEFF}Cafe\u{301}\u{200B}s\u{FE0F}\r";
    assert_eq!(picture(ODD, &[((), ODD)], &[ODD]), picture("Cafes", &[((), "Cafes")], &["Cafes"]));
}

#[test]
fn a_line_break_in_a_single_line_parts_two_words() {
    let picture = |label: Label<0>| Simulator::widget(label).picture();
    assert_eq!(picture(Label::new("one\r\ntwo")), picture(Label::new("one two")));
    let in_font = |text| picture(Label::new(text).font(&FONT_6X10));
    assert_eq!(in_font("one\r\ntwo"), in_font("one two"));
}
