//! Random values, texts and keys. Everything follows from a seed.

use fastrand::Rng;
use t6963c_ui::prelude::*;

/// One of `choices`.
pub fn pick<T: Clone>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())].clone()
}

/// A number that is usually small, and sometimes extreme.
pub fn value(random: &mut Rng) -> i32 {
    match random.u8(..16) {
        0 => pick(random, &[i32::MIN, i32::MAX, 0, 32_768, 65_536]),
        1 => random.i32(..),
        2..6 => random.i32(-20_000..20_000),
        _ => random.i32(-50..200),
    }
}

/// A text with any kind of character.
pub fn text(random: &mut Rng) -> &'static str {
    let long =
        "A text that is wider than most panels, so that it must be cut or wrapped at some point";
    pick(
        random,
        &[
            "",
            "1",
            "888",
            "Volts",
            "Çà über 25 °C ±µΩ",
            "Напряжение",
            "a\nb\tc 漢 🙂",
            "Donaudampfschifffahrtsgesellschaft",
            long,
        ],
    )
}

/// Any key, on a panel of up to 240×128.
pub fn key(random: &mut Rng) -> Key {
    let (x, y, far) = (random.i32(0..240), random.i32(0..128), value(random));
    let common = [
        Key::Up,
        Key::Down,
        Key::Down,
        Key::Enter,
        Key::Enter,
        Key::Clockwise,
        Key::Anticlockwise,
        Key::Left,
        Key::Right,
    ];
    let rare = [
        Key::Back,
        Key::Char(pick(random, &['1', '9', '.', '-', 'A', 'é'])),
        Key::Soft(random.u8(..5)),
        Key::Tap(Point::new(x, y)),
        Key::Tap(Point::new(far, far)),
    ];
    if random.u8(..4) > 0 { pick(random, &common) } else { pick(random, &rare) }
}

/// A count or an index: small, large, or the largest.
pub fn size(random: &mut Rng) -> usize {
    let choices = [0, random.usize(..12), value(random).unsigned_abs() as usize, usize::MAX];
    pick(random, &choices)
}

/// `thing`, or as often what `option` makes of it.
pub fn maybe<T>(random: &mut Rng, thing: T, option: impl FnOnce(T) -> T) -> T {
    if random.bool() { option(thing) } else { thing }
}

/// The first few of `all`: perhaps none, perhaps every one.
pub fn some<T>(random: &mut Rng, all: &'static [T]) -> &'static [T] {
    &all[..random.usize(..=all.len())]
}
