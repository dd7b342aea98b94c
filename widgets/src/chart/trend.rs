use core::ops::{Range, RangeInclusive};

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Node, Rect, Widget};

use crate::parts::look;
use crate::parts::scale::{Scale, shift_for};

/// The blank columns that run ahead of a sweep.
const SWEEP_GAP: i32 = 6;

/// A chart of the last `N` samples, one to a column of dots, joined by lines.
///
/// A scrolling chart redraws its whole trace for each sample. A sweeping one costs far fewer writes.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut trend: Trend<240> = Trend::auto();
/// [20, 23, 21].into_iter().for_each(|sample| trend.push(sample));
/// let mut simulator = Simulator::widget(trend);
/// simulator.update();
/// assert_eq!(simulator.page().range(), 20..=23);
/// ```
#[derive(Clone)]
pub struct Trend<const N: usize> {
    chart: Chart,
    samples: [i32; N],
}

/// A trend without its samples, so that the code is the same for every `N`.
#[derive(Clone)]
struct Chart {
    node: Node,
    scale: Scale,
    /// Half the least span of an automatic range.
    margin: u32,
    auto: bool,
    sweeps: bool,
    /// More has changed than that samples were added.
    restarted: bool,
    len: u16,
    /// Where the next sample goes.
    next: u16,
    /// Samples added since the last update.
    added: u16,
    /// The column of the newest sample.
    newest: i16,
}

impl<const N: usize> Trend<N> {
    /// A scrolling chart over this range. Samples outside it lie on its edge.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        const { assert!(N > 0 && N <= u16::MAX as usize, "a trend holds 1 to 65,535 samples") };
        let chart = Chart {
            node: Node::new(),
            scale: Scale::new(&range),
            margin: 0,
            auto: false,
            sweeps: false,
            restarted: false,
            len: 0,
            next: 0,
            added: 0,
            newest: -1,
        };
        Self { chart, samples: [0; N] }
    }

    /// A scrolling chart whose range follows the samples that show.
    pub const fn auto() -> Self {
        let mut trend = Self::new(0..=0);
        trend.chart.auto = true;
        trend
    }

    /// Keeps an automatic range at least this wide, so that noise does not fill the chart.
    pub const fn least_span(mut self, span: u32) -> Self {
        self.chart.margin = span.div_ceil(2);
        self
    }

    /// Draws from left to right over the old trace, as a monitor does.
    pub const fn sweeping(mut self) -> Self {
        self.chart.sweeps = true;
        self
    }

    /// Adds a sample.
    pub fn push(&mut self, sample: i32) {
        let chart = &mut self.chart;
        if let Some(oldest) = self.samples.get_mut(usize::from(chart.next)) {
            *oldest = sample;
        }
        chart.next = if usize::from(chart.next) + 1 < N { chart.next + 1 } else { 0 };
        (chart.len, chart.added) =
            (chart.len.saturating_add(1).min(N as u16), chart.added.saturating_add(1));
        chart.node.change();
    }

    /// Removes all samples.
    pub fn clear(&mut self) {
        (self.chart.len, self.chart.added, self.chart.newest, self.chart.restarted) =
            (0, 0, -1, true);
        self.chart.node.change();
    }

    /// Fixes the range.
    pub fn set_range(&mut self, range: RangeInclusive<i32>) {
        let (chart, scale) = (&mut self.chart, Scale::new(&range));
        (chart.auto, chart.restarted) = (false, chart.restarted || chart.scale != scale);
        chart.node.set(&mut chart.scale, scale);
    }

    /// The range. An automatic one is as of the latest update.
    pub fn range(&self) -> RangeInclusive<i32> {
        self.chart.scale.min..=self.chart.scale.max
    }
}

impl Chart {
    /// The samples that show in a chart of this width.
    fn shown(&self, width: i32) -> i32 {
        i32::from(self.len).min(if self.sweeps { width - SWEEP_GAP } else { width })
    }

    /// The sample that `age` others have followed.
    #[inline(always)]
    fn sample(&self, samples: &[i32], age: i32) -> i32 {
        let index = i32::from(self.next) - 1 - age;
        samples
            .get(if index < 0 { index + samples.len() as i32 } else { index } as usize)
            .map_or(0, |sample| *sample)
    }

