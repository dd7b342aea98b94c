use core::fmt::{self, Write};

use t6963c_ui_core::{Align, CELL_HEIGHT, Canvas, Context, Rect, Widget};

use super::rows::{Content, Rows, rows_methods};
use crate::parts::look;
use crate::parts::pen::{self, Pen, Ruler};

/// A column of a [`Table`].
#[derive(Clone, Copy, Debug)]
pub struct Column {
    title: &'static str,
    /// Zero for a share of the spare cells.
    cells: u8,
    is_number: bool,
}

impl Column {
    /// A column of words that takes its share of the spare width. What does not fit ends in `…`.
    pub const fn text(title: &'static str) -> Self {
        Self { title, cells: 0, is_number: false }
    }

    /// A right-aligned column of this many cells. What does not fit shows as `#`, not fewer digits.
    /// A `.` in it shows as the decimal mark of the page's language.
    pub const fn number(title: &'static str, cells: u8) -> Self {
        Self { title, cells, is_number: true }
    }

    /// Gives it a fixed width.
    #[must_use]
    pub const fn cells(mut self, cells: u8) -> Self {
        self.cells = cells;
        self
    }

    fn align(&self) -> Align {
        if self.is_number { Align::End } else { Align::Start }
    }

    /// A place that fails to format shows what it had written.
    fn paint(
        &self,
        write: &dyn Fn(&mut dyn Write) -> fmt::Result,
        context: &Context,
        canvas: &mut Canvas<'_>,
        place: Rect,
    ) {
        if !self.is_number {
            let _ = write(&mut Pen::new(context, canvas, place));
            return;
        }
        let mut length = Ruler(0);
        let _ = write(&mut length);
        if length.0 > context.columns_in(place.width()) {
            pen::line(context, canvas, place, "#", Align::End);
            return;
        }
        let mut pen = Pen::new(context, canvas, place);
        pen.align(Align::End, length.0);
        let _ = write(&mut WithMark(pen, context.decimal_mark()));
    }
}

/// A [`List`](crate::List) with columns and a header. In [`Page::visit`](t6963c_ui_core::Page::visit), add
/// [`rows`](Self::rows).
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// const COLUMNS: &[Column] = &[Column::text("Channel").cells(8), Column::number("mV", 5)];
/// let mut simulator = Simulator::of(Table::new((), COLUMNS), |table, tree| {
///     tree.add(&mut table.rows(4, |row, column, out| match column {
///         0 => write!(out, "CH{}", row + 1),
///         _ => write!(out, "{}", 1250 * row),
///     }));
/// });
/// simulator.assert_text("CH3       2500");
/// ```
#[derive(Clone, Debug)]
pub struct Table<A> {
    rows: Rows,
    action: A,
    columns: &'static [Column],
}

impl<A: Copy> Table<A> {
    /// A table that sends `action` when a row is chosen.
    pub const fn new(action: A, columns: &'static [Column]) -> Self {
        let mut rows = Rows::NEW;
        rows.set_scroll_bar();
        rows.has_header = true;
        Self { rows, action, columns }
    }

    /// The table as a widget with `len` rows. `write` takes a row and a column, and writes that place.
    pub fn rows<'a>(
        &'a mut self,
        len: usize,
        write: impl Fn(usize, usize, &mut dyn Write) -> fmt::Result + 'a,
    ) -> impl Widget<A> + 'a {
        self.rows.bind(len, Places { columns: self.columns, write }, self.action)
    }

    rows_methods!();
}

struct Places<F> {
    columns: &'static [Column],
    write: F,
}

impl<F: Fn(usize, usize, &mut dyn Write) -> fmt::Result> Content for Places<F> {
    fn paint(&self, row: usize, context: &Context, canvas: &mut Canvas<'_>, room: Rect) {
        for (index, (column, place)) in lay_out(self.columns, context, room).enumerate() {
            column.paint(&|out| (self.write)(row, index, out), context, canvas, place);
        }
    }

    fn paint_header(&self, context: &Context, canvas: &mut Canvas<'_>, width: i32) {
        let room = look::inside(context, Rect::new(0, 0, width, CELL_HEIGHT));
        look::title(context, canvas, look::top_row(context), |canvas| {
            for (column, place) in lay_out(self.columns, context, room) {
                let title = context.translate(column.title);
                look::caption(context, canvas, place, title, column.align());
            }
        });
    }
}

/// Each column with its place in a row, a cell apart.
fn lay_out(
    columns: &'static [Column],
    context: &Context,
    room: Rect,
) -> impl Iterator<Item = (&'static Column, Rect)> + use<> {
    let gaps = columns.len() as i32 - 1;
    let fixed = columns.iter().fold(gaps, |sum, column| sum.saturating_add(column.cells.into()));
    let growing = columns.iter().filter(|column| column.cells == 0).count() as i32;
    let spare = (context.columns_in(room.width()) - fixed).max(0);
    let share = spare.checked_div(growing).unwrap_or(0);

    let cell = context.cell_width();
    let mut x = room.left();
    columns.iter().map(move |column| {
        let cells = if column.cells == 0 { share } else { column.cells.into() };
        let place = Rect::new(x, room.top(), cells * cell, room.height()).intersection(room);
        x = place.right() + cell;
        (column, place)
    })
}

/// Writes a number with the decimal mark of the page's language.
struct WithMark<W>(W, char);

impl<W: Write> Write for WithMark<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let Self(out, mark) = self;
        text.chars().try_for_each(|it| out.write_char(if it == '.' { *mark } else { it }))
    }
}
