use core::fmt::{self, Write};
use core::ops::Range;

use t6963c_ui_core::{Align, Canvas, Context, Rect, Widget};

use super::List;
use crate::parts::look;
use crate::parts::pen::{self, Pen, Ruler};

/// A column of a [`Table`].
#[derive(Clone, Copy, Debug)]
pub struct Column {
    title: &'static str,
    /// Zero for a share of the spare cells.
    cells: u8,
    align: Align,
}

impl Column {
    /// A column of words that takes its share of the spare width. What does not fit ends in `…`.
    pub const fn text(title: &'static str) -> Self {
        Self { title, cells: 0, align: Align::Start }
    }

    /// A right-aligned column of this many cells. What does not fit shows as `#`, not fewer digits.
    pub const fn number(title: &'static str, cells: u8) -> Self {
        Self { title, cells, align: Align::End }
    }

    /// Gives it a fixed width.
    pub const fn cells(mut self, cells: u8) -> Self {
        self.cells = cells;
        self
    }
}

/// A [`List`] with columns and a header. In [`Page::visit`](t6963c_ui_core::Page::visit), add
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
#[derive(Clone)]
pub struct Table<A> {
    list: List<A>,
    columns: &'static [Column],
}

type WriteCell<'a> = &'a dyn Fn(usize, usize, &mut dyn Write) -> fmt::Result;

impl<A: Copy> Table<A> {
    /// A table that sends `action` when a row is chosen.
    pub const fn new(action: A, columns: &'static [Column]) -> Self {
        let mut list = List::new(action).scroll_bar();
        list.state.header_rows = 1;
        Self { list, columns }
    }

    /// The table as a widget with `len` rows. `write` takes a row and a column, and writes that place.
    pub fn rows<'a>(
        &'a mut self,
        len: usize,
        write: impl Fn(usize, usize, &mut dyn Write) -> fmt::Result + 'a,
    ) -> impl Widget<A> + 'a {
        let columns = self.columns;
        self.list.bind(len, move |context: &Context, canvas: &mut Canvas<'_>, row, room| {
            paint_row(columns, row, &write, context, canvas, room);
        })
    }

    /// The selected row, as of the length that the table last had. `None` if that was zero.
    pub fn selected(&self) -> Option<usize> {
        self.list.selected()
    }

    /// Selects a row, or the last if there is no such row, and scrolls to it.
    pub fn select(&mut self, row: usize) {
        self.list.select(row);
    }

    /// Tells that the data of these rows has changed. A new length needs no call.
    pub fn redraw(&mut self, rows: Range<usize>) {
        self.list.redraw(rows);
    }

    focus_methods!(list.state.node);
}

fn paint_row(
    columns: &[Column],
    row: Option<usize>,
    write: WriteCell<'_>,
    context: &Context,
    canvas: &mut Canvas<'_>,
    room: Rect,
) {
    let (cell, total) = (context.cell_width(), context.columns_in(room.width()));
    let fixed = columns
        .iter()
        .fold(-1, |cells: i32, column| cells.saturating_add(i32::from(column.cells) + 1));
    let growing = columns.iter().filter(|column| column.cells == 0).count() as i32;
    let (share, mut x) = ((total - fixed).max(0).checked_div(growing).unwrap_or(0), room.left());
    for (index, column) in columns.iter().enumerate() {
        let cells = if column.cells == 0 { share } else { column.cells.into() };
        let place = Rect::new(x, room.top(), cells * cell, room.height()).intersection(room);
        x = place.right() + cell;
        let Some(row) = row else {
            look::caption(context, canvas, place, column.title, column.align);
            continue;
        };
        // A place that fails to format shows what it had written.
        let mut length = Ruler(0);
        let _ = write(row, index, &mut length);
        if column.align == Align::End && length.0 > context.columns_in(place.width()) {
            pen::line(context, canvas, place, "#", Align::End);
            continue;
        }
        let mut pen = Pen::new(context, canvas, place);
        pen.align(column.align, length.0);
        let _ = write(row, index, &mut pen);
    }
}
