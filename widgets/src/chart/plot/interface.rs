use core::ops::{Range, RangeInclusive};

use heapless::Vec;
use t6963c_ui_core::Axis;

use super::board::Board;
use super::cursor::{Cursor, Reading, Target};
use super::samples::Sample;
use super::series::Series;
use super::track::{ALL, Track};
use crate::chart::axes::{Scale, Span};

/// Series of samples against an x axis, with labelled axes, a grid, limit lines and a cursor.
///
/// It keeps up to `N` samples of type `S` for each of its `SERIES`:
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut chart: Chart<1, 150, i16> = Chart::new(
///     Scale::new(0..=300, Format::new(3, 0).unit("s")),
///     Scale::auto(Format::new(3, 0).unit("°C")),
///     [Series::solid("Oven").spaced(0, 2)],
/// );
/// for temperature in [25, 80, 140, 180] {
///     chart.push(0, temperature);
/// }
/// Simulator::widget(chart).assert_text("°C");
/// ```
///
/// Or you keep them, and add the chart [`with`](Self::with) them in
/// [`Page::visit`](t6963c_ui_core::Page::visit):
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let chart: Chart = Chart::new(
///     Scale::new(10..=100_000, Format::si(3).unit("Hz")).logarithmic(),
///     Scale::new(-60..=0, Format::new(2, 0).unit("dB")),
///     [Series::solid("Gain")],
/// )
/// .cursor(0);
/// let mut simulator = Simulator::of((chart, [0, 0, -3, -20, -40]), |(chart, gains), tree: &mut Tree| {
///     tree.add(&mut chart.with([gains]));
/// });
/// simulator.keys("right right");
/// simulator.assert_text("1.00 kHz");
/// assert_eq!(simulator.page().0.reading().unwrap().y, Some(-3));
/// ```
///
/// A method that is given the number of a series which the chart lacks does nothing.
#[derive(Clone, Debug)]
pub struct Chart<const SERIES: usize = 1, const N: usize = 0, S = i32> {
    pub(super) board: Board,
    pub(super) tracks: [Track; SERIES],
    pub(super) kept: [Vec<S, N>; SERIES],
}

impl<const SERIES: usize, const N: usize, S: Sample> Chart<SERIES, N, S> {
    /// A chart with a grid, which grows into the spare room.
    pub const fn new(x: Scale, y: Scale, series: [Series; SERIES]) -> Self {
        let mut tracks = [const { Track::new(Series::solid("")) }; SERIES];
        let mut index = 0;
        while index < SERIES {
            tracks[index].series = series[index];
            index += 1;
        }
        Self { board: Board::new(x, y), tracks, kept: [const { Vec::new() }; SERIES] }
    }

    /// Leaves out the grid.
    #[must_use]
    pub const fn without_grid(mut self) -> Self {
        self.board.has_grid = false;
        self
    }

    /// Adds a row that shows the style and name of each series.
    #[must_use]
    pub const fn legend(mut self) -> Self {
        self.board.has_legend = true;
        self
    }

    /// Draws a line of dashes and dots at each limit. An automatic range keeps them in sight.
    #[must_use]
    pub const fn limits(mut self, low: Option<i32>, high: Option<i32>) -> Self {
        self.board.limits = [low, high];
        self
    }

    /// Adds a cursor on this series, and a row with its x and y. The chart then takes the focus.
    ///
    /// Left, Right and a tap move the cursor. After Enter the knob, Up and Down do too, until Enter
    /// or Back. With more than two samples to a dot, it moves by dots and stops on their peaks.
    #[must_use]
    pub const fn cursor(mut self, series: usize) -> Self {
        if series < SERIES {
            self.board.cursor = Some(Cursor::new(series));
            self.board.node.set_focusable(true);
        }
        self
    }

    /// Tells that any of your samples may have changed.
    pub fn redraw(&mut self) {
        (0..SERIES).for_each(|series| self.redraw_samples(series, ALL));
    }

    /// Tells that only these of your samples have changed, which is quicker to show.
    pub fn redraw_samples(&mut self, series: usize, samples: Range<usize>) {
        if let Some(track) = self.tracks.get_mut(series) {
            track.change(samples);
            self.board.node.change();
        }
    }

    /// Adds a sample to a series that the chart keeps. In a full one, the others move back by a place,
    /// and the first is dropped.
    pub fn push(&mut self, series: usize, sample: S) {
        const { assert!(N > 0, "this chart keeps no samples; give its type a capacity") };
        let Some(kept) = self.kept.get_mut(series) else { return };
        let index = kept.len();
        if kept.push(sample).is_ok() {
            return self.redraw_samples(series, index..index + 1);
        }
        kept.copy_within(1.., 0);
        kept[N - 1] = sample;
        self.redraw_samples(series, ALL);
    }

    /// Replaces one sample that the chart keeps, if it has one at `index`.
    pub fn set(&mut self, series: usize, index: usize, sample: S) {
        let Some(old) = self.kept.get_mut(series).and_then(|kept| kept.get_mut(index)) else {
            return;
        };
        if core::mem::replace(old, sample) != sample {
            self.redraw_samples(series, index..index + 1);
        }
    }

    /// Replaces a series that the chart keeps with the first `N` of `samples`.
    pub fn set_samples(&mut self, series: usize, samples: impl IntoIterator<Item = S>) {
        let (before, mut count) = (self.samples(series).len(), 0);
        for sample in samples.into_iter().take(N) {
            if count < before {
                self.set(series, count, sample);
            } else {
                self.push(series, sample);
            }
            count += 1;
        }
        self.truncate(series, count);
    }

    /// The samples that the chart keeps for a series.
    pub fn samples(&self, series: usize) -> &[S] {
        self.kept.get(series).map_or(&[], |kept| kept)
    }

    /// Removes all samples that the chart keeps, and lets automatic ranges begin again.
    pub fn clear(&mut self) {
        (0..SERIES).for_each(|series| self.truncate(series, 0));
        self.board.x.forget();
        self.board.y.forget();
        self.board.node.change();
    }

    fn truncate(&mut self, series: usize, count: usize) {
        if let Some(kept) = self.kept.get_mut(series).filter(|kept| kept.len() > count) {
            kept.truncate(count);
            self.redraw_samples(series, count..ALL.end);
        }
    }

    /// Gives an axis another scale: another unit, or a range that is automatic again.
    pub fn set_scale(&mut self, axis: Axis, scale: Scale) {
        self.board.set_scale(axis, scale);
    }

    /// Fixes the range of an axis.
    pub fn set_range(&mut self, axis: Axis, range: RangeInclusive<i32>) {
        let mut scale = self.board.range(axis).scale;
        scale.fixed = Some(Span::new(&range));
        self.set_scale(axis, scale);
    }

    /// The range of an axis. An automatic one is as of the latest update.
    pub fn range(&self, axis: Axis) -> RangeInclusive<i32> {
        self.board.range(axis).span().range()
    }

    /// Moves or removes the limit lines.
    pub fn set_limits(&mut self, low: Option<i32>, high: Option<i32>) {
        self.board.node.set(&mut self.board.limits, [low, high]);
    }

    /// The sample under the cursor, as of the latest update or key.
    pub fn reading(&self) -> Option<Reading> {
        self.board.cursor?.reading
    }

    /// Puts the cursor on the sample that is nearest to `x`, in the next update.
    pub fn place_cursor(&mut self, x: i32) {
        self.board.send_cursor(Target::X(x));
    }

    /// Puts the cursor on this sample of this series, in the next update.
    pub fn place_cursor_on(&mut self, series: usize, index: usize) {
        if let Some(cursor) = self.board.cursor.as_mut().filter(|_| series < SERIES) {
            cursor.series = series;
            self.board.send_cursor(Target::Index(index));
        }
    }

    focus_methods!(board.node);
}
