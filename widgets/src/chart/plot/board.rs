//! A chart without its series and samples, so that the code is the same for any number of them.

use t6963c_ui_core::{Axis, CELL_HEIGHT, Canvas, Context, Damage, Key, Node, Rect};

use super::cursor::{Cursor, Hairline, Reading, Target};
use super::header;
use super::range::Range;
use super::samples::Samples;
use super::series::Style;
use super::trace::Placing;
use super::track::Track;
use crate::chart::axes::{Axes, Scale, Span};
use crate::parts::look;

/// The samples of each series.
pub(super) type Data<'a> = [&'a dyn Samples];

/// The starts and lengths of the long dash and the dot that a limit line repeats.
const LIMIT_DASHES: [(i32, i32); 2] = [(0, 7), (9, 1)];
const LIMIT_PERIOD: i32 = 12;

#[derive(Clone, Debug)]
pub(super) struct Board {
    pub(super) node: Node,
    pub(super) x: Range,
    pub(super) y: Range,
    pub(super) has_grid: bool,
    pub(super) has_legend: bool,
    pub(super) limits: [Option<i32>; 2],
    pub(super) cursor: Option<Cursor>,
    shown: Shown,
}

/// What the last update has laid out.
#[derive(Clone, Debug)]
struct Shown {
    /// It has been laid out, and for the present scales.
    is_valid: bool,
    axes: Axes,
    bars: usize,
    limits: [Option<i32>; 2],
    hairline: Option<Hairline>,
    /// What the top row says, and whether the cursor is held.
    reading: (Option<Reading>, bool),
}

impl Board {
    pub(super) const fn new(x: Scale, y: Scale) -> Self {
        Self {
            node: Node::new(),
            x: Range::new(x),
            y: Range::new(y),
            has_grid: true,
            has_legend: false,
            limits: [None; 2],
            cursor: None,
            shown: Shown {
                is_valid: false,
                axes: Axes::new(x, y),
                bars: 0,
                limits: [None; 2],
                hairline: None,
                reading: (None, false),
            },
        }
    }

    pub(super) fn range(&self, axis: Axis) -> &Range {
        if axis == Axis::Horizontal { &self.x } else { &self.y }
    }

    pub(super) fn set_scale(&mut self, axis: Axis, scale: Scale) {
        let range = if axis == Axis::Horizontal { &mut self.x } else { &mut self.y };
        if range.scale != scale {
            *range = Range::new(scale);
            self.shown.is_valid = false;
            self.node.change();
        }
    }

    pub(super) fn send_cursor(&mut self, target: Target) {
        if let Some(cursor) = &mut self.cursor {
            cursor.target = Some(target);
            self.node.change();
        }
    }

    pub(super) fn wanted_header_rows(&self) -> i32 {
        i32::from(self.cursor.is_some()) + i32::from(self.has_legend)
    }

    fn header_rows(&self, context: &Context) -> i32 {
        i32::from(self.cursor.is_some()) + i32::from(self.shows_legend(context))
    }

    /// The legend gives way before the plot and its labels do.
    fn shows_legend(&self, context: &Context) -> bool {
        const LEAST_ROWS_BELOW: i32 = 3;
        self.has_legend && context.rows() - self.wanted_header_rows() >= LEAST_ROWS_BELOW
    }

    pub(super) fn update(
        &mut self,
        tracks: &mut [Track],
        data: &Data<'_>,
        context: &Context,
        damage: &mut Damage<'_>,
    ) {
        if self.x.is_automatic() {
            self.follow_x(tracks, data, context, damage);
        }
        if self.y.is_automatic() {
            self.y.follow(self.y_values(tracks, data), context, damage);
        }
        self.lay_out(tracks, data, context, damage);
        let shown = &mut self.shown;
        for (track, &samples) in tracks.iter_mut().zip(data) {
            track.update(samples, &shown.axes, damage);
        }
        shown.update_limits(self.limits, damage);

        let Some(cursor) = &mut self.cursor else { return };
        let Some((track, &samples)) = tracks.iter().zip(data).nth(cursor.series) else { return };
        let trace = track.trace(samples, &shown.axes);
        cursor.is_held &= context.has_focus();
        cursor.update(&trace);
        let hairline = cursor.hairline(&trace);
        shown.update_cursor(cursor, hairline, context, damage);
    }

    /// With only samples that are spread, the axis counts them.
    fn follow_x(
        &mut self,
        tracks: &[Track],
        data: &Data<'_>,
        context: &Context,
        damage: &mut Damage<'_>,
    ) {
        let xs = tracks.iter().zip(data).flat_map(|(track, &samples)| {
            let placing = Placing::of(&track.series, samples);
            (0..samples.sample_count()).map_while(move |index| placing.x(samples, index))
        });
        let values = Span::of(xs.filter(|&x| self.x.scale.holds(x)));
        let most = data.iter().map(|samples| samples.sample_count()).max().unwrap_or(0);
        if values.is_none() && most > 1 {
            self.x
                .follow_exactly(Span { start: 0, end: (most - 1).try_into().unwrap_or(i32::MAX) });
        }
        self.x.follow(values, context, damage);
    }

