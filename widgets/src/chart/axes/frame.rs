//! Two axes round a plot: their lines, ticks, labels and grid.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Axis, CELL_HEIGHT, Canvas, Context, Rect};

use super::label::Label;
use super::ruler::{LABEL_RISE, Mark, Ruler};
use super::scale::Scale;
use super::span::Span;
use crate::parts::text::count;

const TICK: i32 = 2;
/// From a label to its axis: a blank dot, and the tick.
const CLEARANCE: i32 = 1 + TICK;
/// Labels give way where they would leave the plot fewer dots than this.
const LEAST_PLOT: i32 = 12;
const WIDEST_BAR: i32 = 24;

/// The room that labels take from an area.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Margins {
    /// The cells for labels at the left.
    pub(crate) columns: i32,
    /// There is a row of labels at the bottom.
    pub(crate) bottom: bool,
}

impl Margins {
    /// What is left of `area` for samples. The axes run along its first column and its last row.
    pub(crate) fn plot(self, area: Rect, context: &Context) -> Rect {
        let has_side = self.columns > 0 && area.height() >= LEAST_PLOT;
        let side = self.columns * context.cell_width() + CLEARANCE;
        let left = if has_side && area.width() - side >= LEAST_PLOT { side } else { 0 };
        // The highest and lowest label at the side stand out beyond their ticks.
        let top = area.top() + if has_side { LABEL_RISE } else { 0 };
        let above_labels = (context.rows() - 1) * CELL_HEIGHT - CLEARANCE;
        let bottom = if self.bottom && above_labels - top >= LEAST_PLOT {
            above_labels
        } else if has_side {
            area.bottom() - (CELL_HEIGHT - 1 - LABEL_RISE)
        } else {
            area.bottom()
        };
        Rect::new(left, top, area.width() - left, bottom - top)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Axes {
    pub(crate) plot: Rect,
    pub(crate) x: Ruler,
    pub(crate) y: Ruler,
    /// Zero if there are no bars.
    pub(crate) bar_width: i32,
    /// Something else tells the unit of y, so no label gives way to it.
    pub(crate) is_unit_told: bool,
}

impl Axes {
    /// Axes that are yet to be laid out. That is done in place, as copies would fill a small stack.
    pub(crate) const fn new(x: Scale, y: Scale) -> Self {
        let x = Ruler::new(x, Axis::Horizontal);
        let y = Ruler::new(y, Axis::Vertical);
        Self { plot: Rect::EMPTY, x, y, bar_width: 0, is_unit_told: false }
    }

    /// Lays the axes out in `area`, which reaches the widget's left, right and bottom edges. The
    /// labels at the left take `columns`, or what they need. The first and last of `bars` stay whole.
    pub(crate) fn lay_out(
        &mut self,
        [x, y]: [Span; 2],
        area: Rect,
        columns: Option<i32>,
        bars: usize,
        context: &Context,
    ) {
        (self.x.span, self.y.span) = (x, y);
        // The height does not depend on how wide the labels at the left are.
        let mut margins =
            Margins { columns: self.y.scale.labelled.into(), bottom: self.x.scale.labelled };
        let tall = margins.plot(area, context);
        self.y.lay_out(tall.top()..tall.bottom(), area.top()..area.bottom(), context);
        if self.y.scale.labelled {
            margins.columns = columns.unwrap_or_else(|| widest_label(&self.y, context));
        }

        let plot = margins.plot(area, context);
        let pitch = (plot.width() as usize).saturating_sub(2).checked_div(bars);
        self.plot = plot;
        self.bar_width = pitch.map_or(0, |pitch| (pitch as i32 * 4 / 5).clamp(1, WIDEST_BAR));
        let inset = if bars > 0 { self.bar_width / 2 + 2 } else { 0 };
        let across = plot.left() + inset..plot.right() - self.bar_width / 2;
        self.x.lay_out(across, (plot.left() - CLEARANCE).max(0)..area.right(), context);
    }

    pub(crate) fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let (plot, visible) = (self.plot, canvas.visible());
        if self.has_y_axis() && visible.left() <= plot.left() {
            self.paint_y_axis(canvas);
            if visible.left() < plot.left() - CLEARANCE {
                self.paint_y_labels(context, canvas);
            }
        }
        if self.has_x_axis(context) && visible.bottom() >= plot.bottom() {
            self.paint_x_axis(canvas);
            if visible.bottom() > plot.bottom() + CLEARANCE {
                self.paint_x_labels(context, canvas);
            }
        }
    }

    fn has_y_axis(&self) -> bool {
        self.plot.left() > 0
    }

    fn has_x_axis(&self, context: &Context) -> bool {
        self.plot.bottom() + CLEARANCE + CELL_HEIGHT <= context.area().bottom()
    }

    fn paint_y_axis(&self, canvas: &mut Canvas<'_>) {
        let (plot, x) = (self.plot, self.plot.left());
        canvas.vertical(x, plot.top()..plot.bottom());
        for mark in &self.y.marks {
            canvas.horizontal(x - TICK..x, mark.at());
        }
        self.y.minor_ticks().for_each(|y| canvas.dot(Point::new(x - 1, y)));
    }

    fn paint_x_axis(&self, canvas: &mut Canvas<'_>) {
        let (plot, y) = (self.plot, self.plot.bottom());
        canvas.horizontal(plot.left()..plot.right(), y - 1);
        for mark in &self.x.marks {
            canvas.vertical(mark.at(), y..y + TICK);
        }
        self.x.minor_ticks().for_each(|x| canvas.dot(Point::new(x, y)));
    }

    /// The unit stands between the two highest labels or, without room there, in place of the second.
    fn paint_y_labels(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let format = &self.y.scale.format;
        let unit = format.unit_in(context);
        let start = |columns: i32| self.plot.left() - CLEARANCE - columns * context.cell_width();
        let unit_row = match self.y.marks[..] {
            _ if unit.is_empty() => None,
            [first, second, ..] if second.label_at() - first.label_at() >= 2 * CELL_HEIGHT => {
                Some(first.label_at().midpoint(second.label_at()))
            }
            [_, second, _, ..] if !self.is_unit_told => Some(second.label_at()),
            _ => None,
        };
        if let Some(row) = unit_row {
            canvas.text(Point::new(start(count(unit)), row), unit);
        }
        let visible = canvas.visible();
        let rows = visible.top() - CELL_HEIGHT + 1..visible.bottom();
        let shows =
            |mark: &&Mark| rows.contains(&mark.label_at()) && Some(mark.label_at()) != unit_row;
        for mark in self.y.marks.iter().filter(shows) {
            let label = Label::new(mark.value, format, context);
            label.paint(Point::new(start(label.columns()), mark.label_at()), canvas);
        }
    }

    fn paint_x_labels(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let (format, row) = (&self.x.scale.format, self.plot.bottom() + CLEARANCE);
        let mut end = None;
        for mark in &self.x.marks {
            let label = Label::new(mark.value, format, context);
            label.paint(Point::new(mark.label_at(), row), canvas);
            end = Some(mark.label_at() + label.columns() * context.cell_width());
        }
        if let Some(end) = end {
            canvas.text(Point::new(end, row), format.unit_in(context));
        }
    }

    /// Dotted lines through the marks. Their dots keep step with the cells, which then share tiles.
    pub(crate) fn paint_grid(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let (part, cell) = (self.plot.intersection(canvas.visible()), context.cell_width());
        // The axes are lines already.
        let left = part.left().max(self.plot.left() + i32::from(self.has_y_axis()));
        let bottom = part.bottom().min(self.plot.bottom() - i32::from(self.has_x_axis(context)));
        let (columns, rows) = (left..part.right(), part.top()..bottom);
        // A low plot needs closer dots to make a line.
        let (cells, pitch) =
            if self.plot.height() < 64 { (1, CELL_HEIGHT / 2) } else { (2, CELL_HEIGHT) };
        let first_cell = context.columns_in(part.left() + cell - 1);
        let first_column = ((first_cell + cells - 1) & -cells) * cell;
        for y in self.y.marks.iter().map(|mark| mark.at()).filter(|y| rows.contains(y)) {
            for x in (first_column..columns.end).step_by((cells * cell) as usize) {
                canvas.dot(Point::new(x, y));
            }
        }
        let first_row = (part.top() + pitch - 1) & -pitch;
        for x in self.x.marks.iter().map(|mark| mark.at()).filter(|x| columns.contains(x)) {
            for y in (first_row..rows.end).step_by(pitch as usize) {
                canvas.dot(Point::new(x, y));
            }
        }
    }
}

/// The cells that a vertical ruler's labels and unit need.
fn widest_label(ruler: &Ruler, context: &Context) -> i32 {
    let format = &ruler.scale.format;
    let labels = ruler.marks.iter().map(|mark| Label::new(mark.value, format, context).columns());
    labels.fold(count(format.unit_in(context)).max(1), i32::max)
}
