//! What these tests share.

use std::cell::RefCell;
use std::rc::Rc;

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::Picture;

/// The dots in `rect`, a string for each row.
pub(super) fn rows(picture: &Picture, rect: Rect) -> Vec<String> {
    let dot = |x, y| if picture.get(Point::new(x, y)) { '#' } else { '.' };
    let row = |y| (rect.left()..rect.right()).map(|x| dot(x, y)).collect();
    (rect.top()..rect.bottom()).map(row).collect()
}

/// Lies over a page's widgets, and notes which parts of the panel are painted.
#[derive(Clone, Default)]
pub(super) struct Spy {
    sketch: Sketch,
    painted: Rc<RefCell<Vec<Rect>>>,
}

impl Spy {
    pub(super) fn over(&mut self, tree: &mut Tree, mut widgets: impl FnMut(&mut Tree)) {
        tree.overlay(|tree| {
            widgets(tree);
            tree.transparent().add(&mut self.sketch.with(|context, canvas| {
                // The simulator's own check paints everything at once.
                if canvas.visible() != context.area() {
                    self.painted.borrow_mut().push(canvas.visible());
                }
            }));
        });
    }

    /// The dots that an update paints after `change`.
    pub(super) fn dots_painted<P: Page>(
        &self,
        simulator: &mut Simulator<P>,
        change: impl FnOnce(&mut P),
    ) -> i32 {
        simulator.update();
        self.painted.take();
        change(simulator.page_mut());
        simulator.update();
        self.painted.take().iter().map(|rect| rect.width() * rect.height()).sum()
    }
}
