use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::{action, format, options};
use crate::choose::{pick, size, text, value};

fn number(random: &mut Rng) -> Number {
    Number::new(value(random).min(0)..=value(random))
        .decimals(random.u8(..4))
        .step(pick(random, &[0, 1, 5, 100, u32::MAX]))
        .unit("µs")
}

fn item(random: &mut Rng) -> Item<u8> {
    let (own, caption) = (action(random), text(random));
    let item = match random.u8(..7) {
        0 => Item::action(own, caption),
        1 => Item::toggle(own, caption),
        2 => Item::choice(own, caption, options(random)),
        3 => Item::number(own, caption, number(random)),
        4 => Item::reading(own, caption, format(random)),
        _ => Item::submenu(own, caption),
    };
    if random.bool() { item } else { item.under(action(random)) }
}

pub(super) fn menu(random: &mut Rng) -> Sample {
    let menu: Menu<u8, 12> = Menu::new([(); 9].map(|()| item(random)));
    Sample::of(menu, |menu, random| match random.u8(..12) {
        0 | 1 => menu.set_hidden(action(random), random.bool()),
        2 | 3 => menu.set_enabled(action(random), random.bool()),
        4 => menu.remove(action(random)),
        5..8 => menu.add(item(random)).unwrap_or_default(),
        8 | 9 => menu.select(action(random)),
        _ => menu.set(action(random), value(random)),
    })
}

pub(super) fn number_editor(random: &mut Rng) -> Sample {
    Sample::of(NumberEditor::new(0, text(random), number(random)), |editor, random| {
        match random.u8(..6) {
            0 => editor.focus(),
            _ => editor.set(value(random)),
        }
    })
}

pub(super) fn toggle(random: &mut Rng) -> Sample {
    Sample::of(Toggle::new(0, text(random)), |toggle, random| match random.u8(..6) {
        0 => toggle.set_enabled(random.bool()),
        _ => toggle.set(random.bool()),
    })
}

pub(super) fn choice(random: &mut Rng) -> Sample {
    Sample::of(Choice::new(0, text(random), options(random)), |choice, random| {
        choice.select(size(random))
    })
}

pub(super) fn radio_group(random: &mut Rng) -> Sample {
    Sample::of(RadioGroup::new(0, options(random)), |group, random| group.select(size(random)))
}

pub(super) fn button(random: &mut Rng) -> Sample {
    Sample::of(Button::new(0, text(random)), |button, random| match random.u8(..3) {
        0 => button.set_enabled(random.bool()),
        _ => button.set_caption(text(random)),
    })
}

pub(super) fn text_entry(random: &mut Rng) -> Sample {
    let entry: TextEntry<u8, 6> = TextEntry::new(0, text(random));
    Sample::of(entry, |entry, random| entry.set(text(random)).unwrap_or_default())
}
