//! Labels and titles in the cell font.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Damage, Rect};

use super::lettering::{Kind, Lettering, Places, Style, Words};
use crate::parts::span::Span;
use crate::parts::text::count;
use crate::parts::{look, pen};

pub(super) static PLAIN: Style = Style { kind: Kind::Still, width, update, paint };
pub(super) static TITLE: Style = Style { kind: Kind::Title, width, update, paint: paint_title };

/// The cells that stay free at each end.
fn margin(lettering: &Lettering) -> i32 {
    i32::from(lettering.style.kind == Kind::Title)
}

pub(super) fn width(lettering: &Lettering, text: &str, context: &Context) -> i32 {
    (count(text) + 2 * margin(lettering)) * context.cell_width()
}

fn places(lettering: &Lettering, text: &str, context: &Context) -> Places {
    let cell = context.cell_width();
    let (mut first, end) = (margin(lettering), context.columns() - margin(lettering));
    if lettering.align != Align::Start {
        let needed = context.columns_in(lettering.icon_width(text, context)) + count(text);
        first += lettering.align.offset(end - first - needed);
    }
    lettering.places(text, first * cell, end * cell, context)
}

pub(super) fn update(
    lettering: &mut Lettering,
    text: &str,
    changed: Span,
    context: &Context,
    damage: &mut Damage<'_>,
) -> Point {
    let places = places(lettering, text, context);
    let dots = changed.dots(context, places.text);
    if !dots.is_empty() {
        // A title keeps a cell clear at each side of its text.
        damage.add(dots.inset(-margin(lettering) * context.cell_width(), 0));
    }
    places.icon
}

pub(super) fn paint(
    lettering: &Lettering,
    words: Words<'_>,
    context: &Context,
    canvas: &mut Canvas<'_>,
) {
    let places = places(lettering, words.text, context);
    let written = pen::line(context, canvas, places.text, words.text, Align::Start);
    if words.is_cut {
        pen::mark_cut(context, canvas, written);
    }
    lettering.finish(places.icon, written, context, canvas);
}

fn paint_title(
    lettering: &Lettering,
    words: Words<'_>,
    context: &Context,
    canvas: &mut Canvas<'_>,
) {
    let places = places(lettering, words.text, context);
    look::title(context, canvas, look::top_row(context), |canvas| {
        if let Some(icon) = lettering.icon {
            let room = Rect::new(places.icon.x, 0, icon.width(), CELL_HEIGHT);
            canvas.erase(room.inset(-context.cell_width(), 0));
        }
        let written = look::caption(context, canvas, places.text, words.text, Align::Start);
        if words.is_cut {
            pen::mark_cut(context, canvas, written);
        }
        lettering.finish(places.icon, written, context, canvas);
    });
}
