//! A label with an icon. It places the icon, and leaves the rest of the room to another style.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Rect};

use super::in_font::IN_FONT;
use super::lettering::{Kind, Lettering, Room, Style, Words};
use super::marquee::MARQUEE;
use crate::parts::span::Span;
use crate::parts::text::count;
use crate::pictures::Icon;

pub(super) const fn style(kind: Kind) -> &'static Style {
    match kind {
        Kind::Still => &Style { kind: Kind::Still, size, update, write },
        Kind::Title => &Style { kind: Kind::Title, size, update, write },
        Kind::Marquee => &Style { kind: Kind::Marquee, size, update, write },
    }
}

fn text_style(lettering: &Lettering) -> &'static Style {
    if lettering.style.kind == Kind::Marquee { &MARQUEE } else { &IN_FONT }
}

/// The dots of the icon's cells, and of one more to part it from a text.
fn lead(icon: &Icon, text: &str, context: &Context) -> i32 {
    (icon.columns(context) + i32::from(count(text) > 0)) * context.cell_width()
}

fn size(lettering: &Lettering, text: &str, axis: Axis, context: &Context) -> i32 {
    let dots = (text_style(lettering).size)(lettering, text, axis, context);
    match (lettering.icon, axis) {
        (Some(icon), Axis::Horizontal) => lead(icon, text, context) + dots,
        (Some(icon), Axis::Vertical) if !lettering.is_title() => icon.height().max(dots),
        _ => dots,
    }
}

struct Places {
    /// The icon's cells, down the whole label.
    cells: Rect,
    icon: Point,
    text: Room,
}

fn places(lettering: &Lettering, icon: &Icon, text: &str, room: Room, context: &Context) -> Places {
    let cell = context.cell_width();
    let spare = room.dots.width() - size(lettering, text, Axis::Horizontal, context);
    let left = room.dots.left() + context.columns_in(room.align.offset(spare)) * cell;
    let height = size(lettering, text, Axis::Vertical, context).min(room.dots.height());
    let cells = Rect::new(left, 0, icon.columns(context) * cell, height);

    let text_height = (text_style(lettering).size)(lettering, text, Axis::Vertical, context);
    let text_left = left + lead(icon, text, context);
    let text_top = Align::Center.offset(height - text_height);
    let dots = Rect::new(text_left, text_top, room.dots.right() - text_left, text_height);

    let beside = Align::Center.offset(cells.width() - icon.width());
    let icon = Point::new(left + beside, Align::Center.offset(height - icon.height()));
    Places { cells, icon, text: Room { dots, align: Align::Start } }
}

fn update(
    lettering: &mut Lettering,
    text: &str,
    changed: Span,
    mut room: Room,
    context: &Context,
    damage: &mut Damage<'_>,
) {
    if let Some(icon) = lettering.icon {
        let places = places(lettering, icon, text, room, context);
        icon.animate(places.icon, context, damage);
        room = places.text;
    }
    (text_style(lettering).update)(lettering, text, changed, room, context, damage);
}

fn write(
    lettering: &Lettering,
    words: Words<'_>,
    room: Room,
    context: &Context,
    canvas: &mut Canvas<'_>,
) -> Rect {
    let write_text = text_style(lettering).write;
    let Some(icon) = lettering.icon else {
        return write_text(lettering, words, room, context, canvas);
    };
    let Places { cells, icon: at, text } = places(lettering, icon, words.text, room, context);
    if lettering.is_title() {
        canvas.erase(cells.inset(-context.cell_width(), 0));
    }
    let written = write_text(lettering, words, text, context, canvas);
    canvas.clipped(cells, |canvas| icon.paint(at, context, canvas));
    Rect::new(cells.left(), 0, written.right() - cells.left(), cells.height())
}
