use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Node, Rect, Widget};

use super::bar::Bar;
use super::format::Format;
use crate::parts::look;
use crate::parts::scale::share;

const PERCENT: Format = Format::new(3, 0).unit("%");

/// A bar with a percentage beside it.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut progress = Progress::new();
/// progress.set(3, 8);
/// Simulator::widget(progress).assert_text("37 %");
/// ```
#[derive(Clone, Debug)]
pub struct Progress {
    bar: Bar,
    percent: i32,
}

impl Progress {
    /// A progress bar at 0 %.
    pub const fn new() -> Self {
        Self { bar: Bar::new(0..=100), percent: 0 }
    }

    /// Shows that `done` of `total` are done. It reaches 100 % only when all are.
    pub fn set(&mut self, done: usize, total: usize) {
        self.percent = if done >= total { 100 } else { share(done, total, 100) };
        self.bar.set(self.percent);
    }

    /// The areas of the bar and of the number.
    fn parts(context: &Context) -> (Rect, Rect) {
        let bar = (context.columns() - PERCENT.columns(context)).max(0);
        let row = Align::Center.offset(context.rows() - 1);
        let number = context.cells(bar, row, context.columns() - bar, 1);
        (Rect::new(0, 0, number.left(), context.area().height()), number)
    }
}

impl Default for Progress {
    fn default() -> Self {
        Self::new()
    }
}

impl<A> Widget<A> for Progress {
    fn node(&mut self) -> &mut Node {
        Widget::<A>::node(&mut self.bar)
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::wide(context, axis, 2 * PERCENT.columns(context), 1)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let (bar, number) = Self::parts(context);
        self.bar.update_in(bar, context.now(), damage);
        damage.add(number);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let (bar, number) = Self::parts(context);
        self.bar.paint_in(bar, context, canvas);
        PERCENT.paint(PERCENT.value(self.percent), context, canvas, number);
    }
}
