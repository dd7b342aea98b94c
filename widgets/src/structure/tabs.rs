use t6963c_ui_core::{
    Align, Axis, Canvas, Context, Damage, Extent, Key, Node, Rect, Reply, Widget,
};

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
#[derive(Clone, Debug)]
pub struct Tabs {
    node: Node,
    titles: &'static [&'static str],
    selected: usize,
    /// The tab that the panel shows as selected, and the one at its left edge.
    shown: usize,
    first: usize,
}

impl Tabs {
    /// Tabs with these titles, the first selected.
    pub const fn new(titles: &'static [&'static str]) -> Self {
        Self { node: Node::focusable(), titles, selected: 0, shown: 0, first: 0 }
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

    /// The tab to begin with. Tabs drop off the left until the selected one fits.
    fn first_for_selected(&self, context: &Context) -> usize {
        let mut needed = 0;
        let back_from_selected = self.titles.iter().take(self.selected + 1).rev();
        let fitting = back_from_selected.take_while(|title| {
            needed += columns(title, context);
            needed <= context.columns()
        });
        self.selected + 1 - fitting.count().max(1)
    }

    /// Each tab that shows, with its dots.
    fn places(&self, context: &Context) -> impl Iterator<Item = (usize, Rect)> {
        let mut column = 0;
        self.titles.iter().enumerate().skip(self.first).map_while(move |(index, title)| {
            let columns = columns(title, context).min(context.columns() - column);
            let place = context.cells(column, 0, columns, 1);
            column += columns;
            (columns > 0).then_some((index, place))
        })
    }
}

/// The cells of a tab, with one at each side for the focus mark.
fn columns(title: &str, context: &Context) -> i32 {
    count(context.translate(title)) + 2
}

impl<A> Widget<A> for Tabs {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        let tabs = self.titles.iter().map(|title| columns(title, context));
        look::wide(context, axis, tabs.fold(0, i32::saturating_add), 1)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let first = self.first_for_selected(context);
        if first != self.first {
            damage.add(look::top_row(context));
        } else if self.shown != self.selected {
            self.places(context)
                .filter(|&(index, _)| index == self.shown || index == self.selected)
                .for_each(|(_, place)| damage.add(place));
        }
        self.first = first;
        self.shown = self.selected;
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        for (index, place) in self.places(context) {
            let title = context.translate(self.titles[index]);
            pen::line(context, canvas, look::inside(context, place), title, Align::Start);
            if index != self.shown {
                continue;
            }
            if context.has_focus() {
                look::pointers(context, canvas, place);
            }
            canvas.invert(place);
            if look::is_rounded(context) {
                look::round_off(canvas, place, place.top(), 1);
            }
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let tab = match key {
            Key::Enter => (self.selected + 1).checked_rem(self.titles.len()),
            Key::Tap(at) => {
                self.places(context).find(|(_, place)| place.contains(at)).map(|(index, _)| index)
            }
            _ => key.sideways().map(|step| self.selected.saturating_add_signed(step as isize)),
        };
        let Some(tab) = tab else { return Reply::Ignored };
        self.select(tab);
        Reply::Used
    }
}
