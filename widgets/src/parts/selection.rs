//! Rows of which one is selected.

use t6963c_ui_core::{CELL_HEIGHT, Context, Damage, Key, Node, Rect, Reply};

use super::scroll::View;

#[derive(Clone, Debug)]
pub(crate) struct Selection {
    pub(crate) view: View,
    pub(crate) row: usize,
    /// What the panel shows.
    shown_view: View,
    shown_row: usize,
}

impl Selection {
    pub(crate) const NEW: Self =
        Self { view: View::EMPTY, row: 0, shown_view: View::EMPTY, shown_row: 0 };

    pub(crate) fn is_in_view(&self) -> bool {
        self.view.shows(self.row)
    }

    /// Whether the selection is on another row than the panel shows.
    pub(crate) fn has_moved(&self) -> bool {
        self.row != self.shown_row
    }

    /// Makes the next update damage every row.
    pub(crate) const fn repaint(&mut self) {
        self.shown_view = View::EMPTY;
    }

    /// Moves among rows that fill `area`. The action says that the selected row was chosen.
    pub(crate) fn handle(&mut self, key: Key, area: Rect, node: &mut Node) -> Reply<()> {
        let (row, reply) = match key {
            Key::Tap(at) => (self.view.row_at(area, at), Reply::Action(())),
            Key::Enter => (self.is_in_view().then_some(self.row), Reply::Action(())),
            _ => (self.row_after(key), Reply::Used),
        };
        let Some(row) = row else { return Reply::Ignored };
        self.row = row;
        if self.is_in_view() {
            node.change()
        } else {
            node.change_meaning()
        }
        reply
    }

    /// Like [`handle`](Self::handle), where `area` has a scroll bar.
    pub(crate) fn handle_with_bar(
        &mut self,
        key: Key,
        area: Rect,
        context: &Context,
        node: &mut Node,
    ) -> Reply<()> {
        let bar = self.view.bar(context, area);
        match key {
            Key::Tap(at) if bar.contains(at) => {
                self.view.page_towards(bar, at);
                self.row = self.view.nearest_shown(self.row);
                node.change_meaning();
                Reply::Used
            }
            _ => self.handle(key, area, node),
        }
    }

    fn row_after(&self, key: Key) -> Option<usize> {
        let last = self.view.len.checked_sub(1)?;
        let row = self.row.saturating_add_signed(self.view.step(key)?).min(last);
        (row != self.row).then_some(row)
    }

    /// Scrolls the selection into `area`, and damages the rows that look different for it.
    pub(crate) fn update(&mut self, area: Rect, damage: &mut Damage<'_>) {
        self.fit(area);
        self.view.reveal(self.row);
        self.report(area, damage);
    }

    /// Holds the selection and the view within the rows that there are, and that fit in `area`.
    pub(crate) fn fit(&mut self, area: Rect) {
        self.view.rows = (area.height() / CELL_HEIGHT) as usize;
        self.view.top = self.view.top.min(self.view.last_top());
        self.row = self.row.min(self.view.len.saturating_sub(1));
    }

    /// Damages the rows that look different than the panel shows them.
    pub(crate) fn report(&mut self, area: Rect, damage: &mut Damage<'_>) {
        if self.view != self.shown_view {
            damage.all();
        } else if self.has_moved() {
            damage.add(self.view.rect(area, self.shown_row));
            damage.add(self.view.rect(area, self.row));
        }
        self.shown_view = self.view;
        self.shown_row = self.row;
    }
}
