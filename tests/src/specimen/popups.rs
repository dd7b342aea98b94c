use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::{action, buttons};
use crate::choose::{pick, text};

pub(super) fn dialog(random: &mut Rng) -> Sample {
    let dialog: Dialog<u8> = Dialog::new(text(random), buttons(random));
    Sample::of(dialog, |dialog, random| match random.u8(..3) {
        0 => dialog.close(),
        _ => dialog.open(text(random)),
    })
}

pub(super) fn toast(_: &mut Rng) -> Sample {
    let toast: Toast = Toast::new().duration(900);
    Sample::of(toast, |toast, random| toast.show(text(random)))
}

pub(super) fn alarm(random: &mut Rng) -> Sample {
    let alarm: Alarm<u8> = Alarm::new().ignore_enter_for(pick(random, &[0, 700]));
    Sample::of(alarm, |alarm, random| {
        // It may be full.
        if random.bool() {
            alarm.watch(action(random), random.bool(), text(random)).unwrap_or_default();
        } else {
            alarm.raise(action(random), text(random)).unwrap_or_default();
        }
    })
}
