//! A chart as a widget: with the samples that it keeps, or with those that the page lends it.

use heapless::Vec;
use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use super::interface::Chart;
use super::samples::{Sample, Samples};
use crate::parts::look;

impl<const SERIES: usize, const N: usize, S: Sample> Chart<SERIES, N, S> {
    /// The chart as a widget that shows your `samples` as its first series, and its own as any others.
    ///
    /// It notices when samples are added or removed at the end. Tell it of any other change with
    /// [`redraw`](Self::redraw) or [`redraw_samples`](Self::redraw_samples).
    pub fn with<'a, A, const LENT: usize>(
        &'a mut self,
        samples: [&'a dyn Samples; LENT],
    ) -> impl Widget<A> + 'a {
        const { assert!(LENT <= SERIES, "the chart has fewer series than it is given samples for") };
        let data = data(&samples, &self.kept);
        if self
            .tracks
            .iter()
            .zip(data)
            .any(|(track, samples)| track.count != samples.sample_count())
        {
            self.board.node.change();
        }
        WithSamples { chart: self, lent: samples }
    }

    fn update_with(&mut self, lent: &[&dyn Samples], context: &Context, damage: &mut Damage<'_>) {
        self.board.update(&mut self.tracks, &data(lent, &self.kept), context, damage);
    }

    fn paint_with(&self, lent: &[&dyn Samples], context: &Context, canvas: &mut Canvas<'_>) {
        self.board.paint(&self.tracks, &data(lent, &self.kept), context, canvas);
    }

    fn handle_with<A>(&mut self, lent: &[&dyn Samples], key: Key, context: &Context) -> Reply<A> {
        let used = self.board.handle(key, &self.tracks, &data(lent, &self.kept), context);
        if used { Reply::Used } else { Reply::Ignored }
    }

    fn extent(&self, axis: Axis, context: &Context) -> Extent {
        look::growing(context, axis, 16, 5 + self.board.wanted_header_rows())
    }
}

/// The samples of each series: those that are lent, and then those that are kept.
fn data<'a, S: Sample, const N: usize, const SERIES: usize>(
    lent: &[&'a dyn Samples],
    kept: &'a [Vec<S, N>; SERIES],
) -> [&'a dyn Samples; SERIES] {
    core::array::from_fn(|series| lent.get(series).copied().unwrap_or(&kept[series]))
}

impl<A, const SERIES: usize, const N: usize, S: Sample> Widget<A> for Chart<SERIES, N, S> {
    fn node(&mut self) -> &mut Node {
        const { assert!(N > 0, "this chart keeps no samples; add `chart.with([&samples])`") };
        &mut self.board.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        self.extent(axis, context)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.update_with(&[], context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.paint_with(&[], context, canvas);
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        self.handle_with(&[], key, context)
    }
}

struct WithSamples<'a, C, const LENT: usize> {
    chart: &'a mut C,
    lent: [&'a dyn Samples; LENT],
}

impl<A, const SERIES: usize, const N: usize, S: Sample, const LENT: usize> Widget<A>
    for WithSamples<'_, Chart<SERIES, N, S>, LENT>
{
    fn node(&mut self) -> &mut Node {
        &mut self.chart.board.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        self.chart.extent(axis, context)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.chart.update_with(&self.lent, context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.chart.paint_with(&self.lent, context, canvas);
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        self.chart.handle_with(&self.lent, key, context)
    }
}
