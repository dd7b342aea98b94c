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

pub(super) const PLAIN: Format = Format::new(4, 0);

/// A chart of one series with no labels or grid, in which a unit of x and of y is one dot of a
/// 240×128 panel.
pub(super) const fn bare<const N: usize, S: Sample>(series: Series) -> Chart<1, N, S> {
    let (x, y) = (Scale::new(0..=239, PLAIN), Scale::new(0..=127, PLAIN));
    Chart::new(x.unlabelled(), y.unlabelled(), [series]).without_grid()
}

/// The rows in which a column has ink.
pub(super) fn ink_in_column(picture: &Picture, x: i32) -> Vec<i32> {
    (0..picture.size().height as i32).filter(|&y| picture.get(Point::new(x, y))).collect()
}
