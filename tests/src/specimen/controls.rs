use std::net::Ipv4Addr;
use std::ops::RangeInclusive;
use std::time::Duration;

use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::{OPTIONS, action, format, icon, options, range};
use crate::choose::{maybe, pick, size, text, value};

/// A sample of an editor, whose changes are those that all editors have, and `$set`.
macro_rules! editor {
    ($editor:expr, |$own:ident, $random:ident| $set:expr) => {
        Sample::of($editor, |$own, $random| match $random.u8(..12) {
            0 => $own.set_enabled($random.u8(..3) > 0),
            1 => $own.set_caption(text($random)),
            2 => $own.cancel(),
            3 | 4 => $own.focus(),
            _ => $set,
        })
    };
}

fn number(random: &mut Rng) -> Number {
    let mut number = Number::new(value(random).min(0)..=value(random))
        .decimals(random.u8(..4))
        .step(pick(random, &[0, 1, 5, 100, u32::MAX]))
        .unit("µs");
    for option in [Number::wrapping, Number::zeros, Number::multiples_only] {
        number = maybe(random, number, option);
    }
    number
}

fn time(random: &mut Rng) -> TimeOfDay {
    TimeOfDay::from_seconds(random.i32(0..86_400)).expect("a day has these seconds")
}

fn date(random: &mut Rng) -> Date {
    Date::from_days(random.i32(0..40_000)).expect("the calendar has these days")
}

fn years(random: &mut Rng) -> RangeInclusive<u16> {
    pick(random, &[2000, 2028, 0])..=pick(random, &[2099, 2028, u16::MAX])
}

fn duration(random: &mut Rng) -> Duration {
    Duration::from_secs(value(random).unsigned_abs().into())
}

fn durations(random: &mut Rng) -> RangeInclusive<Duration> {
    Duration::from_secs(random.u64(..90))..=duration(random)
}

fn address(random: &mut Rng) -> Ipv4Addr {
    Ipv4Addr::from_bits(value(random).cast_unsigned())
}

fn item(random: &mut Rng) -> Item<u8> {
    let (own, caption) = (action(random), text(random));
    let item = match random.u8(..14) {
        0 => Item::action(own, caption),
        1 => Item::toggle(own, caption),
        2 => Item::choice(own, caption, options(random)),
        3 | 4 => Item::number(own, caption, number(random)),
        5 => Item::reading(own, caption, format(random)),
        6 => Item::time(own, caption, time(random)),
        7 => Item::date(own, caption, date(random), years(random)),
        8 => Item::duration(own, caption, duration(random), durations(random)),
        9 => Item::ipv4(own, caption, address(random)),
        10 => Item::pin(own, caption, random.u8(..10)),
        _ => Item::submenu(own, caption),
    };
    let item = if random.u8(..4) == 0 { item.icon(icon(random)) } else { item };
    if random.bool() { item } else { item.under(action(random)) }
}

fn any_menu(random: &mut Rng) -> Menu<u8, 12> {
    let menu = Menu::new([(); 9].map(|()| item(random)));
    maybe(random, menu, Menu::marquee)
}

fn change_menu(menu: &mut Menu<u8, 12>, random: &mut Rng) {
    match random.u8(..18) {
        0 | 1 => menu.set_hidden(action(random), random.bool()),
        2 | 3 => menu.set_enabled(action(random), random.bool()),
        4 => menu.remove(action(random)),
        5..8 => menu.add(item(random)).unwrap_or_default(),
        8 | 9 => menu.select(action(random)),
        10 => menu.cancel(),
        11 => menu.set_range(action(random), range(random)),
        12 => menu.set_icon(action(random), random.bool().then_some(icon(random))),
        13 => menu.restore(action(random), value(random)).unwrap_or_default(),
        14 => menu.restore_defaults(),
        _ => menu.set(action(random), value(random)),
    }
}

pub(super) fn menu(random: &mut Rng) -> Sample {
    Sample::of(any_menu(random), change_menu)
}

pub(super) fn menu_with_lent_captions(random: &mut Rng) -> Sample {
    Sample::with_data(
        (any_menu(random), [OPTIONS[0]; 12]),
        |(menu, captions), random| {
            let renamed = action(random);
            captions[usize::from(renamed)] = text(random);
            menu.redraw(renamed);
            change_menu(menu, random);
        },
        |(menu, captions), add| {
            add(&mut menu.captions(|item, out| out.write_str(captions[usize::from(item)])))
        },
    )
}

pub(super) fn number_editor(random: &mut Rng) -> Sample {
    editor!(NumberEditor::new(0, text(random), number(random)), |editor, random| match random
        .u8(..4)
    {
        0 => editor.set_range(range(random)),
        _ => editor.set(value(random)),
    })
}

pub(super) fn time_editor(random: &mut Rng) -> Sample {
    let makers = [TimeEditor::new, TimeEditor::with_seconds];
    let new = pick(random, &makers);
    editor!(new(0, text(random), time(random)), |editor, random| editor.set(time(random)))
}

pub(super) fn date_editor(random: &mut Rng) -> Sample {
    let editor = DateEditor::new(0, text(random), date(random), years(random));
    editor!(editor, |editor, random| editor.set(date(random)))
}

pub(super) fn duration_editor(random: &mut Rng) -> Sample {
    let editor = DurationEditor::new(0, text(random), duration(random), durations(random));
    editor!(editor, |editor, random| editor.set(duration(random)))
}

pub(super) fn ipv4_editor(random: &mut Rng) -> Sample {
    let editor = Ipv4Editor::new(0, text(random), address(random));
    editor!(editor, |editor, random| editor.set(address(random)))
}

pub(super) fn pin_editor(random: &mut Rng) -> Sample {
    let editor = PinEditor::new(0, text(random), random.u8(..10));
    editor!(editor, |editor, random| editor.set(value(random)))
}

pub(super) fn choice(random: &mut Rng) -> Sample {
    let choice = Choice::new(0, text(random), options(random));
    editor!(choice, |choice, random| choice.select(size(random)))
}

pub(super) fn text_entry(random: &mut Rng) -> Sample {
    let entry: TextEntry<u8, 6> = TextEntry::new(0, text(random));
    editor!(entry, |entry, random| entry.set(text(random)).unwrap_or_default())
}

pub(super) fn toggle(random: &mut Rng) -> Sample {
    Sample::of(Toggle::new(0, text(random)), |toggle, random| match random.u8(..6) {
        0 => toggle.set_enabled(random.bool()),
        _ => toggle.set(random.bool()),
    })
}

pub(super) fn radio_group(random: &mut Rng) -> Sample {
    Sample::of(RadioGroup::new(0, options(random)), |group, random| match random.u8(..6) {
        0 => group.set_enabled(random.bool()),
        _ => group.select(size(random)),
    })
}

pub(super) fn button(random: &mut Rng) -> Sample {
    Sample::of(Button::new(0, text(random)), |button, random| match random.u8(..3) {
        0 => button.set_enabled(random.bool()),
        _ => button.set_caption(text(random)),
    })
}