    fn update(&mut self, samples: &[i32], context: &Context, damage: &mut Damage<'_>) {
        let (width, height, old) = (context.area().width(), context.area().height(), self.scale);
        let shown = self.shown(width);
        if self.auto && shown > 0 {
            let widen = |Scale { min, max }, sample: i32| Scale {
                min: sample.min(min),
                max: sample.max(max),
            };
            self.scale = (0..shown)
                .map(|age| self.sample(samples, age))
                .fold(Scale { min: i32::MAX, max: i32::MIN }, widen);
            let more = self.margin.saturating_sub(self.scale.span() / 2);
            self.scale = Scale {
                min: self.scale.min.saturating_sub_unsigned(more),
                max: self.scale.max.saturating_add_unsigned(more),
            };
        }
        let (added, before) = (i32::from(core::mem::take(&mut self.added)), i32::from(self.newest));
        self.newest = match (before + added).checked_rem(width) {
            Some(column) if self.sweeps => column,
            _ => width - 1,
        } as i16;
        if !self.sweeps || core::mem::take(&mut self.restarted) || self.scale != old {
            return damage.all();
        }
        // The trace changes at its head, and at its tail. Either may wrap round.
        for start in [before, before - shown] {
            for lap in [-width, 0, width] {
                damage.add(Rect::new(start + lap, 0, added + 2, height));
            }
        }
    }

    fn paint(&self, samples: &[i32], context: &Context, canvas: &mut Canvas<'_>) {
        let (width, bottom, visible) =
            (context.area().width(), context.area().height() - 1, canvas.visible());
        // One division here leaves a multiplication for each sample.
        let shift = shift_for(self.scale.span() as usize);
        let factor = ((bottom as u32) << 16).checked_div(self.scale.span() >> shift).unwrap_or(0);
        let flat = if self.auto && factor == 0 { bottom / 2 } else { bottom };
        let plot = Plot { scale: self.scale, shift, factor, flat, visible };
        let (shown, newest) = (self.shown(width), i32::from(self.newest));
        // The samples up to the newest, and those of a sweep's last lap.
        for (last, oldest) in [(newest, shown.min(newest + 1)), (newest + width, shown)] {
            let (from, to) = (
                (last + 1 - oldest).max(visible.left() - 1),
                last.min(width - 1).min(visible.right()),
            );
            let start = i32::from(self.next) - 1 - (last - from);
            plot.draw(
                samples,
                if start < 0 { start + samples.len() as i32 } else { start } as usize,
                from..to + 1,
                canvas,
            );
        }
    }
}

/// How samples become lines of dots.
struct Plot {
    scale: Scale,
    shift: u32,
    /// Dots for each step of a shifted sample, times 65,536.
    factor: u32,
    /// The line of the range's minimum.
    flat: i32,
    visible: Rect,
}

impl Plot {
    /// Joins the samples from `index` on, which go round, in these columns.
    #[inline(never)]
    fn draw(&self, samples: &[i32], index: usize, columns: Range<i32>, canvas: &mut Canvas<'_>) {
        let (older, count) = (samples.get(index..).unwrap_or_default(), columns.len());
        let Some(&first) = older.first() else { return };
        let mut pen = Point::new(columns.start, self.line(first));
        for run in [
            older.get(..count).unwrap_or(older),
            samples.get(..count.saturating_sub(older.len())).unwrap_or_default(),
        ] {
            pen = self.draw_run(run, pen, canvas);
        }
    }

    #[inline(always)]
    fn line(&self, sample: i32) -> i32 {
        self.flat
            - (((self.scale.offset(sample) >> self.shift) * self.factor + 0x8000) >> 16) as i32
    }

    /// `pen` has the first sample's column, and the line of the one before. Returns the next such.
    #[inline(never)]
    fn draw_run(&self, samples: &[i32], mut pen: Point, canvas: &mut Canvas<'_>) -> Point {
        let lines = self.visible.top()..self.visible.bottom();
        for &sample in samples {
            let y = self.line(sample);
            if (y >= lines.start || pen.y >= lines.start) && (y < lines.end || pen.y < lines.end) {
                join(pen, y, &lines, canvas);
            }
            pen = Point::new(pen.x + 1, y);
        }
        pen
    }
}

/// Draws the `lines` of a line that comes from the column before `pen`'s, and ends in line `to`.
#[inline(never)]
fn join(pen: Point, to: i32, lines: &Range<i32>, canvas: &mut Canvas<'_>) {
    // Its first dot was the end of the line before. Each of the two columns has half of it.
    let (top, end, middle) = if to > pen.y {
        (pen.y + 1, to + 1, (pen.y + to + 1) >> 1)
    } else {
        (to, pen.y.max(to + 1), (pen.y + to + 2) >> 1)
    };
    let above = i32::from(to > pen.y);
    for y in top.max(lines.start)..end.min(lines.end) {
        canvas.dot(Point::new(pen.x - if y < middle { above } else { 1 - above }, y));
    }
}

impl<A, const N: usize> Widget<A> for Trend<N> {
    fn node(&mut self) -> &mut Node {
        &mut self.chart.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::growing(context, axis, context.columns_in(N as i32), 4)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.chart.update(&self.samples, context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.chart.paint(&self.samples, context, canvas);
    }
}
