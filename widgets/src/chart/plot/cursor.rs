//! The cursor: which sample it is on, and how keys move it.

use core::ops::Range;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Context, Key, Millis, Rect};

use super::trace::Trace;
use crate::parts::look;

/// From the middle of the box round the cursor's sample to its edge.
const BOX: i32 = 2;
/// Detents that follow each other more closely than this make a spin.
const QUICK_MS: u32 = 60;
/// After this many detents of a spin, each moves the cursor by at least `STRIDE` dots.
const SPIN: u8 = 10;
const STRIDE: i32 = 5;

/// The sample under a chart's cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// Its index in its series.
    pub index: usize,
    /// Its place on the x axis.
    pub x: i32,
    /// Its value, unless it is a gap.
    pub y: Option<i32>,
}

/// Where code has sent the cursor. It gets there in the next update, which has the samples.
#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    Index(usize),
    X(i32),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor {
    pub(super) series: usize,
    pub(super) target: Option<Target>,
    /// Up, Down and the knob move the cursor, and not the focus.
    pub(super) is_held: bool,
    pub(super) reading: Option<Reading>,
    /// The detents of the present spin, negative if to the left, and the time of the last.
    spin: i8,
    turned_at: Millis,
}

/// The cursor as it is painted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Hairline {
    column: i32,
    row: Option<i32>,
}

impl Cursor {
    pub(super) const fn new(series: usize) -> Self {
        Self { series, target: None, is_held: false, reading: None, spin: 0, turned_at: Millis(0) }
    }

    /// Goes to its target, and reads its sample anew.
    pub(super) fn update(&mut self, trace: &Trace<'_>) {
        // A target waits until there are samples.
        let index = match self.target.take_if(|_| trace.count > 0) {
            Some(Target::Index(index)) => Some(index),
            Some(Target::X(x)) => trace.nearest(x),
            None => self.reading.map(|reading| reading.index),
        };
        if trace.count == 0 {
            self.target = self.target.or(index.map(Target::Index));
        }
        self.go_to(index.unwrap_or(0), trace);
    }

    /// Goes to the nearest sample that shows.
    fn go_to(&mut self, index: usize, trace: &Trace<'_>) {
        let shown = shown(trace);
        let index = (!shown.is_empty()).then(|| index.clamp(shown.start, shown.end - 1));
        self.reading = index.map(|index| Reading { index, x: trace.x(index), y: trace.y(index) });
    }

    pub(super) fn hairline(&self, trace: &Trace<'_>) -> Option<Hairline> {
        let index = self.reading?.index;
        Some(Hairline { column: trace.column(index), row: trace.row(index) })
    }

    /// Returns whether it has used the key.
    pub(super) fn handle(&mut self, key: Key, trace: &Trace<'_>, context: &Context) -> bool {
        let direction = key.sideways().or(key.adjustment().filter(|_| self.is_held));
        match (key, direction) {
            (Key::Enter, _) => self.is_held = !self.is_held,
            (Key::Back, _) if self.is_held => self.is_held = false,
            (Key::Tap(at), _) => self.go_near(at, trace),
            (_, Some(direction)) => {
                let is_knob = matches!(key, Key::Clockwise | Key::Anticlockwise);
                let is_spin = is_knob && self.spins(direction, context.now());
                self.step(direction, if is_spin { STRIDE } else { 1 }, trace);
            }
            _ => return false,
        }
        true
    }

    fn spins(&mut self, direction: i32, now: Millis) -> bool {
        let is_quick = now.since(self.turned_at) < QUICK_MS;
        if !is_quick || i32::from(self.spin.signum()) != direction {
            self.spin = 0;
        }
        self.spin = self.spin.saturating_add(direction as i8);
        self.turned_at = now;
        self.spin.unsigned_abs() > SPIN
    }

    /// Moves to the next sample that is at least `dots` away, or to the very next if there are few.
    fn step(&mut self, direction: i32, dots: i32, trace: &Trace<'_>) {
        let Some(Reading { index, .. }) = self.reading else { return };
        let is_dense = shown(trace).len() > 2 * trace.axes.plot.width() as usize;
        let goes_by_samples = !trace.is_ordered || dots == 1 && !is_dense;
        if goes_by_samples || index >= trace.count {
            return self.go_to(index.saturating_add_signed((direction * dots) as isize), trace);
        }
        let column = trace.column(index) + direction * dots;
        let next = match direction {
            1 => trace.first_from(column).min(trace.count - 1),
            _ => trace.first_from(column + 1).saturating_sub(1),
        };
        // At either end it stays, unless its column has more samples, of which the last is then next.
        let is_other_column = trace.column(next) != trace.column(index);
        self.go_to(if is_other_column { peak_beside(next, trace) } else { next }, trace);
    }

    fn go_near(&mut self, tap: Point, trace: &Trace<'_>) {
        // Along an ordered trace, only the column matters.
        let rise =
            |index| trace.row(index).filter(|_| !trace.is_ordered).map_or(0, |row| row - tap.y);
        let distance = |&index: &usize| (trace.column(index) - tap.x).abs() + rise(index).abs();
        if let Some(nearest) = shown(trace).min_by_key(distance) {
            self.go_to(if trace.is_ordered { peak_beside(nearest, trace) } else { nearest }, trace);
        }
    }
}

/// The samples that the cursor can go to.
fn shown(trace: &Trace<'_>) -> Range<usize> {
    let plot = trace.axes.plot;
    if trace.is_ordered {
        trace.first_from(plot.left())..trace.first_from(plot.right())
    } else {
        0..trace.count
    }
}

/// Of the samples that share a column with this one, that which is farthest from their mean.
fn peak_beside(index: usize, trace: &Trace<'_>) -> usize {
    let column = trace.column(index);
    let indices = trace.first_from(column)..trace.first_from(column + 1);
    let values = || indices.clone().filter_map(|index| Some((index, i64::from(trace.y(index)?))));
    let (count, sum) = values().fold((0, 0), |(count, sum), (_, y)| (count + 1, sum + y));
    values().max_by_key(|(_, y)| (y * count).abs_diff(sum)).map_or(index, |(index, _)| index)
}

impl Hairline {
    pub(super) fn place(self, plot: Rect) -> Rect {
        Rect::new(self.column - BOX, plot.top(), 2 * BOX + 1, plot.height())
    }

    /// The canvas is clipped to the plot.
    pub(super) fn paint(self, plot: Rect, canvas: &mut Canvas<'_>) {
        canvas.vertical(self.column, plot.top()..plot.bottom());
        if let Some(row) = self.row {
            let round_sample = Rect::new(self.column, row, 1, 1).inset(-BOX, -BOX);
            canvas.erase(round_sample);
            look::outline(canvas, round_sample, 1);
            canvas.dot(Point::new(self.column, row));
        }
    }
}
