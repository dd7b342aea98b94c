//! The box of a dialog, alarm or toast.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, Canvas, Context, Damage, Rect};

use crate::parts::text::{CUT_MARK, count};
use crate::parts::{look, pen};

/// A box wraps its message at this width, even where the screen has more.
const WIDEST_TEXT: i32 = 28;

pub(super) struct Popup<'a> {
    pub(super) title: &'a str,
    pub(super) message: &'a str,
    /// The cells that a row of buttons needs, or 0.
    pub(super) buttons: i32,
    /// Where it stands down the screen.
    pub(super) align: Align,
}

impl Popup<'_> {
    /// The lines of the message. embedded-text would add 12 KB to every firmware with a dialog.
    fn lines(&self, columns: i32) -> impl Iterator<Item = &str> {
        let mut rest = self.message;
        core::iter::from_fn(move || {
            let mut end = rest.len();
            for (column, (at, character)) in (0..).zip(rest.char_indices()) {
                if character == '\n' || column >= columns.max(1) {
                    let at_word =
                        rest.get(..at)?.rfind(' ').filter(|_| !matches!(character, ' ' | '\n'));
                    end = at_word.unwrap_or(at);
                    break;
                }
            }
            let (line, after) = rest.split_at_checked(end).filter(|_| !rest.is_empty())?;
            rest = after.strip_prefix([' ', '\n']).unwrap_or(after);
            Some(line)
        })
    }

    /// The cells across that the message is wrapped to, inside the border and a margin.
    fn wrap(context: &Context) -> i32 {
        (context.columns() - 4).min(WIDEST_TEXT)
    }

    /// The empty rows under the title, on a screen that can spare one.
    fn headroom(&self, context: &Context) -> i32 {
        i32::from(!self.title.is_empty() && context.rows() >= 12)
    }

    pub(super) fn rect(&self, context: &Context) -> Rect {
        let (widest, lines) = self
            .lines(Self::wrap(context))
            .fold((0, 0), |(widest, lines), line| (count(line).max(widest), lines + 1));
        let columns =
            (widest.max(count(self.title)).max(self.buttons - 2) + 4).min(context.columns());
        let rows = (lines + 2 + self.headroom(context) + if self.buttons > 0 { 2 } else { 0 })
            .min(context.rows());
        let (column, row) = (
            Align::Center.offset(context.columns() - columns),
            self.align.offset(context.rows() - rows),
        );
        let rect = context.cells(column, row, columns, rows);
        // A box of the full width also covers a cell that the panel's edge cuts.
        let width =
            if columns == context.columns() { context.area().width() } else { rect.width() };
        Rect::new(rect.left(), rect.top(), width, rect.height())
    }

    /// The row of the buttons, in a box that has `rect`.
    pub(super) fn button_row(&self, rect: Rect, context: &Context) -> Rect {
        let columns = self.buttons.min(context.columns_in(rect.width()) - 2);
        let left = context.columns_in(rect.left())
            + Align::Center.offset(context.columns_in(rect.width()) - columns);
        context.cells(left, rect.bottom() / 8 - 2, columns, 1)
    }

    /// Paints all but the buttons, and returns the cells of the title.
    pub(super) fn paint(&self, rect: Rect, context: &Context, canvas: &mut Canvas<'_>) -> Rect {
        canvas.erase(rect);
        look::border(context, canvas, rect);
        let text = rect.inset(2 * context.cell_width(), 0);
        let row = |row: i32| {
            Rect::new(
                text.left(),
                rect.top() + 8 * (row + if row > 0 { self.headroom(context) } else { 0 }),
                text.width(),
                8,
            )
        };
        let room = rect.height() / 8 - 2 - self.headroom(context) - i32::from(self.buttons > 0);
        for (index, line) in (1..=room + 1).zip(self.lines(Self::wrap(context))) {
            if index <= room {
                pen::line(context, canvas, row(index), line, Align::Center);
            } else if room > 0 {
                canvas.character(Point::new(text.right(), row(room).top()), CUT_MARK);
            }
        }
        look::caption(context, canvas, row(0), self.title, Align::Center)
    }
}

/// Notes that a box now has `rect`, and damages where it was and where it is.
pub(super) fn moved(shown: &mut Rect, rect: Rect, damage: &mut Damage<'_>) {
    damage.add(core::mem::replace(shown, rect));
    damage.add(rect);
}
