use core::fmt;

use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use crate::parts::scroll::View;
use crate::parts::span::{Changes, Span};
use crate::parts::text::Text;
use crate::parts::{look, pen, wrap};

/// Text that wraps at its words. When it is too long, it takes the focus and scrolls. With
/// `height(Content)`, it is as high as its lines.
///
/// The text given to `new` or to [`set_literal`](Self::set_literal) may have any length, and so may
/// its translation. [`set`](Self::set) and `write!` copy up to `N` bytes of UTF-8, in which a
/// Cyrillic or accented letter takes two.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let help: Paragraph = Paragraph::new("Connect the sense leads before you switch the output on.");
/// Simulator::widget(help).assert_text("switch the output on.");
/// ```
#[derive(Clone, Debug)]
pub struct Paragraph<const N: usize = 128> {
    flow: Flow,
    text: Text<N>,
}

impl<const N: usize> Paragraph<N> {
    /// A paragraph with this text. `\n` or `\r\n` begins a new line, which keeps its indent.
    pub const fn new(text: &'static str) -> Self {
        Self { flow: Flow::new(), text: Text::Literal(text) }
    }

    /// Replaces the text with a copy of up to `N` bytes.
    pub fn set(&mut self, text: &str) {
        // A long literal that is set again stays whole.
        if text != self.text.as_str() {
            self.replace(Text::copy_of(text));
        }
    }

    /// Replaces the text with one of any length, which is not copied.
    pub fn set_literal(&mut self, text: &'static str) {
        self.replace(Text::Literal(text));
    }

    /// Lets `write!` replace the text. That cannot fail, so there is no result.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        self.replace(Text::formatted(arguments));
    }

    focus_methods!(flow.node);

    fn replace(&mut self, text: Text<N>) {
        self.flow.change_text(self.text.as_str(), text.as_str());
        self.text = text;
    }
}

impl<A, const N: usize> Widget<A> for Paragraph<N> {
    fn node(&mut self) -> &mut Node {
        &mut self.flow.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        self.flow.measure(context.translate(self.text.as_str()), axis, context)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.flow.update(self.text.as_str(), context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.flow.paint(context.translate(self.text.as_str()), self.text.is_cut(), context, canvas);
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        if !self.flow.view.scroll(key, context) {
            return Reply::Ignored;
        }
        self.flow.node.change();
        Reply::Used
    }
}

/// A paragraph without its text, so that the code is the same for every capacity.
#[derive(Clone, Debug)]
struct Flow {
    node: Node,
    view: View,
    shown: View,
    /// What the text is wrapped to.
    columns: i32,
    /// The lines that it has without a scroll bar beside it.
    wanted_rows: i32,
    changes: Changes,
    changed_rows: Span,
}

impl Flow {
    const fn new() -> Self {
        Self {
            node: Node::new(),
            view: View::EMPTY,
            shown: View::EMPTY,
            columns: 0,
            wanted_rows: 1,
            changes: Changes::NONE,
            changed_rows: Span::NONE,
        }
    }

    /// Notes which cells differ, while both texts are at hand.
    fn change_text(&mut self, old: &str, new: &str) {
        if old == new {
            return;
        }
        self.node.change();
        let shown_lines = |text| wrap::lines(text, self.columns).skip(self.shown.top);
        let (mut old, mut new) = (shown_lines(old), shown_lines(new));
        let mut columns = Span::NONE;
        for row in 0..self.shown.rows as i32 {
            let differing =
                old.next().unwrap_or_default().difference(new.next().unwrap_or_default());
            if !differing.is_empty() {
                columns.add(differing);
                self.changed_rows.add(row..row + 1);
            }
        }
        self.changes.note(columns.range());
    }

    fn measure(&self, text: &str, axis: Axis, context: &Context) -> Extent {
        let cells = match axis {
            Axis::Horizontal => wrap::lines(text, i32::MAX).map(wrap::Line::columns).max(),
            Axis::Vertical => Some(self.wanted_rows),
        };
        let cells = cells.unwrap_or(0);
        look::growing(context, axis, cells, cells)
    }

    fn update(&mut self, source: &str, context: &Context, damage: &mut Damage<'_>) {
        let text = context.translate(source);
        self.wrap(text, context);
        self.node.set_focusable(self.view.overflows() && self.view.rows > 0);

        let old = core::mem::replace(&mut self.shown, self.view);
        let rows = core::mem::replace(&mut self.changed_rows, Span::NONE).range();
        let columns = self.changes.take(source, text);
        let has_moved = old.top != self.view.top || old.overflows() != self.view.overflows();
        if has_moved || columns == Span::ALL {
            return damage.all();
        }
        let rows = context.cells(0, rows.start, self.columns, rows.end - rows.start);
        damage.add(columns.dots(context, rows));
        if old != self.view && self.view.overflows() {
            damage.add(look::last_column(context));
        }
    }

    fn wrap(&mut self, text: &str, context: &Context) {
        let lines = |columns| if columns > 0 { wrap::lines(text, columns).count() } else { 0 };
        self.columns = context.columns();
        self.view.rows = context.rows() as usize;
        self.view.len = lines(self.columns);
        self.wanted_rows = self.view.len.min(i16::MAX as usize) as i32;
        if self.view.overflows() {
            // The scroll bar takes a column.
            self.columns -= 1;
            self.view.len = lines(self.columns.max(1));
        }
        self.view.top = self.view.top.min(self.view.last_top());
    }

    fn paint(&self, text: &str, is_cut: bool, context: &Context, canvas: &mut Canvas<'_>) {
        let area = self.shown.beside_bar(context, canvas, context.area(), context.has_focus());
        let mut rows = self.shown.visible(area, canvas).peekable();
        let Some(&(first, _)) = rows.peek() else { return };
        for ((row, rect), line) in rows.zip(wrap::lines(text, self.columns).skip(first)) {
            let written = line.paint(context, canvas, rect, Align::Start);
            if is_cut && row + 1 == self.shown.len {
                pen::mark_cut(context, canvas, written);
            }
        }
    }
}
