//! Where a series has its dots. The samples that made them may be gone by the next update, so this
//! is what tells which cells to repaint. Painting also uses it to skip what a window does not show.

use core::ops::Range;

use t6963c_ui_core::{CELL_HEIGHT, Context, Damage, Rect};

const STRIPS: usize = 40;

/// The rows of cells from `top` to just before `bottom`.
#[derive(Clone, Copy, Debug)]
struct Rows {
    top: u8,
    bottom: u8,
}

impl Rows {
    const NONE: Self = Self { top: u8::MAX, bottom: 0 };

    fn holding(dots: Range<i32>) -> Self {
        let row = |dot: i32| (dot >> CELL_HEIGHT.ilog2()).clamp(0, u8::MAX.into()) as u8;
        Self { top: row(dots.start), bottom: row(dots.end + CELL_HEIGHT - 1) }
    }

    fn widen(&mut self, other: Self) {
        self.top = self.top.min(other.top);
        self.bottom = self.bottom.max(other.bottom);
    }

    fn meet(self, other: Self) -> bool {
        self.top < other.bottom && other.top < self.bottom
    }
}

/// The rows that hold dots, for each upright strip of the widget. A strip is whole cells wide.
#[derive(Clone, Debug)]
pub(super) struct Footprint {
    strips: [Rows; STRIPS],
    strip_width: i32,
    /// 2^20 over the strip's width. Multiplying by it saves a division for each sample.
    reciprocal: i32,
}

impl Footprint {
    pub(super) const EMPTY: Self =
        Self { strips: [Rows::NONE; STRIPS], strip_width: 0, reciprocal: 0 };

    pub(super) fn new(context: &Context) -> Self {
        let cell = context.cell_width();
        let cells = context.columns_in(context.area().width() - 1) / STRIPS as i32 + 1;
        let strip_width = cells * cell;
        Self { strip_width, reciprocal: (1 << 20) / strip_width + 1, ..Self::EMPTY }
    }

    /// The strips that hold any of these columns.
    fn strips_of(&self, columns: Range<i32>) -> Range<usize> {
        let start = columns.start.max(0);
        let end = columns.end.min(STRIPS as i32 * self.strip_width);
        let strip = |column: i32| ((column * self.reciprocal) >> 20) as usize;
        if start < end { strip(start)..strip(end - 1) + 1 } else { 0..0 }
    }

    fn columns_of(&self, strips: Range<usize>) -> Range<i32> {
        strips.start as i32 * self.strip_width..strips.end as i32 * self.strip_width
    }

    /// Forgets the dots in `columns`, and returns the columns of the whole strips that it forgot.
    pub(super) fn forget(&mut self, columns: Range<i32>) -> Range<i32> {
        let strips = self.strips_of(columns);
        self.strips.get_mut(strips.clone()).unwrap_or_default().fill(Rows::NONE);
        self.columns_of(strips)
    }

    /// Lets `visit` tell where there are dots.
    pub(super) fn survey(&mut self, visit: impl FnOnce(&mut Survey<'_>)) {
        let mut survey = Survey { footprint: self, columns: 0..0, rows: 0..0 };
        visit(&mut survey);
        survey.footprint.cover(survey.columns, survey.rows);
    }

    fn cover(&mut self, columns: Range<i32>, rows: Range<i32>) {
        let (strips, rows) = (self.strips_of(columns), Rows::holding(rows));
        for strip in self.strips.get_mut(strips).unwrap_or_default() {
            strip.widen(rows);
        }
    }

    /// Marks the cells of `plot` in these columns in which it has dots, or `before` had.
    pub(super) fn damage(
        &self,
        before: &Self,
        columns: Range<i32>,
        plot: Rect,
        damage: &mut Damage<'_>,
    ) {
        let strips = self.strips_of(columns);
        let pairs = self.strips.iter().zip(&before.strips).enumerate();
        for (strip, (&now, &before)) in pairs.take(strips.end).skip(strips.start) {
            let mut rows = now;
            rows.widen(before);
            if rows.top < rows.bottom {
                let (top, bottom) = (i32::from(rows.top), i32::from(rows.bottom));
                let top = (top * CELL_HEIGHT).max(plot.top());
                let bottom = (bottom * CELL_HEIGHT).min(plot.bottom());
                let left = strip as i32 * self.strip_width;
                damage.add(Rect::new(left, top, self.strip_width, bottom - top));
            }
        }
    }

    /// Visits each stretch of columns in which it has dots within `part`.
    pub(super) fn stretches(&self, part: Rect, mut visit: impl FnMut(Range<i32>)) {
        let rows = Rows::holding(part.top()..part.bottom());
        let has_dots = |strip: usize| self.strips.get(strip).is_some_and(|own| own.meet(rows));
        let mut strips = self.strips_of(part.left()..part.right());
        while let Some(first) = strips.find(|&strip| has_dots(strip)) {
            let last = strips.end;
            let end = strips.find(|&strip| !has_dots(strip)).unwrap_or(last);
            visit(self.columns_of(first..end));
        }
    }
}

/// Collects places with dots. Most lie in the same strip as the one before, and cost only comparisons.
pub(super) struct Survey<'a> {
    footprint: &'a mut Footprint,
    /// The present strip, and the rows that are yet to be noted for it.
    columns: Range<i32>,
    rows: Range<i32>,
}

impl Survey<'_> {
    /// Notes that there may be dots in these columns and rows.
    #[inline(always)] // A call for each sample would double the cost.
    pub(super) fn cover(&mut self, columns: Range<i32>, rows: Range<i32>) {
        if columns.start >= self.columns.start && columns.end <= self.columns.end {
            self.rows = self.rows.start.min(rows.start)..self.rows.end.max(rows.end);
        } else {
            self.move_on(columns, rows);
        }
    }

    fn move_on(&mut self, columns: Range<i32>, rows: Range<i32>) {
        let footprint = &mut *self.footprint;
        footprint.cover(self.columns.clone(), self.rows.clone());
        self.columns = footprint.columns_of(footprint.strips_of(columns.end - 1..columns.end));
        footprint.cover(columns, rows.clone());
        self.rows = rows;
    }
}
