use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::{align, buttons, icon, options};
use crate::choose::{size, text};

pub(super) fn frame(random: &mut Rng) -> Sample {
    Sample::of(Frame::new(text(random)), |frame: &mut Frame, random| frame.set_title(text(random)))
}

pub(super) fn separator(_: &mut Rng) -> Sample {
    Sample::of(Separator::new(), |_, _| {})
}

pub(super) fn tabs(random: &mut Rng) -> Sample {
    Sample::of(Tabs::new(options(random)), |tabs, random| tabs.select(size(random)))
}

pub(super) fn status_bar(random: &mut Rng) -> Sample {
    let status: StatusBar = StatusBar::new(text(random));
    Sample::of(status, |status, random| match random.u8(..4) {
        0 => status.set_icons([(); 3].map(|()| random.bool().then_some(icon(random)))),
        1 => status.set_literal(align(random), text(random)),
        _ => status.set(align(random), text(random)),
    })
}

pub(super) fn soft_keys(random: &mut Rng) -> Sample {
    Sample::of(SoftKeys::new(buttons(random)), |keys, random| keys.set(buttons(random)))
}
