//! A label whose text runs round when it does not fit.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Context, Damage, Rect};

use super::in_font::{self, WIDEST};
use super::lettering::{Kind, Lettering, Places, Run, Style, Words};
use crate::parts::span::Span;
use crate::parts::{look, pen};

/// How long it rests at the start of its text, and at each other cell.
const PAUSE_MS: u16 = 1000;
const STEP_MS: u16 = 250;
/// Cells between the end of the text and its next start.
const GAP: i32 = 3;

pub(super) static MARQUEE: Style =
    Style { kind: Kind::Marquee, width: in_font::width, update, paint };

/// The way round which a text runs.
struct Round {
    places: Places,
    text_width: i32,
    /// The cells after which it repeats.
    cells: i32,
}

/// `None` if the text fits.
fn round(lettering: &Lettering, text: &str, context: &Context) -> Option<Round> {
    let places = lettering.places(text, 0, context.area().width(), context);
    let text_width = in_font::width(lettering, text, context);
    let cells = look::columns_for(context, text_width) + GAP;
    (text_width > places.text.width()).then_some(Round { places, text_width, cells })
}

fn update(
    lettering: &mut Lettering,
    text: &str,
    changed: Span,
    context: &Context,
    damage: &mut Damage<'_>,
) -> Point {
    let round = round(lettering, text, context);
    let cells_before = lettering.run.cells;
    match &round {
        Some(round) => run(&mut lettering.run, round.cells, context, damage),
        None => lettering.run = Run::START,
    }
    if changed != Span::NONE || lettering.run.cells != cells_before {
        damage.all();
    }
    match round {
        Some(round) => round.places.icon,
        None => in_font::update(lettering, text, changed, context, damage),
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

fn paint(lettering: &Lettering, words: Words<'_>, context: &Context, canvas: &mut Canvas<'_>) {
    let Some(Round { places, text_width, cells }) = round(lettering, words.text, context) else {
        return in_font::paint(lettering, words, context, canvas);
    };
    let first = -i32::from(lettering.run.cells);
    canvas.clipped(places.text, |canvas| {
        for column in [first, first + cells] {
            let at = places.text.top_left() + Point::new(column * context.cell_width(), 0);
            if let Some(font) = lettering.font {
                in_font::draw(canvas, font, words.text, at, WIDEST);
                continue;
            }
            canvas.text(at, words.text);
            if words.is_cut {
                pen::mark_cut(context, canvas, Rect::new(at.x, at.y, text_width, 1));
            }
        }
    });
    lettering.finish(places.icon, context.area(), context, canvas);
}
