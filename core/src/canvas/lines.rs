//! Straight lines, which cost little where they lie outside the part that is being repainted.

use core::ops::Range;

use embedded_graphics::prelude::Point;
use embedded_graphics::primitives::{Line, PointsIter};

use super::base::Canvas;
use super::surface::Surface;
use crate::geometry::near;

impl Canvas<'_> {
    /// Switches on the dots of column `x` in these rows.
    pub fn vertical(&mut self, x: i32, rows: Range<i32>) {
        let (clip, origin) = (self.clip, self.area.top_left());
        let x = x.wrapping_add(origin.x);
        if x < clip.left() || x >= clip.right() {
            return;
        }
        let top = rows.start.max(clip.top() - origin.y);
        let bottom = rows.end.min(clip.bottom() - origin.y);
        if top < bottom {
            self.surface().fill_column(x, top + origin.y..bottom + origin.y);
        }
    }

    /// Switches on the dots of row `y` in these columns.
    pub fn horizontal(&mut self, columns: Range<i32>, y: i32) {
        let (clip, origin) = (self.clip, self.area.top_left());
        let y = y.wrapping_add(origin.y);
        if y < clip.top() || y >= clip.bottom() {
            return;
        }
        let left = columns.start.max(clip.left() - origin.x);
        let right = columns.end.min(clip.right() - origin.x);
        if left < right {
            self.surface().fill_row(left + origin.x..right + origin.x, y);
        }
    }

    /// Draws a line with both its ends. Its dots are those of an embedded-graphics `Line`, but it
    /// is skipped where none of them is [`visible`](Self::visible).
    pub fn line(&mut self, from: Point, to: Point) {
        let visible = self.visible();
        let is_above_or_below =
            from.y.max(to.y) < visible.top() || from.y.min(to.y) >= visible.bottom();
        let is_beside = from.x.max(to.x) < visible.left() || from.x.min(to.x) >= visible.right();
        if is_above_or_below || is_beside {
            return;
        }
        let [from, to] = [from, to].map(|end| Point::new(near(end.x), near(end.y)));
        let Point { x: across, y: down } = to - from;
        if across.abs() <= 1 {
            // Each step of a plotted curve is such a line. The middle dot goes with the first half.
            let middle = from.y + down / 2;
            let (upper, lower, divide) =
                if down < 0 { (to, from, middle) } else { (from, to, middle + 1) };
            if down == 0 {
                self.dot(to);
            }
            self.vertical(upper.x, upper.y..divide);
            self.vertical(lower.x, divide..lower.y + 1);
        } else if down == 0 {
            self.horizontal(from.x.min(to.x)..from.x.max(to.x) + 1, from.y);
        } else {
            Line::new(from, to).points().for_each(|dot| self.dot(dot));
        }
    }

    /// Draws a [`line`](Self::line) from each point to the next.
    ///
    /// For a curve with a point in each column, take only those of the
    /// [`visible`](Self::visible) columns, and one more at each side.
    pub fn polyline(&mut self, points: impl IntoIterator<Item = Point>) {
        let mut last = None;
        for point in points {
            self.line(last.unwrap_or(point), point);
            last = Some(point);
        }
    }
}
