//! Labels in a font from another crate. Without such a font, each function does as the cell font's.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Axis, Canvas, Context, Damage, Font, Rect};

use super::in_cells;
use super::lettering::{Kind, Lettering, Room, Style, Words};
use crate::parts::span::Span;
use crate::parts::text::{CUT_MARK, visible};

/// Wider text than this is wider than any panel.
pub(super) const WIDEST: i32 = 16_000;

pub(super) static IN_FONT: Style = Style { kind: Kind::Still, size, update, write };

pub(super) fn size(lettering: &Lettering, text: &str, axis: Axis, context: &Context) -> i32 {
    match (lettering.font, axis) {
        (None, _) => in_cells::size(lettering, text, axis, context).min(WIDEST),
        (Some(font), Axis::Vertical) => font.ascent() + font.descent(),
        (Some(font), Axis::Horizontal) => characters(text)
            .fold(0, |width, character| (width + Canvas::advance(font, character)).min(WIDEST)),
    }
}

/// The characters to draw. Fonts lack the line feed and the tab, which show as a space.
fn characters(text: &str) -> impl Iterator<Item = char> {
    visible(text).map(|character| if matches!(character, '\n' | '\t') { ' ' } else { character })
}

pub(super) fn update(
    lettering: &mut Lettering,
    text: &str,
    changed: Span,
    room: Room,
    context: &Context,
    damage: &mut Damage<'_>,
) {
    if lettering.font.is_none() {
        in_cells::update(lettering, text, changed, room, context, damage);
    } else if changed != Span::NONE {
        damage.all();
    }
}

pub(super) fn write(
    lettering: &Lettering,
    words: Words<'_>,
    room: Room,
    context: &Context,
    canvas: &mut Canvas<'_>,
) -> Rect {
    let Some(font) = lettering.font else {
        return in_cells::write(lettering, words, room, context, canvas);
    };
    let spare = room.dots.width() - size(lettering, words.text, Axis::Horizontal, context);
    let at = room.dots.top_left() + Point::new(room.align.offset(spare), 0);
    if spare >= 0 && !words.is_cut {
        draw(canvas, font, words.text, at, room.dots.right());
    } else {
        let kept = words.text.strip_suffix(CUT_MARK).filter(|_| words.is_cut).unwrap_or(words.text);
        let end = draw(canvas, font, kept, at, room.dots.right() - Canvas::advance(font, CUT_MARK));
        canvas.cut_glyph(Point::new(end, at.y + font.ascent()), font);
    }
    context.area()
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
