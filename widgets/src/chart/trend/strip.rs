//! A trend without its samples, so that the code is the same for every capacity.

use core::ops::Range;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Context, Damage, Node, Rect};

use super::history::{Extremes, History, sample};
use super::labels::Labels;
use super::paper::Paper;
use crate::chart::axes::{Precision, Span};
use crate::chart::stroke::{Pen, Stroke, between};

/// The blank columns that run ahead of a sweep.
const SWEEP_GAP: i32 = 6;
/// After more samples than this, finding what has changed costs more than it saves.
const FEW_SAMPLES: i32 = 12;

/// The samples of each series.
type Rings<'a> = [&'a [i32]];

#[derive(Clone)]
pub(super) struct Strip {
    pub(super) node: Node,
    pub(super) range: Span,
    pub(super) least_span: u32,
    /// What sets an automatic range. Firmware links this and a sweep's code only if it asks for them.
    follow: Option<fn(&mut Self, &Rings<'_>, i32)>,
    sweep: Option<fn(&mut Self, i32, Rect, &mut Damage<'_>)>,
    pub(super) labels: Option<Labels>,
    pub(super) history: History,
    /// More has changed than that samples were added.
    restarted: bool,
    /// Samples added since the last update.
    added: u16,
    /// The column of the newest sample, counted from the plot's left edge.
    newest: i16,
}

impl Strip {
    pub(super) const fn new(range: Span) -> Self {
        Self {
            node: Node::new(),
            range,
            least_span: 0,
            follow: None,
            sweep: None,
            labels: None,
            history: History::EMPTY,
            restarted: false,
            added: 0,
            newest: -1,
        }
    }

    pub(super) const fn make_automatic(&mut self) {
        self.follow = Some(Self::follow_samples);
    }

    pub(super) const fn make_sweeping(&mut self) {
        self.sweep = Some(Self::sweep_on);
    }

    /// Makes room for a sample in rings of this capacity, and returns its index.
    pub(super) fn advance(&mut self, capacity: u16) -> usize {
        self.added = self.added.saturating_add(1);
        self.node.change();
        self.history.advance(capacity)
    }

    pub(super) fn clear(&mut self) {
        if self.history.len() > 0 {
            self.history = History::EMPTY;
            self.added = 0;
            self.newest = -1;
            self.restart();
        }
    }

    pub(super) fn fix_range(&mut self, range: Span) {
        if self.range != range || self.is_centred() {
            self.restart();
        }
        self.range = range;
        self.follow = None;
    }

    fn restart(&mut self) {
        self.restarted = true;
        self.node.change();
    }

    /// An automatic range of no size has its flat trace in the middle.
    fn is_centred(&self) -> bool {
        self.follow.is_some() && self.range.size() == 0
    }

    fn plot(&self, context: &Context) -> Rect {
        self.labels.as_ref().map_or(context.area(), |labels| labels.code.plot(labels, context))
    }

    pub(super) fn paper(&self, context: &Context) -> Paper {
        let precision = if self.labels.is_some() { Precision::Ends } else { Precision::Values };
        Paper::new(self.plot(context), self.range, precision, self.is_centred())
    }

    /// How many samples show in a plot of this width.
    fn shown(&self, width: i32) -> i32 {
        self.history.len().min(if self.sweep.is_some() { width - SWEEP_GAP } else { width })
    }

    pub(super) fn update(&mut self, rings: &Rings<'_>, context: &Context, damage: &mut Damage<'_>) {
        let plot = self.plot(context);
        let (width, old_range) = (plot.width(), self.range);
        if let Some(follow) = self.follow {
            follow(self, rings, self.shown(width));
        }
        if core::mem::take(&mut self.restarted) || self.range != old_range {
            damage.all();
        }
        let added = i32::from(core::mem::take(&mut self.added));
        if let Some(sweep) = self.sweep {
            return sweep(self, added, plot, damage);
        }
        self.newest = width as i16 - 1;
        if added > FEW_SAMPLES {
            damage.all();
        } else if added > 0 {
            self.damage_scrolled(rings, added, context, damage);
        }
    }

    fn sweep_on(&mut self, added: i32, plot: Rect, damage: &mut Damage<'_>) {
        let (width, before) = (plot.width(), i32::from(self.newest));
        self.newest = (before + added).checked_rem(width).unwrap_or(-1) as i16;
        if added == 0 {
            return;
        }
        // The trace changes at its head, and at its tail. Either may wrap round.
        for start in [before, before - self.shown(width)] {
            for lap in [-width, 0, width] {
                let left = plot.left() + start + lap;
                damage.add(Rect::new(left, plot.top(), added + 3, plot.height()));
            }
        }
    }

    fn follow_samples(&mut self, rings: &Rings<'_>, shown: i32) {
        let Some(values) = Extremes::of(self.history, rings, 0..shown).span() else { return };
        let values = values.at_least(self.least_span);
        self.range = match &self.labels {
            Some(labels) => labels.code.follow(labels, self.range, values),
            None => values,
        };
    }

    /// Marks, in each upright strip, the rows of the samples that it shows or showed.
    fn damage_scrolled(
        &self,
        rings: &Rings<'_>,
        added: i32,
        context: &Context,
        damage: &mut Damage<'_>,
    ) {
        let paper = self.paper(context);
        // Narrower strips cost more to look through than they save.
        let (plot, strip, len) = (paper.plot, 2 * context.cell_width(), self.history.len());
        let capacity = rings.first().map_or(0, |ring| ring.len() as i32);
        let mut left = 0;
        while left < plot.right() {
            // With the neighbour at each side, from which lines reach in.
            let ages = plot.right() - left - strip - 1..plot.right() - left + 1 + added;
            let are_overwritten = len == capacity && ages.start <= len && ages.end > len;
            let has_end = ages.end > self.shown(plot.width());
            let extremes = Extremes::of(self.history, rings, ages);
            let moves = |values: &Span| values.size() > 0 || extremes.has_gap || has_end;
            let rows = match extremes.span().filter(moves) {
                _ if are_overwritten => plot.top()..plot.bottom(),
                Some(values) => between(paper.row(values.start), paper.row(values.end)),
                None => 0..0,
            };
            damage.add(Rect::new(left, rows.start, strip, rows.end - rows.start));
            left += strip;
        }
    }

    pub(super) fn paint_labels(&self, paper: &Paper, context: &Context, canvas: &mut Canvas<'_>) {
        if let Some(labels) = &self.labels {
            let last = paper.plot.width() - 1;
            let start = if self.sweep.is_some() { 0 } else { -last };
            labels.code.paint(
                labels,
                self.range,
                Span { start, end: start + last },
                context,
                canvas,
            );
        }
    }

    /// The stretches of the trace that are `visible`, each as its first column and its samples' ages:
    /// that up to the newest sample, and what is left of a sweep's last lap.
    fn stretches(
        &self,
        plot: Rect,
        visible: Rect,
    ) -> impl Iterator<Item = (i32, Range<i32>)> + use<> {
        let shown = self.shown(plot.width());
        let newest = plot.left() + i32::from(self.newest);
        (0..2).map(move |lap| {
            let newest = newest + lap * plot.width();
            let first = (newest + 1 - shown).max(plot.left()).max(visible.left() - 1);
            let last = newest.min(plot.right() - 1).min(visible.right());
            (first, newest - last..newest - first + 1)
        })
    }

    /// Paints the first series. It takes no [`Pen`], whose other lines most firmware would not use.
    pub(super) fn paint_solid(&self, ring: &[i32], paper: &Paper, canvas: &mut Canvas<'_>) {
        for (first, ages) in self.stretches(paper.plot, canvas.visible()) {
            paper.draw(first, self.history.pieces(ring, ages), canvas);
        }
    }

    pub(super) fn paint_with(
        &self,
        stroke: Stroke,
        ring: &[i32],
        paper: &Paper,
        canvas: &mut Canvas<'_>,
    ) {
        for (first, ages) in self.stretches(paper.plot, canvas.visible()) {
            let mut pen = Pen::new(stroke, canvas);
            for (x, &stored) in (first..).zip(self.history.pieces(ring, ages).into_iter().flatten())
            {
                pen.draw_to(sample(stored).map(|value| Point::new(x, paper.row(value))), canvas);
            }
        }
    }
}
