//! What lists and tables share.

use core::fmt::Write;
use core::ops::Range;

use t6963c_ui_core::{
    Axis, CELL_HEIGHT, Canvas, Context, Damage, Extent, Key, Node, Rect, Reply, Widget,
};

use crate::parts::look;
use crate::parts::pen::Ruler;
use crate::parts::reply::with_action;
use crate::parts::scroll::View;
use crate::parts::selection::Selection;
use crate::parts::ticker::{self, Ticker};

/// The size that it asks for: it cannot know how wide its rows are, and no panel has more of them.
const COLUMNS: i32 = 16;
const MOST_ROWS: usize = 32;

/// What the rows show.
pub(super) trait Content {
    fn paint(&self, row: usize, context: &Context, canvas: &mut Canvas<'_>, room: Rect);

    /// Paints any header, above rows that are `width` dots wide.
    fn paint_header(&self, _: &Context, _: &mut Canvas<'_>, _width: i32) {}

    /// Writes the text of a row that can scroll.
    fn measure(&self, _row: usize, _ruler: &mut dyn Write) {}
}

/// The code of a selected row that scrolls.
#[derive(Debug)]
struct Marquee {
    update: fn(&mut Rows, &dyn Content, &Context, &mut Damage<'_>),
    paint: fn(&Rows, &dyn Content, &Context, &mut Canvas<'_>, Rect),
}

/// The code of a scroll bar.
#[derive(Debug)]
struct Bar {
    paint: fn(View, &Context, &mut Canvas<'_>, Rect, bool) -> Rect,
    handle: fn(&mut Selection, Key, Rect, &Context, &mut Node) -> Reply<()>,
}

/// A list or table without its action and data, so that the code is the same for all.
#[derive(Clone, Debug)]
pub(super) struct Rows {
    pub(super) node: Node,
    pub(super) selection: Selection,
    pub(super) has_header: bool,
    pub(super) enabled: bool,
    /// The rows whose data has changed.
    stale: Range<usize>,
    /// These two are pointers, so that firmware links their code only if it asks for them.
    bar: Option<&'static Bar>,
    marquee: Option<&'static Marquee>,
    ticker: Ticker,
}

impl Rows {
    pub(super) const NEW: Self = Self {
        node: Node::focusable(),
        selection: Selection::NEW,
        has_header: false,
        enabled: true,
        stale: 0..0,
        bar: None,
        marquee: None,
        ticker: Ticker::NEW,
    };

    pub(super) const fn set_scroll_bar(&mut self) {
        self.bar = Some(&Bar { paint: View::beside_bar, handle: Selection::handle_with_bar });
    }

    pub(super) const fn set_marquee(&mut self) {
        self.marquee =
            Some(&Marquee { update: Self::scroll_text, paint: Self::paint_scrolled_text });
    }

    pub(super) fn selected(&self) -> Option<usize> {
        Some(self.selection.row).filter(|&row| row < self.selection.view.len)
    }

    pub(super) fn select(&mut self, row: usize) {
        let before = core::mem::replace(&mut self.selection.row, row);
        let last = self.selection.view.len.saturating_sub(1);
        if row.min(last) != before {
            self.node.change_meaning();
        } else if row != before {
            self.node.change();
        }
    }

    pub(super) fn redraw(&mut self, rows: Range<usize>) {
        self.stale = if self.stale.is_empty() {
            rows
        } else {
            self.stale.start.min(rows.start)..self.stale.end.max(rows.end)
        };
        self.node.change();
    }

    pub(super) const fn reload(&mut self) {
        self.selection.repaint();
        self.ticker.rewind();
        self.node.change_meaning();
    }

    pub(super) const fn set_enabled(&mut self, enabled: bool) {
        if self.enabled != enabled {
            self.enabled = enabled;
            self.reload();
        }
    }

    pub(super) fn bind<A, C>(&mut self, len: usize, content: C, action: A) -> Bound<'_, A, C> {
        if len != self.selection.view.len {
            self.resize(len);
        }
        self.node.set_focusable(len > 0 && self.enabled);
        Bound { rows: self, content, action }
    }

    fn resize(&mut self, len: usize) {
        let before = core::mem::replace(&mut self.selection.view.len, len);
        let grows_out_of_sight = len > before && !self.selection.view.shows(before);
        if grows_out_of_sight && self.selection.row < before {
            self.node.change();
        } else {
            self.node.change_meaning();
        }
    }

    /// The area below the header.
    fn body(&self, context: &Context) -> Rect {
        let top = if self.has_header { CELL_HEIGHT } else { 0 };
        Rect::new(0, top, context.area().width(), context.area().height() - top)
    }

    fn update(&mut self, content: &dyn Content, context: &Context, damage: &mut Damage<'_>) {
        if self.selection.has_moved() {
            self.ticker.rewind();
        }
        let body = self.body(context);
        self.selection.update(body, damage);
        let (stale, view) = (core::mem::take(&mut self.stale), self.selection.view);
        for row in (stale.start.max(view.top)..stale.end).take_while(|&row| view.shows(row)) {
            damage.add(view.rect(body, row));
        }
        if let Some(marquee) = self.marquee {
            (marquee.update)(self, content, context, damage);
        }
    }

    fn scroll_text(&mut self, content: &dyn Content, context: &Context, damage: &mut Damage<'_>) {
        let Selection { view, row, .. } = self.selection;
        let body = self.body(context);
        let area = if self.bar.is_some() { view.left_of_bar(context, body) } else { body };
        let room = look::inside(context, view.rect(area, row));
        let mut length = Ruler(0);
        if context.has_focus() && self.selection.is_in_view() {
            content.measure(row, &mut length);
        }
        if self.ticker.update(length.0 - context.columns_in(room.width()), context, damage) {
            damage.add(room);
        }
    }

    fn paint_scrolled_text(
        &self,
        content: &dyn Content,
        context: &Context,
        canvas: &mut Canvas<'_>,
        room: Rect,
    ) {
        ticker::shifted(context, canvas, room, self.ticker.shift(), |canvas, room| {
            content.paint(self.selection.row, context, canvas, room);
        });
    }

    fn paint(&self, content: &dyn Content, context: &Context, canvas: &mut Canvas<'_>) {
        let view = self.selection.view;
        let mut body = self.body(context);
        if let Some(bar) = self.bar {
            body = (bar.paint)(view, context, canvas, body, false);
        }
        content.paint_header(context, canvas, body.width());
        for (row, rect) in view.visible(body, canvas) {
            let room = look::inside(context, rect);
            let is_selected = row == self.selection.row && self.enabled;
            match self.marquee.filter(|_| is_selected) {
                Some(marquee) => (marquee.paint)(self, content, context, canvas, room),
                None => content.paint(row, context, canvas, room),
            }
            if is_selected && context.has_focus() {
                look::focus(context, canvas, rect);
            } else if is_selected {
                look::selection(context, canvas, rect);
            }
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<()> {
        let body = self.body(context);
        match self.bar {
            Some(bar) => (bar.handle)(&mut self.selection, key, body, context, &mut self.node),
            None => self.selection.handle(key, body, &mut self.node),
        }
    }
}

/// Rows with their data, for one pass over the tree.
pub(super) struct Bound<'a, A, C> {
    rows: &'a mut Rows,
    content: C,
    action: A,
}

impl<A: Copy, C: Content> Widget<A> for Bound<'_, A, C> {
    fn node(&mut self) -> &mut Node {
        &mut self.rows.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        let rows = self.rows.selection.view.len.min(MOST_ROWS) as i32;
        look::growing(context, axis, COLUMNS, rows + i32::from(self.rows.has_header))
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.rows.update(&self.content, context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.rows.paint(&self.content, context, canvas);
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        with_action(self.rows.handle(key, context), self.action)
    }
}

/// The methods of a struct with the field `rows`.
macro_rules! rows_methods {
    () => {
        /// Begins with this row selected, or the last if there is no such row.
        #[must_use]
        pub const fn initial(mut self, row: usize) -> Self {
            self.rows.selection.row = row;
            self
        }

        /// Begins disabled.
        #[must_use]
        pub const fn disabled(mut self) -> Self {
            self.rows.enabled = false;
            self
        }

        /// The selected row, as of the length that it last had. `None` if that was zero.
        pub fn selected(&self) -> Option<usize> {
            self.rows.selected()
        }

        /// Selects a row, or the last if there is no such row, and scrolls to it.
        pub fn select(&mut self, row: usize) {
            self.rows.select(row);
        }

        /// Tells that these rows show other values. A new length needs no call.
        pub fn redraw(&mut self, rows: core::ops::Range<usize>) {
            self.rows.redraw(rows);
        }

        /// Tells that the rows stand for other things, as after sorting or opening another folder.
        /// None can be chosen until the operator has been shown them.
        pub fn reload(&mut self) {
            self.rows.reload();
        }

        /// Whether it can be worked.
        pub const fn is_enabled(&self) -> bool {
            self.rows.enabled
        }

        /// Sets whether it can be worked. One that cannot takes no focus, and marks no row.
        pub fn set_enabled(&mut self, enabled: bool) {
            self.rows.set_enabled(enabled);
        }

        focus_methods!(rows.node);
    };
}
pub(super) use rows_methods;
