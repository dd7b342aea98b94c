use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use super::field::{Caption, Row};
use crate::parts::look;
use crate::parts::pen::Pen;
use crate::parts::reply::with_action;
use crate::parts::selection::Selection;

/// One of several options, each in its own row. Enter or a tap selects one, and sends the action.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(RadioGroup::new((), &["DC volts", "AC volts", "Ohms"]));
/// simulator.keys("down enter");
/// simulator.assert_text("● AC volts");
/// ```
#[derive(Clone, Debug)]
pub struct RadioGroup<A> {
    node: Node,
    action: A,
    options: &'static [&'static str],
    cursor: Selection,
    selected: usize,
    /// The option that the panel shows as selected.
    shown: usize,
    enabled: bool,
}

impl<A> RadioGroup<A> {
    /// A group with the first option selected.
    pub const fn new(action: A, options: &'static [&'static str]) -> Self {
        let mut node = Node::new();
        node.set_focusable(!options.is_empty());
        let mut cursor = Selection::NEW;
        cursor.view.len = options.len();
        Self { node, action, options, cursor, selected: 0, shown: 0, enabled: true }
    }

    /// Begins with this option, or the last if there is no such option.
    #[must_use]
    pub const fn initial(mut self, option: usize) -> Self {
        self.selected = self.nearest(option);
        self.cursor.row = self.selected;
        self
    }

    /// Begins disabled.
    #[must_use]
    pub const fn disabled(mut self) -> Self {
        self.set_enabled(false);
        self
    }

    /// The index of the selected option.
    pub const fn selected(&self) -> usize {
        self.selected
    }

    /// Selects an option, or the last if there is no such option, without sending the action.
    pub fn select(&mut self, option: usize) {
        let option = self.nearest(option);
        self.node.set(&mut self.selected, option);
    }

    /// Whether it can be worked.
    pub const fn is_enabled(&self) -> bool {
        self.enabled
    }

    /// Sets whether it can be worked. One that cannot has its options in parentheses.
    pub const fn set_enabled(&mut self, enabled: bool) {
        if self.enabled != enabled {
            self.enabled = enabled;
            self.node.set_focusable(enabled && !self.options.is_empty());
            self.node.change_meaning();
            self.cursor.repaint();
        }
    }

    focus_methods!(node);

    const fn nearest(&self, option: usize) -> usize {
        if option < self.options.len() { option } else { self.options.len().saturating_sub(1) }
    }
}

impl<A: Copy> Widget<A> for RadioGroup<A> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        let columns =
            self.options.iter().map(|option| Row::needed_columns(option.columns(context), 1));
        look::cells(context, axis, columns.max().unwrap_or(0), self.options.len() as i32)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.cursor.update(context.area(), damage);
        if self.shown != self.selected {
            damage.add(self.cursor.view.rect(context.area(), self.shown));
            damage.add(self.cursor.view.rect(context.area(), self.selected));
            self.shown = self.selected;
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let area = self.cursor.view.beside_bar(context, canvas, context.area(), false);
        for (row, rect) in self.cursor.view.visible(area, canvas) {
            // Without the focus, the cells for its marks are free for the parentheses.
            let (room, open, close) =
                if self.enabled { (look::inside(context, rect), "", "") } else { (rect, "(", ")") };
            let mut pen = Pen::new(context, canvas, room);
            pen.put(open);
            pen.put(if row == self.selected { "● " } else { "○ " });
            pen.put(self.options.get(row).map_or("", |option| context.translate(option)));
            pen.put(close);
            if row == self.cursor.row && context.has_focus() {
                look::focus(context, canvas, rect);
            }
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let reply = self.cursor.handle_with_bar(key, context.area(), context, &mut self.node);
        if reply == Reply::Action(()) {
            self.selected = self.cursor.row;
        }
        with_action(reply, self.action)
    }
}
