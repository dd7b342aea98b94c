use core::fmt;

use super::flags::Flags;
use super::node::Node;
use crate::geometry::{Grid, Pitch, Rect, near};
use crate::language::Language;
use crate::theme::Theme;
use crate::time::Millis;

/// What a widget knows of its surroundings.
pub struct Context {
    across: Pitch,
    theme: &'static Theme,
    language: &'static Language,
    now: Millis,
    area: Rect,
    flags: Flags,
}

// Widgets call the methods marked `inline(never)` so often that copies would cost 400 bytes of flash.
impl Context {
    pub(super) fn new(
        grid: &Grid,
        theme: &'static Theme,
        language: &'static Language,
        now: Millis,
    ) -> Self {
        Self { across: grid.across, theme, language, now, area: Rect::EMPTY, flags: Flags::NONE }
    }

    /// Turns to the widget that has `node`.
    pub(super) fn enter(&mut self, node: &Node) {
        self.area = Rect::from_near_edges(0, 0, node.area.width(), node.area.height());
        self.flags = node.flags;
    }

    /// Keeps the widget from marking its focus while a modal widget takes the keys.
    pub(super) fn hide_focus_behind_modal(&mut self) {
        if self.flags.any(Flags::BEHIND_MODAL) {
            self.flags.remove(Flags::FOCUSED);
        }
    }

    pub(super) fn set_now(&mut self, now: Millis) {
        self.now = now;
    }

    /// The widget's area in its own coordinates: the top left dot is (0, 0).
    pub fn area(&self) -> Rect {
        self.area
    }

    /// The width of a cell, in dots.
    pub fn cell_width(&self) -> i32 {
        self.across.dots()
    }

    /// Whole cells in a width of `dots`. Quicker than dividing.
    #[inline(never)]
    pub fn columns_in(&self, dots: i32) -> i32 {
        self.across.cells_in(dots.clamp(0, i16::MAX.into()))
    }

    /// Whole cells across the widget.
    pub fn columns(&self) -> i32 {
        self.across.cells_in(self.area.right())
    }

    /// Whole cells down the widget.
    pub fn rows(&self) -> i32 {
        Pitch::DOWN.cells_in(self.area.bottom())
    }

    /// The dots of a rectangle that is given in cells.
    #[inline(never)]
    pub fn cells(&self, column: i32, row: i32, columns: i32, rows: i32) -> Rect {
        let dots = |cells: i32, pitch: Pitch| near(cells) * pitch.dots();
        let (across, down) = (self.across, Pitch::DOWN);
        Rect::new(dots(column, across), dots(row, down), dots(columns, across), dots(rows, down))
    }

    /// Like [`cells`](Self::cells), for a bar or box: if it ends with the widget's last whole cell,
    /// it also takes the cell beyond, which the edge of the panel cuts.
    pub fn cells_to_edge(&self, column: i32, row: i32, columns: i32, rows: i32) -> Rect {
        let whole = self.cells(column, row, columns, rows);
        let rest = self.area.right() - whole.right();
        let cut_cell = if rest < self.cell_width() { rest } else { 0 };
        Rect::new(whole.left(), whole.top(), whole.width() + cut_cell, whole.height())
    }

    /// The page's theme.
    pub fn theme(&self) -> &'static Theme {
        self.theme
    }

    /// `text` in the page's language.
    pub fn translate<'a>(&self, text: &'a str) -> &'a str {
        self.language.translate(text)
    }

    /// The decimal mark of the page's language.
    pub fn decimal_mark(&self) -> char {
        self.language.decimal_mark()
    }

    /// The page's language.
    pub fn language(&self) -> &'static Language {
        self.language
    }

    /// The time of the latest update. In `handle`, that of the key, if it came with one.
    pub fn now(&self) -> Millis {
        self.now
    }

    /// In [`Widget::update`](crate::Widget::update): whether the area, focus, theme or language
    /// may be new. The whole widget is then damaged already.
    pub fn is_fresh(&self) -> bool {
        self.flags.any(Flags::FRESH)
    }

    /// Whether the widget has the focus. In `paint`, it has none while a dialog takes the keys.
    pub fn has_focus(&self) -> bool {
        self.flags.has_focus()
    }

    /// In [`Widget::handle`](crate::Widget::handle): whether the glass shows the widget in its
    /// present place, and as it has been since the last [`Node::change_meaning`].
    pub fn is_seen(&self) -> bool {
        self.flags.stage().is_seen()
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Context")
            .field("area", &self.area)
            .field("now", &self.now)
            .field("has_focus", &self.has_focus())
            .finish_non_exhaustive()
    }
}
