use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Context, Rect};

use crate::parts::pen::Pen;
use crate::parts::text::count;
use crate::parts::{look, ticker};

/// The least of a caption that words beside it must leave: a letter and the cut mark.
const LEAST_CAPTION: i32 = 2;

/// The text at the left of a row.
pub(crate) trait Caption {
    fn columns(&self, context: &Context) -> i32;

    fn write(&self, context: &Context, pen: &mut Pen<'_, '_>);
}

impl Caption for &'static str {
    fn columns(&self, context: &Context) -> i32 {
        count(context.translate(self))
    }

    fn write(&self, context: &Context, pen: &mut Pen<'_, '_>) {
        pen.put(context.translate(self));
    }
}

/// Shares a row of cells between a caption and a value, and paints the caption.
pub(crate) struct Row<'a> {
    pub(crate) context: &'a Context,
    /// With the cells for the focus mark.
    pub(crate) area: Rect,
    pub(crate) caption: &'a dyn Caption,
    pub(crate) enabled: bool,
    /// The cells before the caption that are kept for an icon.
    pub(crate) indent: i32,
}

impl<'a> Row<'a> {
    /// The row of a control that stands on its own.
    pub(crate) fn alone(context: &'a Context, caption: &'a dyn Caption, enabled: bool) -> Self {
        Self { context, area: look::top_row(context), caption, enabled, indent: 0 }
    }

    /// The cells that a row needs for all of a caption and a value of these lengths.
    pub(crate) fn needed_columns(caption: i32, value: i32) -> i32 {
        let gap = i32::from(value > 0);
        let focus_marks = 2;
        caption + gap + value + focus_marks
    }

    /// The cells that caption and value share.
    pub(crate) fn columns(&self) -> i32 {
        let inside = look::inside(self.context, self.area);
        (self.context.columns_in(inside.width()) - self.indent).max(0)
    }

    /// The last `columns` of them.
    pub(crate) fn last(&self, columns: i32) -> Rect {
        let inside = look::inside(self.context, self.area);
        let width = columns * self.context.cell_width();
        Rect::new(inside.right() - width, inside.top(), width, inside.height())
    }

    /// The cells for a value of `length` characters that may be cut. It stays whole while the
    /// caption can still show. Failing that, the caption gets up to a third of the row.
    pub(crate) fn columns_for_words(&self, length: i32) -> i32 {
        let columns = self.columns();
        let beside = |most: i32| match self.caption_columns().min(most) {
            0 => columns,
            caption => columns - caption - 1,
        };
        if length <= beside(LEAST_CAPTION) {
            return length;
        }
        let share = beside((columns / 3).max(LEAST_CAPTION));
        share.max(LEAST_CAPTION).min(length).min(columns)
    }

    /// The characters of the caption that do not fit beside a value of `value_columns`.
    pub(crate) fn caption_excess(&self, value_columns: i32) -> i32 {
        match self.beside(value_columns) {
            ..=0 => 0,
            columns => (self.caption_columns() - columns).max(0),
        }
    }

    /// Paints the caption beside a value of `value_columns`, moved left by `shift` cells.
    pub(crate) fn paint_caption(&self, canvas: &mut Canvas<'_>, value_columns: i32, shift: i32) {
        let (context, columns) = (self.context, self.beside(value_columns));
        let Point { x, y } = self.last(self.columns()).top_left();
        if columns <= 0 && self.caption_columns() > 0 {
            // A number is never cut, so it may leave only the cell before it.
            return canvas.cut_mark(self.last(value_columns + 1).top_left());
        }
        let room = Rect::new(x, y, columns * context.cell_width(), self.area.height());
        ticker::shifted(context, canvas, room, shift, |canvas, room| {
            let (open, close) = if self.enabled { ("", "") } else { ("(", ")") };
            let mut pen = Pen::new(context, canvas, room);
            pen.put(open);
            self.caption.write(context, &mut pen);
            pen.put(close);
        });
    }

    fn caption_columns(&self) -> i32 {
        let parentheses = if self.enabled { 0 } else { 2 };
        self.caption.columns(self.context) + parentheses
    }

    fn beside(&self, value_columns: i32) -> i32 {
        let gap = i32::from(value_columns > 0);
        self.columns() - value_columns - gap
    }
}
