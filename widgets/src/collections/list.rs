use core::fmt::{self, Write};
use core::ops::Range;

use t6963c_ui_core::{
    Axis, CELL_HEIGHT, Canvas, Context, Damage, Extent, Key, Node, Rect, Reply, Widget,
};

use crate::parts::look;
use crate::parts::pen::Pen;
use crate::parts::scroll::Selection;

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
#[derive(Clone)]
pub struct List<A> {
    pub(super) state: Rows,
    pub(super) action: A,
}

impl<A: Copy> List<A> {
    /// A list that sends `action` when a row is chosen.
    pub const fn new(action: A) -> Self {
        let state = Rows {
            node: Node::focusable(),
            selection: Selection::NEW,
            scroll_bar: false,
            header_rows: 0,
            stale: 0..0,
        };
        Self { state, action }
    }

    /// Shows a scroll bar while there are more rows than fit.
    pub const fn scroll_bar(mut self) -> Self {
        self.state.scroll_bar = true;
        self
    }

    /// The list as a widget with `len` rows, each of which `write` writes.
    pub fn rows<'a>(
        &'a mut self,
        len: usize,
        write: impl Fn(usize, &mut dyn Write) -> fmt::Result + 'a,
    ) -> impl Widget<A> + 'a {
        self.bind(len, move |context: &Context, canvas: &mut Canvas<'_>, row, rect| {
            // A row that fails to format shows what it had written.
            let _ = row.map(|row| write(row, &mut Pen::new(context, canvas, rect)));
        })
    }

    /// The selected row, as of the length that the list last had. `None` if that was zero.
    pub fn selected(&self) -> Option<usize> {
        Some(self.state.selection.row).filter(|&row| row < self.state.selection.view.len)
    }

    /// Selects a row, or the last if there is no such row, and scrolls to it.
    pub fn select(&mut self, row: usize) {
        self.state.node.set(&mut self.state.selection.row, row);
    }

    /// Tells that the data of these rows has changed. A new length needs no call.
    pub fn redraw(&mut self, rows: Range<usize>) {
        let stale = &mut self.state.stale;
        *stale = if stale.end == 0 {
            rows
        } else {
            stale.start.min(rows.start)..stale.end.max(rows.end)
        };
        self.state.node.change();
    }

    focus_methods!(state.node);

    /// `paint` draws a row, or with `None` the header, in the room that it is given.
    pub(super) fn bind<P>(&mut self, len: usize, paint: P) -> Bound<'_, A, P>
    where
        P: Fn(&Context, &mut Canvas<'_>, Option<usize>, Rect),
    {
        self.state.node.set(&mut self.state.selection.view.len, len);
        self.state.node.set_focusable(len > 0);
        Bound { list: self, paint }
    }
}

type PaintRow<'a> = &'a dyn Fn(&Context, &mut Canvas<'_>, Option<usize>, Rect);

/// A list without its action and data, so that the code is the same for all.
#[derive(Clone)]
pub(super) struct Rows {
    pub(super) node: Node,
    selection: Selection,
    scroll_bar: bool,
    pub(super) header_rows: u8,
    stale: Range<usize>,
}

impl Rows {
    fn body(&self, context: &Context) -> Rect {
        let top = i32::from(self.header_rows) * CELL_HEIGHT;
        Rect::new(0, top, context.area().width(), context.area().height() - top)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let body = self.body(context);
        self.selection.update(body, damage);
        let (stale, view) = (core::mem::take(&mut self.stale), self.selection.view);
        (stale.start.max(view.top)..stale.end.min(view.top.saturating_add(view.rows)))
            .for_each(|row| damage.add(view.rect(body, row)));
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>, paint: PaintRow<'_>) {
        let (view, mut body) = (self.selection.view, self.body(context));
        if self.scroll_bar {
            body = view.beside_bar(context, canvas, body, false);
        }
        if self.header_rows > 0 {
            let room = look::inside(context, Rect::new(0, 0, body.width(), CELL_HEIGHT));
            look::title(context, canvas, look::top_row(context), |canvas| {
                paint(context, canvas, None, room)
            });
        }
        for (row, rect) in view.visible(body, canvas) {
            paint(context, canvas, Some(row), look::inside(context, rect));
            if row == self.selection.row && context.has_focus() {
                look::focus(context, canvas, rect);
            } else if row == self.selection.row {
                canvas.text(rect.top_left(), "·");
            }
        }
    }
}

pub(super) struct Bound<'a, A, P> {
    list: &'a mut List<A>,
    paint: P,
}

impl<A: Copy, P: Fn(&Context, &mut Canvas<'_>, Option<usize>, Rect)> Widget<A> for Bound<'_, A, P> {
    fn node(&mut self) -> &mut Node {
        &mut self.list.state.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        let state = &self.list.state;
        look::growing(
            context,
            axis,
            16,
            state.selection.view.len.min(32) as i32 + i32::from(state.header_rows),
        )
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.list.state.update(context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.list.state.paint(context, canvas, &self.paint);
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let (body, state) = (self.list.state.body(context), &mut self.list.state);
        state.node.change();
        state.selection.handle(key, body, self.list.action)
    }
}
