//! How a menu shows, and what it does with keys.

use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use super::Menu;
use crate::controls::field::{Answer, Kind};
use crate::parts::look;
use crate::parts::pen::Pen;

impl<A: Copy + PartialEq, const N: usize> Menu<A, N> {
    /// The rows that can be selected, each with the index of its item.
    fn selectable(&self) -> impl Iterator<Item = (usize, usize)> {
        self.rows()
            .enumerate()
            .filter(|(_, (_, item))| item.field.enabled)
            .map(|(row, (index, _))| (row, index))
    }

    /// Finds the selected item's row. If it has none, its nearest neighbour takes over.
    fn settle_selection(&mut self) {
        let nearest =
            |&(_, index): &(usize, usize)| (index < self.selected, index.abs_diff(self.selected));
        let chosen = self.selectable().min_by_key(nearest);
        self.edit.take_if(|_| chosen.is_none_or(|(_, index)| index != self.selected));
        (self.selection.row, self.selected) = chosen.unwrap_or((0, self.selected));
        self.selection.view.len = self.rows().count();
        self.node.set_focusable(chosen.is_some());
    }

    /// Moves to the next row that can be selected.
    fn travel(&mut self, step: i32) -> bool {
        let from = self.selection.row;
        let next = match step {
            1.. => self.selectable().find(|&(row, _)| row > from),
            _ => self.selectable().take_while(|&(row, _)| row < from).last(),
        };
        if let Some((_, index)) = next {
            self.selected = index;
        } else {
            // Disabled rows at the end would otherwise never scroll into view.
            self.selection.view.top = if step > 0 { self.selection.view.last_top() } else { 0 };
        }
        next.is_some()
    }

    fn enter(&mut self, submenu: A) {
        let top = core::mem::take(&mut self.selection.view.top);
        // A submenu has no other use for its value.
        self.change(submenu, |item| {
            core::mem::replace(&mut item.field.value, top as i32) != top as i32
        });
        self.open = Some(submenu);
        let first = self.selectable().nth(1);
        self.selected = first.map_or(self.selected, |(_, index)| index);
        self.rearrange();
    }
}

impl<A: Copy + PartialEq, const N: usize> Widget<A> for Menu<A, N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        let size = if axis == Axis::Vertical {
            self.rows().count() as i32
        } else {
            self.items().map(|(_, item)| item.field.columns(context)).max().unwrap_or(0)
        };
        look::growing(context, axis, size, size)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let editing = self.edit.is_some();
        self.edit.take_if(|_| !context.has_focus());
        self.leave_closed_submenus();
        self.settle_selection();
        self.selection.update(context.area(), damage);
        if core::mem::take(&mut self.rearranged) || editing != self.edit.is_some() {
            damage.all();
        }
        for (row, _) in self.rows().enumerate().filter(|(_, (_, item))| item.changed) {
            damage.add(self.selection.view.rect(context.area(), row));
        }
        self.items.iter_mut().flatten().for_each(|item| item.changed = false);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let view = self.selection.view;
        let area = view.beside_bar(context, canvas, context.area(), false);
        let mut visible = view.visible(area, canvas).peekable();
        let first = visible.peek().map_or(0, |&(row, _)| row);
        for ((row, rect), (_, item)) in visible.zip(self.rows().skip(first)) {
            let focused = row == self.selection.row && context.has_focus() && item.field.enabled;
            if row > 0 || self.open.is_none() {
                item.field.paint(
                    self.edit.as_ref().filter(|_| row == self.selection.row),
                    focused,
                    context,
                    canvas,
                    rect,
                );
                continue;
            }
            let mut pen = Pen::new(context, canvas, look::inside(context, rect));
            pen.put("◄ ");
            pen.put(item.field.caption);
            if focused {
                look::focus(context, canvas, rect);
            }
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        self.node.change();
        if let (Key::Tap(at), None) = (key, &self.edit) {
            let tapped = self.selection.view.row_at(context.area(), at);
            let Some((_, index)) = self.selectable().find(|&(row, _)| Some(row) == tapped) else {
                return Reply::Ignored;
            };
            self.selected = index;
        }
        let Some(item) = self.items.get_mut(self.selected).and_then(Option::as_mut) else {
            return Reply::Ignored;
        };
        let (action, is_submenu) = (item.action, matches!(item.field.kind, Kind::Submenu));
        let answer = item.field.handle(&mut self.edit, key, context);
        item.changed |= answer != Answer::Ignored;

        match (answer, key, self.open) {
            (Answer::Done, _, Some(open)) if open == action => self.leave(open),
            (Answer::Ignored, Key::Back | Key::Left, Some(open)) => self.leave(open),
            (Answer::Done, ..) | (Answer::Ignored, Key::Right, _)
                if is_submenu && self.open != Some(action) =>
            {
                self.enter(action)
            }
            (Answer::Ignored, ..) if key.travel().is_some_and(|step| self.travel(step)) => {}
            _ => return answer.reply(action),
        }
        Reply::Used
    }
}
