use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::OPTIONS;
use crate::choose::{maybe, size, some, text};

const COLUMNS: &[Column] =
    &[Column::text("Name"), Column::number("Value", 4), Column::text("Note").cells(5)];

/// A list, with the page's data for it.
#[derive(Clone)]
struct Checklist {
    list: List<u8>,
    len: usize,
    ticked: usize,
}

pub(super) fn list(random: &mut Rng) -> Sample {
    let list = maybe(random, List::new(0), List::scroll_bar);
    let list = maybe(random, list, List::marquee);
    Sample::with_data(
        Checklist { list, len: random.usize(..40), ticked: 0 },
        |Checklist { list, len, ticked }, random| match random.u8(..6) {
            0 => *len = size(random),
            1 | 2 => {
                list.redraw(*ticked..*ticked + 1);
                *ticked = random.usize(..12);
                list.redraw(*ticked..*ticked + 1);
            }
            3 if random.bool() => list.set_enabled(random.bool()),
            3 => list.reload(),
            _ => list.select(size(random)),
        },
        |Checklist { list, len, ticked }, add| {
            add(&mut list.rows(*len, |row, out| {
                let tick = if row == *ticked { "✓" } else { "" };
                write!(out, "{tick}{row} {}", OPTIONS[row % OPTIONS.len()])
            }));
        },
    )
}

pub(super) fn table(random: &mut Rng) -> Sample {
    Sample::with_data(
        (Table::new(0, some(random, COLUMNS)), random.usize(..40)),
        |(table, len), random| match random.u8(..6) {
            0 => *len = size(random),
            1 => table.set_enabled(random.bool()),
            _ => table.select(size(random)),
        },
        |(table, len), add| {
            add(&mut table
                .rows(*len, |row, column, out| write!(out, "{}", row % 999 * 37 + column)));
        },
    )
}

pub(super) fn log(_: &mut Rng) -> Sample {
    Sample::of(Log::<9, 20>::new(), |log, random| match random.u8(..24) {
        0 => log.clear(),
        lines => (0..lines / 2).for_each(|line| write!(log, "{line} {}", text(random))),
    })
}

pub(super) fn scroll_bar(_: &mut Rng) -> Sample {
    Sample::of(ScrollBar::new(), |bar, random| {
        bar.set(random.usize(..12)..size(random), size(random))
    })
}