    /// The lowest and highest of the limits, and of the samples within the range of x.
    fn y_values(&self, tracks: &[Track], data: &Data<'_>) -> Option<Span> {
        let across = self.x.span();
        let ys = tracks.iter().zip(data).flat_map(|(track, &samples)| {
            let placing = Placing::of(&track.series, samples);
            let shows =
                move |&index: &usize| placing.x(samples, index).is_none_or(|x| across.contains(x));
            let ys =
                (0..samples.sample_count()).filter(shows).filter_map(|index| samples.y_at(index));
            ys.chain(track.series.from_zero.then_some(0))
        });
        Span::of(ys.chain(self.limits.into_iter().flatten()).filter(|&y| self.y.scale.holds(y)))
    }

    /// The most bars that a series has, or has room for along the axis.
    fn bars(&self, tracks: &[Track], data: &Data<'_>) -> usize {
        let series = tracks.iter().map(|track| &track.series).zip(data);
        let bars = series.filter(|(series, _)| series.style == Style::Bars);
        let slots = bars.map(|(series, &samples)| match Placing::of(series, samples) {
            Placing::Spaced(spacing) => {
                let steps = self.x.span().size() / spacing.step.unsigned_abs().max(1);
                (steps as usize).saturating_add(1)
            }
            _ => samples.sample_count(),
        });
        slots.max().unwrap_or(0)
    }

    /// Lays the axes out anew, if anything that they depend on has changed.
    fn lay_out(
        &mut self,
        tracks: &mut [Track],
        data: &Data<'_>,
        context: &Context,
        damage: &mut Damage<'_>,
    ) {
        let (x, y, bars) = (self.x.span(), self.y.span(), self.bars(tracks, data));
        let shown = &mut self.shown;
        let is_same = (shown.axes.x.span, shown.axes.y.span, shown.bars) == (x, y, bars);
        if shown.is_valid && is_same && !context.is_fresh() {
            return;
        }
        shown.is_valid = true;
        shown.bars = bars;
        shown.axes.x.scale = self.x.scale;
        shown.axes.y.scale = self.y.scale;
        shown.axes.is_unit_told = self.cursor.is_some();
        let (whole, top) = (context.area(), self.header_rows(context) * CELL_HEIGHT);
        let area = Rect::new(0, top, whole.width(), whole.height() - top);
        self.shown.axes.lay_out([x, y], area, None, bars, context);
        tracks.iter_mut().for_each(|track| track.restart(context));
        damage.all();
    }

    pub(super) fn paint(
        &self,
        tracks: &[Track],
        data: &Data<'_>,
        context: &Context,
        canvas: &mut Canvas<'_>,
    ) {
        if canvas.visible().top() < self.header_rows(context) * CELL_HEIGHT {
            self.paint_header(tracks, context, canvas);
        }
        let Shown { axes, limits, hairline, .. } = &self.shown;
        axes.paint(context, canvas);
        canvas.clipped(axes.plot, |canvas| {
            if self.has_grid {
                axes.paint_grid(context, canvas);
            }
            for &limit in limits.iter().flatten() {
                paint_limit(axes.y.position(limit), canvas);
            }
            for (track, &samples) in tracks.iter().zip(data) {
                track.paint(samples, axes, canvas);
            }
            if let Some(hairline) = hairline {
                hairline.paint(axes.plot, canvas);
            }
        });
    }

    fn paint_header(&self, tracks: &[Track], context: &Context, canvas: &mut Canvas<'_>) {
        if let Some(cursor) = &self.cursor {
            header::reading(cursor, [self.x.scale.format, self.y.scale.format], context, canvas);
        }
        if self.shows_legend(context) {
            let series = tracks.iter().map(|track| &track.series);
            header::legend(series, self.header_rows(context) - 1, context, canvas);
        }
    }

    /// Returns whether the cursor has used the key.
    pub(super) fn handle(
        &mut self,
        key: Key,
        tracks: &[Track],
        data: &Data<'_>,
        context: &Context,
    ) -> bool {
        let Some(cursor) = &mut self.cursor else { return false };
        let Some((track, &samples)) = tracks.iter().zip(data).nth(cursor.series) else {
            return false;
        };
        let used = cursor.handle(key, &track.trace(samples, &self.shown.axes), context);
        if used {
            self.node.change();
        }
        used
    }
}

impl Shown {
    fn update_limits(&mut self, limits: [Option<i32>; 2], damage: &mut Damage<'_>) {
        let before = core::mem::replace(&mut self.limits, limits);
        if before != limits {
            let plot = self.axes.plot;
            for limit in before.into_iter().chain(limits).flatten() {
                damage.add(Rect::new(plot.left(), self.axes.y.position(limit), plot.width(), 1));
            }
        }
    }

    fn update_cursor(
        &mut self,
        cursor: &Cursor,
        hairline: Option<Hairline>,
        context: &Context,
        damage: &mut Damage<'_>,
    ) {
        let before = core::mem::replace(&mut self.hairline, hairline);
        if before != hairline {
            for hairline in before.into_iter().chain(hairline) {
                damage.add(hairline.place(self.axes.plot));
            }
        }
        let reading = (cursor.reading, cursor.is_held);
        if core::mem::replace(&mut self.reading, reading) != reading {
            damage.add(look::top_row(context));
        }
    }
}

fn paint_limit(row: i32, canvas: &mut Canvas<'_>) {
    let visible = canvas.visible();
    if !(visible.top()..visible.bottom()).contains(&row) {
        return;
    }
    let first = visible.left() / LIMIT_PERIOD * LIMIT_PERIOD;
    for x in (first..visible.right()).step_by(LIMIT_PERIOD as usize) {
        for (start, length) in LIMIT_DASHES {
            canvas.horizontal(x + start..x + start + length, row);
        }
    }
}
