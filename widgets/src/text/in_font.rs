//! Labels in a font from another crate. Without such a font, each function does as the cell font's.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Context, Damage, Font};

use super::in_cells;
use super::lettering::{Kind, Lettering, Places, Style, Words};
use crate::parts::span::Span;
use crate::parts::text::{CUT_MARK, visible};

/// Wider text than this is wider than any panel.
pub(super) const WIDEST: i32 = 16_000;

pub(super) static IN_FONT: Style = Style { kind: Kind::Still, width, update, paint };

pub(super) fn width(lettering: &Lettering, text: &str, context: &Context) -> i32 {
    let Some(font) = lettering.font else {
        return in_cells::width(lettering, text, context).min(WIDEST);
    };
    let advances = characters(text).map(|character| Canvas::advance(font, character));
    advances.fold(0, |width, advance| (width + advance).min(WIDEST))
}

/// The characters to draw. Fonts lack the line feed and the tab, which show as a space.
fn characters(text: &str) -> impl Iterator<Item = char> {
    visible(text).map(|character| if matches!(character, '\n' | '\t') { ' ' } else { character })
}

fn places(lettering: &Lettering, text: &str, width: i32, context: &Context) -> Places {
    let room = context.area().width();
    let left = lettering.align.offset(room - lettering.icon_width(text, context) - width);
    lettering.places(text, left, room, context)
}

pub(super) fn update(
    lettering: &mut Lettering,
    text: &str,
    changed: Span,
    context: &Context,
    damage: &mut Damage<'_>,
) -> Point {
    if lettering.font.is_none() {
        return in_cells::update(lettering, text, changed, context, damage);
    }
    if changed != Span::NONE {
        damage.all();
    }
    match lettering.icon {
        Some(_) => places(lettering, text, width(lettering, text, context), context).icon,
        None => Point::zero(),
    }
}

pub(super) fn paint(
    lettering: &Lettering,
    words: Words<'_>,
    context: &Context,
    canvas: &mut Canvas<'_>,
) {
    let Some(font) = lettering.font else {
        return in_cells::paint(lettering, words, context, canvas);
    };
    let width = width(lettering, words.text, context);
    let Places { icon, text: room } = places(lettering, words.text, width, context);
    if width <= room.width() && !words.is_cut {
        draw(canvas, font, words.text, room.top_left(), room.right());
    } else {
        let kept = words.text.strip_suffix(CUT_MARK).filter(|_| words.is_cut).unwrap_or(words.text);
        let limit = room.right() - Canvas::advance(font, CUT_MARK);
        let end = draw(canvas, font, kept, room.top_left(), limit);
        canvas.glyph(Point::new(end, room.top() + font.ascent()), font, CUT_MARK);
    }
    lettering.finish(icon, context.area(), context, canvas);
}

/// Draws the characters that end before `limit`, from the top left dot `at` on, and returns where
/// they end.
pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    font: &dyn Font,
    text: &str,
    at: Point,
    limit: i32,
) -> i32 {
    // A character's dots can reach beyond its advance, but not by the font's height.
    let near = canvas.visible().inset(-font.ascent() - font.descent(), 0);
    let mut x = at.x;
    for character in characters(text) {
        let end = x + Canvas::advance(font, character);
        if end > limit {
            break;
        }
        if end > near.left() && x < near.right() {
            canvas.glyph(Point::new(x, at.y + font.ascent()), font, character);
        }
        x = end;
    }
    x
}
