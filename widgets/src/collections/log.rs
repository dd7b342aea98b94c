use core::fmt;

use heapless::Deque;
use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use crate::parts::scroll::View;
use crate::parts::text::Text;
use crate::parts::{look, pen};

/// The last `LINES` messages, each of up to `N` bytes. It follows the newest, unless the operator
/// has scrolled back.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut log: Log<32> = Log::new();
/// log.push("Output on");
/// write!(log, "Limit {} mA", 500);
/// Simulator::widget(log).assert_text("Output on\nLimit 500 mA");
/// ```
#[derive(Clone)]
pub struct Log<const LINES: usize, const N: usize = 40> {
    node: Node,
    lines: Deque<Text<N>, LINES>,
    view: View,
    follows: bool,
}

impl<const LINES: usize, const N: usize> Log<LINES, N> {
    /// An empty log.
    pub const fn new() -> Self {
        Self { node: Node::new(), lines: Deque::new(), view: View::EMPTY, follows: true }
    }

    /// Adds a line. If the log is full, the oldest goes.
    pub fn push(&mut self, line: &str) {
        self.add(|text| text.set(line));
    }

    /// Lets `write!` add a line. That cannot fail, so there is no result.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        self.add(|text| text.format(arguments));
    }

    /// Removes all lines.
    pub fn clear(&mut self) {
        self.lines.clear();
        self.node.change();
    }

    focus_methods!(node);

    fn add<T>(&mut self, fill: impl FnOnce(&mut Text<N>) -> T) {
        if self.lines.is_full() {
            self.lines.pop_front();
            self.view.top = self.view.top.saturating_sub(1);
        }
        if let (Ok(()), Some(line)) =
            (self.lines.push_back(Text::Literal("")), self.lines.back_mut())
        {
            fill(line);
        }
        self.node.change();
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
        (self.view.len, self.view.rows) = (self.lines.len(), context.rows() as usize);
        self.follows |= self.view.top >= self.view.last_top();
        if self.follows {
            self.view.top = self.view.last_top();
        }
        self.node.set_focusable(self.view.overflows());
        damage.all();
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let area = self.view.beside_bar(context, canvas, context.area(), context.has_focus());
        for (row, rect) in self.view.visible(area, canvas) {
            pen::line(
                context,
                canvas,
                rect,
                self.lines.get(row).map_or("", Text::as_str),
                Align::Start,
            );
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        if !self.view.scroll(key, context) {
            return Reply::Ignored;
        }
        self.follows = false;
        self.node.change();
        Reply::Used
    }
}
