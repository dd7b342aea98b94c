//! The ways in which a label shows its text. Firmware links only those that it uses.

use core::ops::Range;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, Axis, CELL_HEIGHT, Canvas, Context, Damage, Font, Node, Rect};

use crate::parts::look;
use crate::parts::text::{CUT_MARK, count};

const MARQUEE_PAUSE_MS: u16 = 1000;
const MARQUEE_STEP_MS: u16 = 250;
/// Cells between the end of a marquee's text and its next start.
const MARQUEE_GAP: i32 = 3;
/// Wider text than this is wider than any panel.
const WIDEST: i32 = 16_000;

pub(super) const REVERSE: u8 = 1;
pub(super) const BLINK: u8 = 2;

/// A label without its text, so that the code is the same for every capacity.
#[derive(Clone)]
pub(super) struct Lettering {
    pub(super) node: Node,
    pub(super) style: &'static Style,
    pub(super) font: Option<&'static dyn Font>,
    pub(super) align: Align,
    /// `REVERSE` and `BLINK`.
    pub(super) effects: u8,
    /// The first character that has changed, and the one after the last.
    pub(super) changed: [u8; 2],
    /// The cells that a marquee has moved, and the clock's low bits when it last did.
    pub(super) shift: u16,
    pub(super) shifted_at: u16,
}

