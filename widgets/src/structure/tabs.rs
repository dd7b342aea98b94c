use t6963c_ui_core::{Align, Axis, Canvas, Context, Extent, Key, Node, Rect, Reply, Widget};

use crate::parts::text::count;
use crate::parts::{look, pen};

/// A row of tabs. The page adds the widgets of the [`selected`](Self::selected) one.
///
/// Left, Right and taps select a tab, and Enter goes round to the next.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let page: (Tabs, [Label; 2]) = (Tabs::new(&["Run", "Setup"]), [Label::new("Running"), Label::new("Settings")]);
/// let mut simulator = Simulator::of(page, |(tabs, labels), tree: &mut Tree| {
///     tree.add(tabs);
///     tree.add(&mut labels[tabs.selected()]);
/// });
/// simulator.press(Key::Right);
/// simulator.assert_text("Settings");
/// ```
#[derive(Clone)]
pub struct Tabs {
    node: Node,
    titles: &'static [&'static str],
    selected: usize,
}

impl Tabs {
    /// Tabs with these titles, the first selected.
    pub const fn new(titles: &'static [&'static str]) -> Self {
        Self { node: Node::focusable(), titles, selected: 0 }
    }

    /// The index of the selected tab.
    pub const fn selected(&self) -> usize {
        self.selected
    }

    /// Selects a tab, or the last if there is no such tab.
    pub fn select(&mut self, tab: usize) {
        self.node.set(&mut self.selected, tab.min(self.titles.len().saturating_sub(1)));
    }

    focus_methods!(node);

    /// Each tab that shows, with its dots. Tabs drop off the left until the selected one fits.
    fn places(&self, context: &Context) -> impl Iterator<Item = (usize, &'static str, Rect)> {
        let mut needed = 0;
        let fitting = self.titles.iter().take(self.selected + 1).rev().take_while(|title| {
            needed += count(title) + 2;
            needed <= context.columns()
        });
        let (first, row, mut column) = (
            self.selected + 1 - fitting.count().max(1),
            context.cells(0, 0, context.columns(), 1),
            0,
        );
        self.titles.iter().enumerate().skip(first).map_while(move |(index, &title)| {
            let place = context.cells(column, 0, count(title) + 2, 1).intersection(row);
            column += count(title) + 2;
            (!place.is_empty()).then_some((index, title, place))
        })
    }
}

impl<A> Widget<A> for Tabs {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::wide(
            context,
            axis,
            self.titles.iter().fold(0, |cells: i32, title| cells.saturating_add(count(title) + 2)),
            1,
        )
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        for (index, title, place) in self.places(context) {
            pen::line(context, canvas, look::inside(context, place), title, Align::Start);
            if index == self.selected {
                if context.has_focus() {
                    look::pointers(context, canvas, place);
                }
                canvas.invert(place);
            }
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let tab = match key {
            Key::Enter => (self.selected + 1).checked_rem(self.titles.len()),
            Key::Tap(at) => {
                self.places(context).find(|(.., place)| place.contains(at)).map(|(index, ..)| index)
            }
            _ => key.sideways().map(|step| self.selected.saturating_add_signed(step as isize)),
        };
        let Some(tab) = tab else { return Reply::Ignored };
        self.select(tab);
        Reply::Used
    }
}
