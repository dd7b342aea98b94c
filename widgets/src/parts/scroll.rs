//! Rows that scroll.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{CELL_HEIGHT, Canvas, Context, Key, Rect};

use super::scale::share;

const LEAST_THUMB: i32 = 4;

/// Which rows show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct View {
    pub(crate) len: usize,
    pub(crate) top: usize,
    /// The rows that fit.
    pub(crate) rows: usize,
}

impl View {
    pub(crate) const EMPTY: Self = Self { len: 0, top: 0, rows: 0 };

    pub(crate) fn overflows(self) -> bool {
        self.len > self.rows
    }

    pub(crate) fn last_top(self) -> usize {
        self.len.saturating_sub(self.screenful())
    }

    /// Keys must get on even where no row fits.
    fn screenful(self) -> usize {
        self.rows.max(1)
    }

    pub(crate) fn shows(self, row: usize) -> bool {
        row < self.len && row.checked_sub(self.top).is_some_and(|line| line < self.rows)
    }

    pub(crate) fn nearest_shown(self, row: usize) -> usize {
        row.max(self.top).min(self.top.saturating_add(self.screenful() - 1))
    }

    /// Scrolls by a screenful, down if `direction` is positive.
    pub(crate) fn page(&mut self, direction: i32) {
        self.scroll_by(direction as isize * self.screenful() as isize);
    }

    /// Scrolls by a screenful, so that the thumb of `bar` moves towards a tap.
    pub(crate) fn page_towards(&mut self, bar: Rect, at: Point) {
        let thumb = self.thumb(bar);
        self.page(if at.y < thumb.top() + thumb.height() / 2 { -1 } else { 1 });
    }

    fn scroll_by(&mut self, rows: isize) {
        self.top = self.top.saturating_add_signed(rows).min(self.last_top());
    }

    /// Scrolls no further than it must to show `row`.
    pub(crate) fn reveal(&mut self, row: usize) {
        let highest_top = row.saturating_sub(self.screenful() - 1);
        self.top = self.top.max(highest_top).min(row).min(self.last_top());
    }

    /// The step that `key` makes: one row, or with the sideways keys a screenful.
    pub(crate) fn step(self, key: Key) -> Option<isize> {
        let page = key
            .sideways()
            .filter(|_| self.overflows())
            .map(|step| step as isize * self.screenful() as isize);
        key.travel().map(|step| step as isize).or(page)
    }

    /// Scrolls rows that have no selection. Returns whether they moved.
    pub(crate) fn scroll(&mut self, key: Key, context: &Context) -> bool {
        let key = match key {
            Key::Tap(at) if 2 * at.y < context.area().bottom() => Key::Left,
            Key::Tap(_) => Key::Right,
            key => key,
        };
        let before = self.top;
        self.scroll_by(self.step(key).unwrap_or(0));
        self.top != before
    }

    /// The row under a tap, where the rows fill `area`.
    pub(crate) fn row_at(self, area: Rect, at: Point) -> Option<usize> {
        let line = usize::try_from(at.y - area.top()).ok()? / CELL_HEIGHT as usize;
        self.top.checked_add(line).filter(|&row| self.shows(row))
    }

    /// The dots of `row`, which are none unless it shows.
    pub(crate) fn rect(&self, area: Rect, row: usize) -> Rect {
        match row.checked_sub(self.top).filter(|&line| line < self.rows) {
            Some(line) => Rect::new(
                area.left(),
                area.top() + line as i32 * CELL_HEIGHT,
                area.width(),
                CELL_HEIGHT,
            ),
            None => Rect::EMPTY,
        }
    }

    /// The rows that are being repainted, with their dots.
    pub(crate) fn visible(
        self,
        area: Rect,
        canvas: &Canvas<'_>,
    ) -> impl Iterator<Item = (usize, Rect)> + use<> {
        let visible = canvas.visible();
        let row_at = |y: i32| {
            let line = (y - area.top()).max(0) as usize / CELL_HEIGHT as usize;
            self.top.saturating_add(line.min(self.rows)).min(self.len)
        };
        let rows = row_at(visible.top())..row_at(visible.bottom() + CELL_HEIGHT - 1);
        rows.map(move |row| (row, self.rect(area, row)))
    }

    /// The place of the scroll bar in `area`: its last whole cell and any dots beyond. It is empty
    /// unless the rows overflow.
    pub(crate) fn bar(self, context: &Context, area: Rect) -> Rect {
        let rows = self.left_of_bar(context, area);
        Rect::new(rows.right(), area.top(), area.width() - rows.width(), area.height())
    }

    /// What the scroll bar leaves of `area`.
    pub(crate) fn left_of_bar(self, context: &Context, area: Rect) -> Rect {
        if !self.overflows() {
            return area;
        }
        let width = (context.columns_in(area.width()) - 1) * context.cell_width();
        Rect::new(area.left(), area.top(), width, area.height())
    }

    /// Draws a scroll bar in `area` if the rows overflow, and returns what is left.
    /// A bold one marks the focus, where no row does.
    pub(crate) fn beside_bar(
        self,
        context: &Context,
        canvas: &mut Canvas<'_>,
        area: Rect,
        bold: bool,
    ) -> Rect {
        let rows = self.left_of_bar(context, area);
        if self.overflows() {
            let bar = Rect::new(rows.right(), area.top(), context.cell_width(), area.height());
            self.paint_bar(canvas, bar, bold);
        }
        rows
    }

    pub(crate) fn paint_bar(self, canvas: &mut Canvas<'_>, area: Rect, bold: bool) {
        let x = area.left() + area.width() / 2;
        for y in (area.top()..area.bottom()).step_by(2) {
            canvas.dot(Point::new(x, y));
        }
        let (thumb, reach) = (self.thumb(area), if bold { 2 } else { 1 });
        canvas.fill(Rect::new(x - reach, thumb.top(), 2 * reach + 1, thumb.height()));
    }

    /// The part of `bar` that stands for the rows that show.
    fn thumb(self, bar: Rect) -> Rect {
        let height = if self.overflows() {
            share(self.rows, self.len, bar.height()).max(LEAST_THUMB)
        } else {
            bar.height()
        };
        let top = bar.top() + share(self.top, self.last_top(), bar.height() - height);
        Rect::new(bar.left(), top, bar.width(), height)
    }
}
