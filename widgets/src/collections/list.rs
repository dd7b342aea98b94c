use core::fmt::{self, Write};

use t6963c_ui_core::{Canvas, Context, Rect, Widget};

use super::rows::{Content, Rows, rows_methods};
use crate::parts::pen::Pen;

/// Rows that come from your own data. Only those that show are asked for, so the length costs nothing.
///
/// Up and Down move the selection by a row, and Left and Right by a screenful. Enter or a tap sends
/// the action. In [`Page::visit`](t6963c_ui_core::Page::visit), add [`rows`](Self::rows).
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::of(List::new("picked"), |list, tree| {
///     tree.add(&mut list.rows(70_000, |row, out| write!(out, "Sample {row}")));
/// });
/// simulator.page_mut().select(69_999);
/// simulator.assert_text("Sample 69999");
/// assert_eq!(simulator.press(Key::Enter), Some("picked"));
/// ```
#[derive(Clone, Debug)]
pub struct List<A> {
    rows: Rows,
    action: A,
}

impl<A: Copy> List<A> {
    /// A list that sends `action` when a row is chosen.
    pub const fn new(action: A) -> Self {
        Self { rows: Rows::NEW, action }
    }

    /// Shows a scroll bar while there are more rows than fit. A tap on it scrolls by a screenful.
    #[must_use]
    pub const fn scroll_bar(mut self) -> Self {
        self.rows.set_scroll_bar();
        self
    }

    /// Scrolls the text of the selected row if it is too long, while the list has the focus.
    #[must_use]
    pub const fn marquee(mut self) -> Self {
        self.rows.set_marquee();
        self
    }

    /// The list as a widget with `len` rows, each of which `write` writes.
    pub fn rows<'a>(
        &'a mut self,
        len: usize,
        write: impl Fn(usize, &mut dyn Write) -> fmt::Result + 'a,
    ) -> impl Widget<A> + 'a {
        self.rows.bind(len, Lines(write), self.action)
    }

    rows_methods!();
}

/// A row that fails to format shows what it had written.
struct Lines<F>(F);

impl<F: Fn(usize, &mut dyn Write) -> fmt::Result> Content for Lines<F> {
    fn paint(&self, row: usize, context: &Context, canvas: &mut Canvas<'_>, room: Rect) {
        let _ = self.0(row, &mut Pen::new(context, canvas, room));
    }

    fn measure(&self, row: usize, ruler: &mut dyn Write) {
        let _ = self.0(row, ruler);
    }
}
