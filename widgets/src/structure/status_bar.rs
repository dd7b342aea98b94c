use core::fmt;

use t6963c_ui_core::{Align, Axis, Canvas, Context, Extent, Node, Rect, Widget};

use crate::parts::look;
use crate::parts::text::{Text, count};

/// A title bar with a text at its left, middle and right, each of up to `N` bytes.
/// Where room is short, the middle one goes first, and then the left one is cut.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut status: StatusBar = StatusBar::new("BENCH SUPPLY");
/// status.set(Align::End, format_args!("{} °C", 41));
/// Simulator::widget(status).assert_text("41 °C");
/// ```
#[derive(Clone)]
pub struct StatusBar<const N: usize = 16> {
    node: Node,
    texts: [Text<N>; 3],
}

impl<const N: usize> StatusBar<N> {
    /// A status bar with `title` at its left.
    pub const fn new(title: &'static str) -> Self {
        Self {
            node: Node::new(),
            texts: [Text::Literal(title), Text::Literal(""), Text::Literal("")],
        }
    }

    /// Replaces one of the texts with a string, a number or `format_args!`.
    pub fn set(&mut self, place: Align, text: impl fmt::Display) {
        if self.texts[place as usize].format(format_args!("{text}")).is_some() {
            self.node.change();
        }
    }
}

impl<A, const N: usize> Widget<A> for StatusBar<N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::wide(context, axis, 16, 1)
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        paint(self.texts.each_ref().map(Text::as_str), context, canvas);
    }
}

fn paint([left, middle, right]: [&str; 3], context: &Context, canvas: &mut Canvas<'_>) {
    let (row, cell) = (look::top_row(context), context.cell_width());
    let room = look::inside(context, row);
    look::title(context, canvas, row, |canvas| {
        let right = look::caption(context, canvas, room, right, Align::End);
        let end = right.left() - if right.is_empty() { 0 } else { cell };
        let left = look::caption(
            context,
            canvas,
            Rect::new(room.left(), 0, end - room.left(), room.height()),
            left,
            Align::Start,
        );
        let x = room.left() + Align::Center.offset(context.columns() - 2 - count(middle)) * cell;
        if x > left.right() && x + count(middle) * cell <= end {
            look::caption(context, canvas, room, middle, Align::Center);
        }
    });
}