pub(super) struct Style {
    pub(super) size: fn(&Lettering, &str, Axis, &Context) -> i32,
    pub(super) update: fn(&mut Lettering, &str, &Context, &mut Damage<'_>),
    pub(super) paint: fn(&Lettering, &str, &Context, &mut Canvas<'_>),
    pub(super) kind: Kind,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    /// It neither reverses nor blinks.
    Bare,
    Still,
    Moving,
}

pub(super) static PLAIN: Style = Style {
    size: |_, text, axis, context| built_in_size(text, 0, axis, context),
    update: Lettering::update_plain,
    paint: |lettering, text, context, canvas| {
        lettering.write(text, context, canvas);
    },
    kind: Kind::Bare,
};
static WITH_EFFECTS: Style = Style { paint: Lettering::paint_plain, kind: Kind::Still, ..PLAIN };
pub(super) static TITLE: Style = Style {
    size: |_, text, axis, context| built_in_size(text, 2, axis, context),
    update: |_, _, _, damage| damage.all(),
    paint: Lettering::paint_title,
    kind: Kind::Still,
};
pub(super) static IN_FONT: Style = Style {
    size: Lettering::size,
    update: |_, _, _, damage| damage.all(),
    paint: Lettering::paint_in_font,
    kind: Kind::Still,
};
pub(super) static MARQUEE: Style = Style {
    size: Lettering::size,
    update: Lettering::update_marquee,
    paint: Lettering::paint_marquee,
    kind: Kind::Moving,
};

fn built_in_size(text: &str, margin: i32, axis: Axis, context: &Context) -> i32 {
    if axis == Axis::Vertical { CELL_HEIGHT } else { (count(text) + margin) * context.cell_width() }
}

impl Lettering {
    pub(super) fn change(&mut self, characters: Range<i32>) {
        let ([start, end], narrow) = (self.changed, |index: i32| index.min(u8::MAX.into()) as u8);
        let first = narrow(characters.start);
        self.changed =
            [if end == 0 { first } else { first.min(start) }, narrow(characters.end).max(end)];
        self.node.change();
    }

    /// Sets `effect`, or clears it.
    pub(super) const fn set_effect(&mut self, effect: u8, on: bool) {
        self.effects = if on { self.effects | effect } else { self.effects & !effect };
        if matches!(self.style.kind, Kind::Bare) {
            self.style = &WITH_EFFECTS;
        }
    }

    fn size(&self, text: &str, axis: Axis, context: &Context) -> i32 {
        match (self.font, axis) {
            (None, _) => built_in_size(text, 0, axis, context).min(WIDEST),
            (Some(font), Axis::Vertical) => font.ascent() + font.descent(),
            (Some(font), Axis::Horizontal) => text
                .chars()
                .fold(0, |width, character| (width + Canvas::advance(font, character)).min(WIDEST)),
        }
    }

    /// Blinks the text, which is in `written`, and reverses the label.
    fn finish(&self, written: Rect, context: &Context, canvas: &mut Canvas<'_>) {
        if self.effects & BLINK != 0 {
            canvas.blink(written);
        }
        if self.effects & REVERSE != 0 {
            canvas.invert(context.area());
        }
    }

    fn update_plain(&mut self, _: &str, context: &Context, damage: &mut Damage<'_>) {
        let [start, end] = core::mem::take(&mut self.changed);
        let (start, end) = (i32::from(start), i32::from(end));
        if self.align != Align::Start || end == u8::MAX.into() {
            return damage.all();
        }
        // A change beyond the last cell may bring or take the cut mark there.
        let start = start.min(context.columns() - 1);
        damage.add(Rect::new(
            start * context.cell_width(),
            0,
            (end - start) * context.cell_width(),
            CELL_HEIGHT,
        ));
    }

    /// Writes in the built-in font, and returns the columns that it took.
    fn write(&self, text: &str, context: &Context, canvas: &mut Canvas<'_>) -> Range<i32> {
        let (columns, length) = (context.columns(), count(text));
        let start = self.align.offset(columns - length);
        canvas.cell_text(start, 0, text);
        if length > columns {
            canvas.cell_text(columns - 1, 0, "…");
        }
        start..columns.min(start + length)
    }

    fn paint_plain(&self, text: &str, context: &Context, canvas: &mut Canvas<'_>) {
        let Range { start, end } = self.write(text, context, canvas);
        self.finish(context.cells(start, 0, end - start, 1), context, canvas);
    }

    fn paint_title(&self, text: &str, context: &Context, canvas: &mut Canvas<'_>) {
        let row = look::top_row(context);
        look::title(context, canvas, row, |canvas| {
            let written =
                look::caption(context, canvas, look::inside(context, row), text, self.align);
            self.finish(written, context, canvas);
        });
    }

    fn paint_in_font(&self, text: &str, context: &Context, canvas: &mut Canvas<'_>) {
        let Some(font) = self.font else { return self.paint_plain(text, context, canvas) };
        let (room, width) = (context.area().width(), self.size(text, Axis::Horizontal, context));
        let limit = if width <= room { room } else { room - Canvas::advance(font, CUT_MARK) };
        let end = draw(canvas, font, text, self.align.offset(room - width), limit);
        if width > room {
            canvas.glyph(Point::new(end, font.ascent()), font, CUT_MARK);
        }
        self.finish(context.area(), context, canvas);
    }

    /// The dots after which a marquee repeats, or `None` if its text fits.
    fn period(&self, text: &str, context: &Context) -> Option<i32> {
        let width = self.size(text, Axis::Horizontal, context);
        let cells = context.columns_in(width + context.cell_width() - 1) + MARQUEE_GAP;
        (width > context.area().width()).then(|| cells * context.cell_width())
    }

    fn update_marquee(&mut self, text: &str, context: &Context, damage: &mut Damage<'_>) {
        let (changed, shift) = (core::mem::take(&mut self.changed) != [0; 2], self.shift);
        let (now, period) = (context.now().0 as u16, self.period(text, context));
        // It rests while its text fits, and then begins with its pause.
        if context.is_fresh() || changed && now.wrapping_sub(self.shifted_at) > 2 * MARQUEE_PAUSE_MS
        {
            self.shifted_at = now;
        }
        if period.is_some() {
            self.node.change();
            if now.wrapping_sub(self.shifted_at)
                >= if shift == 0 { MARQUEE_PAUSE_MS } else { MARQUEE_STEP_MS }
            {
                (self.shift, self.shifted_at) = (shift + 1, now);
            }
        }
        if period.is_none_or(|period| i32::from(self.shift) * context.cell_width() >= period) {
            self.shift = 0;
        }
        if changed || self.shift != shift {
            damage.all();
        }
    }

    fn paint_marquee(&self, text: &str, context: &Context, canvas: &mut Canvas<'_>) {
        let Some(period) = self.period(text, context) else {
            return self.paint_in_font(text, context, canvas);
        };
        let start = -i32::from(self.shift) * context.cell_width();
        for x in [start, start + period] {
            match self.font {
                Some(font) => {
                    draw(canvas, font, text, x, WIDEST);
                }
                None => canvas.text(Point::new(x, 0), text),
            }
        }
        self.finish(context.area(), context, canvas);
    }
}

/// Draws the characters that end before `limit`, from `x` on, and returns where they end.
fn draw(canvas: &mut Canvas<'_>, font: &dyn Font, text: &str, mut x: i32, limit: i32) -> i32 {
    // A character's dots can reach beyond its advance, but not by the font's height.
    let near = canvas.visible().inset(-font.ascent() - font.descent(), 0);
    for character in text.chars() {
        let end = x + Canvas::advance(font, character);
        if end > limit {
            break;
        }
        if end > near.left() && x < near.right() {
            canvas.glyph(Point::new(x, font.ascent()), font, character);
        }
        x = end;
    }
    x
}
