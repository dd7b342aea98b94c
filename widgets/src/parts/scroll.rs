//! Rows that scroll.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{CELL_HEIGHT, Canvas, Context, Damage, Key, Rect, Reply};

use super::scale::share;

/// Which rows show.
#[derive(Clone, Copy, PartialEq, Eq)]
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
        self.len.saturating_sub(self.rows.max(1))
    }

    /// Scrolls no further than it must to show `row`.
    pub(crate) fn reveal(&mut self, row: usize) {
        self.top =
            self.top.clamp(row.saturating_sub(self.rows.max(1) - 1), row).min(self.last_top());
    }

    /// The step that `key` makes: one row, or with the sideways keys a screenful.
    pub(crate) fn step(self, key: Key) -> Option<isize> {
        let page = key
            .sideways()
            .filter(|_| self.overflows())
            .map(|step| step as isize * self.rows.max(1) as isize);
        key.travel().map(|step| step as isize).or(page)
    }

    /// Scrolls rows that have no selection. Returns whether they moved.
    pub(crate) fn scroll(&mut self, key: Key, context: &Context) -> bool {
        let key = match key {
            Key::Tap(at) if 2 * at.y < context.area().bottom() => Key::Left,
            Key::Tap(_) => Key::Right,
            key => key,
        };
        let top = self.top.saturating_add_signed(self.step(key).unwrap_or(0)).min(self.last_top());
        core::mem::replace(&mut self.top, top) != top
    }

    /// The row under a tap, where the rows fill `area`.
    pub(crate) fn row_at(self, area: Rect, at: Point) -> Option<usize> {
        let line =
            usize::try_from((at.y - area.top()) >> 3).ok().filter(|&line| line < self.rows)?;
        Some(self.top + line).filter(|&row| row < self.len)
    }

    /// The dots of `row`, which are none unless it shows.
    #[inline(never)]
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
        let line = |y: i32| {
            (((y - area.top()) >> 3).max(0) as usize)
                .min(self.rows)
                .saturating_add(self.top)
                .min(self.len)
        };
        (line(visible.top())..line(visible.bottom() + 7))
            .map(move |row| (row, self.rect(area, row)))
    }

    /// Draws a scroll bar in the last cells of `area` if the rows overflow. Returns what is left.
    /// A bold one marks the focus, where no row does.
    pub(crate) fn beside_bar(
        self,
        context: &Context,
        canvas: &mut Canvas<'_>,
        area: Rect,
        bold: bool,
    ) -> Rect {
        if !self.overflows() {
            return area;
        }
        let width = (context.columns_in(area.width()) - 1) * context.cell_width();
        self.paint_bar(
            canvas,
            Rect::new(area.left() + width, area.top(), context.cell_width(), area.height()),
            bold,
        );
        Rect::new(area.left(), area.top(), width, area.height())
    }

    pub(crate) fn paint_bar(self, canvas: &mut Canvas<'_>, area: Rect, bold: bool) {
        let (x, height) = (area.left() + area.width() / 2, area.height());
        let thumb =
            if self.overflows() { share(self.rows, self.len, height).max(4) } else { height };
        let thumb_top = area.top() + share(self.top, self.last_top(), height - thumb);
        (area.top()..area.bottom()).step_by(2).for_each(|y| canvas.dot(Point::new(x, y)));
        canvas.fill(Rect::new(x - 1 - i32::from(bold), thumb_top, 3 + 2 * i32::from(bold), thumb));
    }
}

/// Rows of which one is selected.
#[derive(Clone)]
pub(crate) struct Selection {
    pub(crate) view: View,
    pub(crate) row: usize,
    /// What the panel shows.
    shown: (View, usize),
}

impl Selection {
    pub(crate) const NEW: Self = Self { view: View::EMPTY, row: 0, shown: (View::EMPTY, 0) };

    /// Moves the selection among rows that fill `area`. Enter or a tap answers with `action`.
    pub(crate) fn handle<A>(&mut self, key: Key, area: Rect, action: A) -> Reply<A> {
        let (row, reply) = match (key, self.view.step(key)) {
            (Key::Tap(at), _) => (self.view.row_at(area, at), Reply::Action(action)),
            (Key::Enter, _) => (Some(self.row), Reply::Action(action)),
            (_, step) => {
                let last = self.view.len.saturating_sub(1);
                (
                    step.map(|step| self.row.saturating_add_signed(step).min(last))
                        .filter(|&row| row != self.row),
                    Reply::Used,
                )
            }
        };
        let Some(row) = row.filter(|&row| row < self.view.len) else { return Reply::Ignored };
        self.row = row;
        reply
    }

    /// Scrolls the selection into `area`, and damages the rows that look different for it.
    pub(crate) fn update(&mut self, area: Rect, damage: &mut Damage<'_>) {
        self.view.rows = (area.height() / CELL_HEIGHT) as usize;
        self.row = self.row.min(self.view.len.saturating_sub(1));
        self.view.reveal(self.row);
        let (view, row) = core::mem::replace(&mut self.shown, (self.view, self.row));
        if view != self.view {
            damage.all();
        } else if row != self.row {
            damage.add(view.rect(area, row));
            damage.add(view.rect(area, self.row));
        }
    }
}
