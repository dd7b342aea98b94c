use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use crate::parts::look;
use crate::parts::pen::Pen;
use crate::parts::scroll::Selection;
use crate::parts::text::count;

/// One of several options, each in its own row. Enter or a tap selects one, and sends the action.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(RadioGroup::new((), &["DC volts", "AC volts", "Ohms"]));
/// simulator.keys("down enter");
/// simulator.assert_text("● AC volts");
/// ```
#[derive(Clone)]
pub struct RadioGroup<A> {
    node: Node,
    action: A,
    options: &'static [&'static str],
    cursor: Selection,
    selected: usize,
    shown: usize,
}

impl<A> RadioGroup<A> {
    /// A group with the first option selected.
    pub const fn new(action: A, options: &'static [&'static str]) -> Self {
        let (mut node, mut cursor) = (Node::new(), Selection::NEW);
        node.set_focusable(!options.is_empty());
        cursor.view.len = options.len();
        Self { node, action, options, cursor, selected: 0, shown: 0 }
    }

    /// The index of the selected option.
    pub const fn selected(&self) -> usize {
        self.selected
    }

    /// Selects an option, or the last if there is no such option, without sending the action.
    pub fn select(&mut self, option: usize) {
        self.node.set(&mut self.selected, option.min(self.options.len().saturating_sub(1)));
    }

    focus_methods!(node);
}

impl<A: Copy> Widget<A> for RadioGroup<A> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::cells(
            context,
            axis,
            self.options.iter().map(|option| count(option) + 4).max().unwrap_or(0),
            self.options.len() as i32,
        )
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.cursor.update(context.area(), damage);
        if self.shown != self.selected {
            damage.add(
                self.cursor
                    .view
                    .rect(context.area(), core::mem::replace(&mut self.shown, self.selected)),
            );
            damage.add(self.cursor.view.rect(context.area(), self.selected));
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let area = self.cursor.view.beside_bar(context, canvas, context.area(), false);
        for (row, rect) in self.cursor.view.visible(area, canvas) {
            let mut pen = Pen::new(context, canvas, look::inside(context, rect));
            pen.put(if row == self.selected { "● " } else { "○ " });
            pen.put(self.options.get(row).map_or("", |option| option));
            if row == self.cursor.row && context.has_focus() {
                look::focus(context, canvas, rect);
            }
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        self.node.change();
        let reply = self.cursor.handle(key, context.area(), self.action);
        if let Reply::Action(_) = reply {
            self.selected = self.cursor.row;
        }
        reply
    }
}
