//! Labels and titles in the cell font.

use t6963c_ui_core::{Align, Axis, CELL_HEIGHT, Canvas, Context, Damage, Rect};

use super::lettering::{Kind, Lettering, Room, Style, Words};
use crate::parts::span::Span;
use crate::parts::text::count;
use crate::parts::{look, pen};

pub(super) static PLAIN: Style = Style { kind: Kind::Still, size, update, write };
pub(super) static TITLE: Style = Style { kind: Kind::Title, size, update, write };

pub(super) fn size(_: &Lettering, text: &str, axis: Axis, context: &Context) -> i32 {
    match axis {
        Axis::Horizontal => count(text) * context.cell_width(),
        Axis::Vertical => CELL_HEIGHT,
    }
}

pub(super) fn update(
    lettering: &mut Lettering,
    text: &str,
    changed: Span,
    Room { dots, align }: Room,
    context: &Context,
    damage: &mut Damage<'_>,
) {
    let cell = context.cell_width();
    let skipped = match align {
        Align::Start => 0,
        _ => align.offset(context.columns_in(dots.width()) - count(text)) * cell,
    };
    let from_text =
        Rect::new(dots.left() + skipped, dots.top(), dots.width() - skipped, CELL_HEIGHT);
    // A title keeps a cell clear at each side of its text.
    let margin = if lettering.is_title() { cell } else { 0 };
    damage.add(changed.dots(context, from_text).inset(-margin, 0));
}

pub(super) fn write(
    lettering: &Lettering,
    words: Words<'_>,
    room: Room,
    context: &Context,
    canvas: &mut Canvas<'_>,
) -> Rect {
    let write = if lettering.is_title() { look::caption } else { pen::line };
    let written = write(context, canvas, room.dots, words.text, room.align);
    if words.is_cut {
        pen::mark_cut(context, canvas, written);
    }
    written
}
