use core::cell::Cell;

use super::flow::{Child, Children, Flow};
use super::length::Demand;
use crate::geometry::{Axis, Rect};

/// Two children: a view, which gets the whole area, and content that may be higher than it.
pub(crate) struct Scrolled {
    /// The dots of the content that should lie above the view.
    offset: i32,
    view: Cell<Option<Rect>>,
    content: Cell<Option<Rect>>,
}

impl Scrolled {
    pub(crate) fn new(offset: i32) -> Self {
        Self { offset, view: Cell::new(None), content: Cell::new(None) }
    }

    /// The view that the content is being measured for, while a layout is under way.
    pub(crate) fn view(&self) -> Option<Rect> {
        self.view.get()
    }

    /// The content's area, if it has been arranged.
    pub(crate) fn content(&self) -> Option<Rect> {
        self.content.get()
    }
}

impl Flow for Scrolled {
    fn measure(&self, axis: Axis, children: &mut dyn Children) -> Demand {
        // The view's size will follow from the answer, so the answer must not depend on it.
        self.view.set(Some(children.grid().screen()));
        let mut content = Demand::default();
        children.each(&mut |child: &mut dyn Child| content = child.demand(axis));
        let bar = if axis == Axis::Horizontal { children.grid().cell(axis) } else { 0 };
        Demand { dots: content.dots + bar, weight: 1 }
    }

    fn arrange(&self, area: Rect, children: &mut dyn Children) {
        let grid = *children.grid();
        let view = area.slice(Axis::Vertical, 0, grid.floor(Axis::Vertical, area.height()));
        let beside_bar = grid.floor(Axis::Horizontal, view.width()) - grid.cell(Axis::Horizontal);
        self.view.set(Some(view));
        let mut is_view = true;
        children.each(&mut |child: &mut dyn Child| {
            if core::mem::take(&mut is_view) {
                return child.place(view);
            }
            let height = grid.ceil(Axis::Vertical, child.demand(Axis::Vertical).dots);
            let overflow = height - view.height();
            let mut content = view;
            if overflow > 0 {
                let top = view.top() - self.offset.clamp(0, overflow);
                content = Rect::new(view.left(), top, beside_bar, height);
            }
            self.content.set(Some(content));
            child.place(content);
        });
    }
}
