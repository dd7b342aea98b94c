//! The box of a dialog, alarm or toast.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Damage, Rect};

use super::buttons::Buttons;
use super::message::Message;
use crate::parts::text::count;
use crate::parts::wrap::{self, Line};
use crate::parts::{look, pen};

/// A box wraps its message at this width, even where the screen has more.
const WIDEST_TEXT: i32 = 28;
/// The cells at each side of the message: the border, and a margin.
const SIDE: i32 = 2;
/// The rows of the top and bottom borders.
const BORDERS: i32 = 2;
/// A screen with this many rows can spare an empty one under a title.
const ROOMY_ROWS: i32 = 12;

pub(super) struct Popup<'a> {
    title: &'a str,
    message: &'a str,
    /// Whether the message lost its end to its capacity.
    is_cut: bool,
    button_columns: i32,
    button_rows: i32,
}

impl<'a> Popup<'a> {
    /// A box with no buttons, in the page's language.
    pub(super) fn new<const N: usize>(
        title: &'a str,
        message: &'a Message<N>,
        context: &Context,
    ) -> Self {
        Self {
            title: context.translate(title),
            message: context.translate(message.as_str()),
            is_cut: message.is_cut(),
            button_columns: 0,
            button_rows: 0,
        }
    }

    pub(super) fn with_room_for<A>(self, buttons: &Buttons<'_, A>) -> Self {
        Self { button_columns: buttons.columns(), button_rows: buttons.rows(), ..self }
    }

    fn lines(&self, context: &Context) -> impl Iterator<Item = Line<'a>> {
        wrap::lines(self.message, (context.columns() - 2 * SIDE).min(WIDEST_TEXT))
    }

    /// The empty rows under the title.
    fn headroom(&self, context: &Context) -> i32 {
        i32::from(!self.title.is_empty() && context.rows() >= ROOMY_ROWS)
    }

    /// The rows that are not free for the message.
    fn fixed_rows(&self, context: &Context) -> i32 {
        BORDERS + self.headroom(context) + self.button_rows
    }

    /// Its dots, where it stands down the screen as `align` says.
    pub(super) fn rect(&self, align: Align, context: &Context) -> Rect {
        let mut widest = count(self.title);
        let mut lines = 0;
        for line in self.lines(context) {
            widest = widest.max(line.columns());
            lines += 1;
        }
        // Buttons may stand in the margin, and have an empty row above them if there is room.
        let columns = (widest + 2 * SIDE).max(self.button_columns + 2).min(context.columns());
        let above_buttons = i32::from(self.button_rows > 0);
        let rows = (self.fixed_rows(context) + lines + above_buttons).min(context.rows());
        let column = Align::Center.offset(context.columns() - columns);
        context.cells_to_edge(column, align.offset(context.rows() - rows), columns, rows)
    }

    /// Paints all but the buttons, and returns the cells of the title.
    pub(super) fn paint(&self, rect: Rect, context: &Context, canvas: &mut Canvas<'_>) -> Rect {
        let title = look::popup(context, canvas, rect, self.title);
        let text = rect.inset(SIDE * context.cell_width(), 0);
        let mut y = rect.top() + self.headroom(context) * CELL_HEIGHT;
        let rows = rect.height() / CELL_HEIGHT - self.fixed_rows(context);

        let mut lines = self.lines(context);
        let mut written = Rect::EMPTY;
        for line in lines.by_ref().take(rows.max(0) as usize) {
            y += CELL_HEIGHT;
            let row = Rect::new(text.left(), y, text.width(), CELL_HEIGHT);
            written = line.paint(context, canvas, row, Align::Center);
        }
        if lines.next().is_some() {
            canvas.cut_mark(Point::new(text.right(), y));
        } else if self.is_cut {
            pen::mark_cut(context, canvas, written);
        }
        title
    }
}

/// Notes that a box has moved to `rect`, and damages where it was and where it is.
pub(super) fn moved(shown: &mut Rect, rect: Rect, damage: &mut Damage<'_>) {
    damage.add(core::mem::replace(shown, rect));
    damage.add(rect);
}
