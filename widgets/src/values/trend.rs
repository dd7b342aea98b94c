use core::ops::RangeInclusive;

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
        let (shown, newest) = (self.shown(width), i32::from(self.newest));
        let y = |x: i32| {
            let age = if x <= newest { newest - x } else { newest - x + width };
            let offset = || self.scale.offset(self.sample(samples, age)) >> shift;
            (x >= 0 && x < width && age < shown)
                .then(|| flat - ((offset() * factor + 0x8000) >> 16) as i32)
        };

        let (mut before, mut here) = (y(visible.left() - 1), y(visible.left()));
        for x in visible.left()..visible.right() {
            let after = y(x + 1);
            if let Some(here) = here {
                // Each column draws its half of the lines to both neighbours.
                let (from, to) = (
                    here + (before.unwrap_or(here) - here) / 2,
                    here + (after.unwrap_or(here) - here) / 2,
                );
                let (top, lowest) = (here.min(from).min(to), here.max(from).max(to));
                if top < visible.bottom() && lowest >= visible.top() {
                    canvas.fill(Rect::new(x, top, 1, lowest + 1 - top));
                }
            }
            (before, here) = (here, after);
        }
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
