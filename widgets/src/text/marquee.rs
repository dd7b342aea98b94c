//! A label whose text runs round when it does not fit.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Axis, Canvas, Context, Damage, Rect};

use super::in_font::{self, WIDEST};
use super::lettering::{Kind, Lettering, Room, Run, Style, Words};
use crate::parts::span::Span;
use crate::parts::{look, pen};

/// How long it rests at the start of its text, and at each other cell.
const PAUSE_MS: u16 = 1000;
const STEP_MS: u16 = 250;
/// Cells between the end of the text and its next start.
const GAP: i32 = 3;

pub(super) static MARQUEE: Style =
    Style { kind: Kind::Marquee, size: in_font::size, update, write };

/// The cells after which the text repeats, or `None` if it fits.
fn round(lettering: &Lettering, text: &str, room: Room, context: &Context) -> Option<i32> {
    let width = in_font::size(lettering, text, Axis::Horizontal, context);
    (width > room.dots.width()).then(|| look::columns_for(context, width) + GAP)
}

fn update(
    lettering: &mut Lettering,
    text: &str,
    changed: Span,
    room: Room,
    context: &Context,
    damage: &mut Damage<'_>,
) {
    let cells_before = lettering.run.cells;
    match round(lettering, text, room, context) {
        Some(round) => run(&mut lettering.run, round, context, damage),
        None => lettering.run = Run::START,
    }
    if changed != Span::NONE || lettering.run.cells != cells_before {
        damage.all();
    }
}

/// Moves by one cell if it is time to, and asks to be woken for the next.
fn run(run: &mut Run, round: i32, context: &Context, damage: &mut Damage<'_>) {
    let rest = |run: &Run| if run.cells == 0 { PAUSE_MS } else { STEP_MS };
    let now = context.now().0 as u16;
    let mut rested = now.wrapping_sub(*run.moved_at.get_or_insert(now));
    if rested >= rest(run) {
        *run = Run { cells: run.cells + 1, moved_at: Some(now) };
        rested = 0;
    }
    if i32::from(run.cells) >= round {
        run.cells = 0;
    }
    damage.wake_at(context.now().plus((rest(run) - rested).into()));
}

fn write(
    lettering: &Lettering,
    words: Words<'_>,
    room: Room,
    context: &Context,
    canvas: &mut Canvas<'_>,
) -> Rect {
    let Some(round) = round(lettering, words.text, room, context) else {
        return in_font::write(lettering, words, room, context, canvas);
    };
    let first = -i32::from(lettering.run.cells);
    canvas.clipped(room.dots, |canvas| {
        for column in [first, first + round] {
            let at = room.dots.top_left() + Point::new(column * context.cell_width(), 0);
            if let Some(font) = lettering.font {
                in_font::draw(canvas, font, words.text, at, WIDEST);
                continue;
            }
            canvas.text(at, words.text);
            if words.is_cut {
                let width = (round - GAP) * context.cell_width();
                pen::mark_cut(context, canvas, Rect::new(at.x, at.y, width, 1));
            }
        }
    });
    context.area()
}
