use core::fmt;
use core::ops::RangeInclusive;

use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Node, Widget};

use super::history::stored;
use super::labels::Labels;
use super::strip::Strip;
use crate::chart::axes::Span;
use crate::chart::stroke::Stroke;
use crate::parts::look;
use crate::values::Format;

/// A strip chart of the last `N` samples, one to a column of dots, joined by lines.
///
/// A scrolling trend redraws its whole trace for each sample. A sweeping one costs far fewer writes.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut trend: Trend<240> = Trend::auto();
/// [20, 23, 21].into_iter().for_each(|sample| trend.push(sample));
/// let mut simulator = Simulator::widget(trend);
/// simulator.update();
/// assert_eq!(simulator.page().range(), 20..=23);
/// ```
///
/// It can have up to three `SERIES`, which are solid, dotted and dashed, and labelled axes:
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut trend: Trend<240, 2> = Trend::new(0..=300)
///     .labels(Format::new(3, 0).unsigned().unit("°C"))
///     .time_labels(Format::new(3, 0).unit("s"), 2);
/// trend.push_each([Some(180), Some(200)]);
/// trend.push_each([None, Some(200)]);
/// Simulator::widget(trend).assert_text("-400");
/// ```
#[derive(Clone)]
pub struct Trend<const N: usize, const SERIES: usize = 1> {
    strip: Strip,
    rings: [[i32; N]; SERIES],
}

impl<const N: usize, const SERIES: usize> Trend<N, SERIES> {
    /// A scrolling trend over this range, which may run backwards. Samples outside it lie on its edge.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        const { assert!(N > 0 && N <= u16::MAX as usize, "a trend holds 1 to 65,535 samples") };
        const { assert!(matches!(SERIES, 1..=3), "a trend has 1 to 3 series") };
        Self { strip: Strip::new(Span::new(&range)), rings: [[0; N]; SERIES] }
    }

    /// A scrolling trend whose range follows the samples that show. With labels it has round ends,
    /// and changes only when the samples leave it or half of it would do.
    pub const fn auto() -> Self {
        let mut trend = Self::new(0..=0);
        trend.strip.make_automatic();
        trend
    }

    /// Keeps an automatic range at least this wide, so that noise does not fill the trend.
    #[must_use]
    pub const fn least_span(mut self, span: u32) -> Self {
        self.strip.least_span = span;
        self
    }

    /// Draws from left to right over the old trace, as a monitor does.
    #[must_use]
    pub const fn sweeping(mut self) -> Self {
        self.strip.make_sweeping();
        self
    }

    /// Adds an axis of values at the left, with a grid. It is as wide as the format's widest number.
    #[must_use]
    pub const fn labels(mut self, format: Format) -> Self {
        self.strip.labels = Some(Labels { values: Some(format), ..self.labels_so_far() });
        self
    }

    /// Adds an axis of time at the bottom, with a grid. `period` is the time from one sample to the
    /// next, as a value of `format`. A scrolling trend counts back from the newest sample.
    #[must_use]
    pub const fn time_labels(mut self, format: Format, period: u16) -> Self {
        self.strip.labels = Some(Labels { times: Some((format, period)), ..self.labels_so_far() });
        self
    }

    const fn labels_so_far(&self) -> Labels {
        if let Some(labels) = self.strip.labels { labels } else { Labels::NONE }
    }

    /// Adds a sample to the first series, and a gap to any others.
    pub fn push(&mut self, sample: i32) {
        let mut samples = [None; SERIES];
        samples[0] = Some(sample);
        self.push_each(samples);
    }

    /// Adds a gap, for a measurement that failed.
    pub fn push_gap(&mut self) {
        self.push_each([None; SERIES]);
    }

    /// Adds a sample or a gap to each series.
    pub fn push_each(&mut self, samples: [Option<i32>; SERIES]) {
        let index = self.strip.advance(N as u16);
        for (ring, sample) in self.rings.iter_mut().zip(samples) {
            if let Some(oldest) = ring.get_mut(index) {
                *oldest = stored(sample);
            }
        }
    }

    /// Removes all samples.
    pub fn clear(&mut self) {
        self.strip.clear();
    }

    /// Fixes the range.
    pub fn set_range(&mut self, range: RangeInclusive<i32>) {
        self.strip.fix_range(Span::new(&range));
    }

    /// The range. An automatic one is as of the latest update.
    pub fn range(&self) -> RangeInclusive<i32> {
        self.strip.range.range()
    }
}

impl<const N: usize, const SERIES: usize> fmt::Debug for Trend<N, SERIES> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Trend")
            .field("range", &self.range())
            .field("samples", &self.strip.history.len())
            .finish_non_exhaustive()
    }
}

impl<A, const N: usize, const SERIES: usize> Widget<A> for Trend<N, SERIES> {
    fn node(&mut self) -> &mut Node {
        &mut self.strip.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::growing(context, axis, context.columns_in(N as i32), 4)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.strip.update(&self.rings.each_ref().map(|ring| &ring[..]), context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let paper = self.strip.paper(context);
        self.strip.paint_labels(&paper, context, canvas);
        self.strip.paint_solid(&self.rings[0], &paper, canvas);
        for (ring, stroke) in self.rings[1..].iter().zip([Stroke::Dotted, Stroke::Dashed]) {
            self.strip.paint_with(stroke, ring, &paper, canvas);
        }
    }
}
