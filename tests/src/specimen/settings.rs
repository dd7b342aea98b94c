//! Random settings that several kinds of widget take.

use std::ops::RangeInclusive;

use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui::u8g2_fonts::{FontRenderer, fonts};

use crate::choose::{pick, some, value};

pub(super) static PROPORTIONAL: FontRenderer =
    FontRenderer::new::<fonts::u8g2_font_logisoso16_tr>();
pub(super) const OPTIONS: &[&str] = &["One", "Zwölf", "A rather long option", "", "Ω"];

pub(super) fn options(random: &mut Rng) -> &'static [&'static str] {
    some(random, OPTIONS)
}

pub(super) fn buttons(random: &mut Rng) -> &'static [(u8, &'static str)] {
    some(random, &[(0, "No"), (1, "Yes"), (2, "Возможно")])
}

/// One of few, so that the same one comes up again.
pub(super) fn action(random: &mut Rng) -> u8 {
    random.u8(..12)
}

pub(super) fn align(random: &mut Rng) -> Align {
    pick(random, &[Align::Start, Align::Start, Align::Center, Align::End])
}

/// Most begin at or below zero. Some are empty, or run backwards.
pub(super) fn range(random: &mut Rng) -> RangeInclusive<i32> {
    let highest_start = pick(random, &[0, i32::MAX]);
    value(random).min(highest_start)..=value(random)
}

pub(super) fn format(random: &mut Rng) -> Format {
    let plain = Format::new(random.u8(..6), random.u8(..4));
    let format = pick(
        random,
        &[plain, plain.zeros().plus(), plain.unsigned().scale(4), Format::si(4).scale(6)],
    );
    format.unit(pick(random, &["", "V", "°C"]))
}

pub(super) fn icon(random: &mut Rng) -> &'static Icon {
    use icons::{large, small};
    pick(
        random,
        &[&small::LOCK, &small::BATTERY, &small::FAN_TURNING, &large::BELL, &large::FAN_TURNING],
    )
}
