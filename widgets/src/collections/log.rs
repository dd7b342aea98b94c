use core::fmt::{self, Write};

use heapless::Deque;
use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use crate::parts::scroll::View;
use crate::parts::text::Text;
use crate::parts::{look, pen};

/// The last `LINES` lines of messages. It follows the newest, unless the operator has scrolled back.
///
/// Each line holds `N` bytes of UTF-8, in which a Cyrillic or accented letter takes two. A literal
/// given to `write!` may have any length, and so may a translation.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut log: Log<32> = Log::new();
/// log.push("Output on");
/// write!(log, "Limit {} mA", 500);
/// Simulator::widget(log).assert_text("Output on\nLimit 500 mA");
/// ```
#[derive(Clone, Debug)]
pub struct Log<const LINES: usize, const N: usize = 40> {
    node: Node,
    lines: Deque<Text<N>, LINES>,
    /// How many lines have gone. With it, each line has a number that it keeps.
    gone: usize,
    view: View,
    follows: bool,
    shown: Shown,
}

/// What the panel shows.
#[derive(Clone, Copy, Debug)]
struct Shown {
    view: View,
    /// The number of the top line.
    first: usize,
    /// No line that shows is longer.
    columns: usize,
}

impl<const LINES: usize, const N: usize> Log<LINES, N> {
    /// An empty log.
    pub const fn new() -> Self {
        Self {
            node: Node::new(),
            lines: Deque::new(),
            gone: 0,
            view: View::EMPTY,
            follows: true,
            shown: Shown { view: View::EMPTY, first: 0, columns: 0 },
        }
    }

    /// Adds a line, or several that `\n` or `\r\n` parts. If the log is full, the oldest go.
    pub fn push(&mut self, line: &str) {
        Message::begin(self).push(line);
    }

    /// Lets `write!` or `writeln!` add a line. That cannot fail, so there is no result.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        match arguments.as_str() {
            Some(literal @ "") => self.add(Text::Literal(literal)),
            Some(literal) => literal.lines().for_each(|line| self.add(Text::Literal(line))),
            // If a value fails to format itself, what it wrote so far stays.
            None => _ = Message::begin(self).write_fmt(arguments),
        }
    }

    /// Removes all lines.
    pub fn clear(&mut self) {
        self.gone = self.gone.wrapping_add(self.lines.len());
        self.lines.clear();
        self.follows = true;
        self.node.change();
    }

    focus_methods!(node);

    fn add(&mut self, line: Text<N>) {
        if self.lines.is_full() {
            self.lines.pop_front();
            self.gone = self.gone.wrapping_add(1);
            self.view.top = self.view.top.saturating_sub(1);
        }
        if self.lines.push_back(line).is_ok() {
            self.node.change();
        }
    }

    fn fit_view_to_lines(&mut self) {
        self.view.len = self.lines.len();
        self.follows |= self.view.top >= self.view.last_top();
        if self.follows {
            self.view.top = self.view.last_top();
        }
    }
}

impl<const LINES: usize, const N: usize> Default for Log<LINES, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<A, const LINES: usize, const N: usize> Widget<A> for Log<LINES, N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::growing(context, axis, 16, 4)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.view.rows = context.rows() as usize;
        self.fit_view_to_lines();
        self.node.set_focusable(self.view.overflows() && self.view.rows > 0);

        let View { top, rows, .. } = self.view;
        let lines = (top..top + rows).filter_map(|row| self.lines.get(row));
        // A text has no more characters than bytes, and those need no counting.
        let columns = lines.map(|line| context.translate(line.as_str()).len()).max().unwrap_or(0);
        let shown = Shown { view: self.view, first: self.gone.wrapping_add(top), columns };
        self.shown.damage_for(&shown, context, damage);
        self.shown = shown;
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let area = self.view.beside_bar(context, canvas, context.area(), context.has_focus());
        let columns = context.columns_in(area.width()) as usize;
        for (row, rect) in self.view.visible(area, canvas) {
            let Some(line) = self.lines.get(row) else { return };
            let text = context.translate(line.as_str());
            if text.len() <= columns && !line.is_cut() {
                // It fits for sure. Counting would cost a full screen of lines 5,000 instructions.
                canvas.text(rect.top_left(), text);
                continue;
            }
            let written = pen::line(context, canvas, rect, text, Align::Start);
            if line.is_cut() {
                pen::mark_cut(context, canvas, written);
            }
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        if !self.view.scroll(key, context) {
            return Reply::Ignored;
        }
        // The end that counts is the one that the operator sees, whatever has been added since.
        self.follows = self.view.top >= self.view.last_top();
        self.node.change();
        Reply::Used
    }
}

impl Shown {
    fn rows(&self) -> i32 {
        self.view.len.min(self.view.rows) as i32
    }

    /// Damages what differs in `new`.
    fn damage_for(&self, new: &Self, context: &Context, damage: &mut Damage<'_>) {
        if self.view.overflows() != new.view.overflows() {
            return damage.all();
        }
        if self.view != new.view && new.view.overflows() {
            damage.add(look::last_column(context));
        }
        let kept = if self.first == new.first { self.rows() } else { 0 };
        let columns = self.columns.max(new.columns).min(u8::MAX.into()) as i32;
        damage.add(context.cells(0, kept, columns, self.rows().max(new.rows()) - kept));
    }
}

/// Copies one message into a log, line by line.
struct Message<'a, const LINES: usize, const N: usize> {
    log: &'a mut Log<LINES, N>,
    /// A line has ended. The next begins only if more text comes.
    ended_line: bool,
}

impl<'a, const LINES: usize, const N: usize> Message<'a, LINES, N> {
    fn begin(log: &'a mut Log<LINES, N>) -> Self {
        log.add(Text::copy_of(""));
        Self { log, ended_line: false }
    }

    fn push(&mut self, text: &str) {
        for piece in text.split_inclusive('\n') {
            if self.ended_line {
                self.log.add(Text::copy_of(""));
            }
            if let Some(line) = self.log.lines.back_mut() {
                line.push_str(piece.trim_end_matches(['\r', '\n']));
            }
            self.ended_line = piece.ends_with('\n');
        }
    }
}

impl<const LINES: usize, const N: usize> Write for Message<'_, LINES, N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}
