use fastrand::Rng;
use t6963c_ui::embedded_graphics::mono_font::ascii::FONT_9X15;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::{PROPORTIONAL, align, icon};
use crate::choose::{maybe, pick, text, value};

pub(super) fn label(random: &mut Rng) -> Sample {
    let makers = [Label::new, Label::new, Label::title, Label::marquee];
    let new = pick(random, &makers);
    let label: Label = new(text(random)).align(align(random));
    let label = match random.u8(..6) {
        0 => label.font(&PROPORTIONAL),
        1 => label.font(&FONT_9X15),
        2 => label.icon(icon(random)),
        _ => label,
    };
    Sample::of(label, |label, random| match random.u8(..8) {
        0 => label.set_reversed(random.bool()),
        1 => label.set_blinking(random.bool()),
        2 => label.set(text(random)),
        3 => label.set_literal(text(random)),
        4 => label.set_icon(random.bool().then_some(icon(random))),
        _ => write!(label, "Ω is {}", value(random)),
    })
}

pub(super) fn paragraph(random: &mut Rng) -> Sample {
    let paragraph: Paragraph = Paragraph::new(text(random));
    Sample::of(paragraph, |paragraph, random| {
        write!(paragraph, "{} {}\n{}", text(random), value(random), text(random))
    })
}

pub(super) fn indicator(random: &mut Rng) -> Sample {
    let indicator = Indicator::new(text(random));
    Sample::of(maybe(random, indicator, Indicator::visible_when_off), |indicator, random| {
        match random.u8(..4) {
            0 => indicator.set_caption(text(random)),
            1 => indicator.set(Indication::Blinking),
            _ => indicator.set(random.bool()),
        }
    })
}
