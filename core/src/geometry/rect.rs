use core::fmt;

use embedded_graphics::prelude::{Point, Size};
use embedded_graphics::primitives::Rectangle;

use super::edges::{Edges, REACH, near};

// Every widget makes and cuts rectangles. Inlined, the functions that are marked here would take
// 500 bytes more of a firmware's flash.

/// A direction on the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// From left to right.
    Horizontal,
    /// From top to bottom.
    Vertical,
}

/// Where something sits in a space larger than itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Align {
    /// At the left or top.
    #[default]
    Start,
    /// In the middle.
    Center,
    /// At the right or bottom.
    End,
}

impl Align {
    /// How much of the `spare` room goes in front.
    pub fn offset(self, spare: i32) -> i32 {
        match self {
            Self::Start => 0,
            Self::Center => spare.max(0) / 2,
            Self::End => spare.max(0),
        }
    }
}

/// A rectangle of dots. Its right and bottom edges lie just outside it.
///
/// Edges are held within ±16,383, so that no arithmetic on them overflows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Rect {
    across: Edges,
    down: Edges,
}

impl Rect {
    /// A rectangle with no dots.
    pub const EMPTY: Self = Self::from_near_edges(0, 0, 0, 0);

    /// The rectangle with its top left dot at `x`, `y`. A negative size makes it empty.
    #[inline(never)]
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        // Nearly every rectangle is small and not negative, and one test of all bits tells so.
        let needs_no_clamping = (x | y | width | height) as u32 <= REACH as u32 / 2;
        if needs_no_clamping {
            return Self::from_near_edges(x, y, x + width, y + height);
        }
        Self { across: Edges::clamped(x, width), down: Edges::clamped(y, height) }
    }

    /// For edges that are known to be in order and in reach.
    pub(crate) const fn from_near_edges(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { across: Edges::new(left, right), down: Edges::new(top, bottom) }
    }

    /// The first column of dots.
    pub const fn left(self) -> i32 {
        self.across.start()
    }

    /// The first row of dots.
    pub const fn top(self) -> i32 {
        self.down.start()
    }

    /// The column after the last.
    pub const fn right(self) -> i32 {
        self.across.end()
    }

    /// The row after the last.
    pub const fn bottom(self) -> i32 {
        self.down.end()
    }

    /// The width in dots, never negative.
    pub fn width(self) -> i32 {
        self.right() - self.left()
    }

    /// The height in dots, never negative.
    pub fn height(self) -> i32 {
        self.bottom() - self.top()
    }

    /// The top left dot.
    pub const fn top_left(self) -> Point {
        Point::new(self.left(), self.top())
    }

    /// Whether it has no dots.
    #[inline(never)]
    pub const fn is_empty(self) -> bool {
        self.left() >= self.right() || self.top() >= self.bottom()
    }

    /// Whether `dot` lies inside.
    pub const fn contains(self, dot: Point) -> bool {
        dot.x >= self.left() && dot.x < self.right() && dot.y >= self.top() && dot.y < self.bottom()
    }

    /// The dots that lie in both rectangles.
    #[must_use]
    #[inline(never)]
    pub fn intersection(self, other: Self) -> Self {
        Self { across: self.across.within(other.across), down: self.down.within(other.down) }
    }

    /// The rectangle with `x` dots taken off each side, and `y` off its top and bottom.
    #[must_use]
    #[inline(never)]
    pub fn inset(self, x: i32, y: i32) -> Self {
        let (x, y) = (near(x), near(y));
        Self::new(self.left() + x, self.top() + y, self.width() - 2 * x, self.height() - 2 * y)
    }

    /// Its first dot and its size along `axis`.
    pub(crate) fn along(self, axis: Axis) -> (i32, i32) {
        match axis {
            Axis::Horizontal => (self.left(), self.width()),
            Axis::Vertical => (self.top(), self.height()),
        }
    }

    /// The slice that begins `offset` dots along `axis` and is `size` long, or as long as fits.
    #[inline(never)]
    pub(crate) fn slice(self, axis: Axis, offset: i32, size: i32) -> Self {
        match axis {
            Axis::Horizontal => Self { across: self.across.slice(offset, size), ..self },
            Axis::Vertical => Self { down: self.down.slice(offset, size), ..self },
        }
    }

    /// A rectangle of the widget that has `area`, on the screen. Its edges may be twice the reach.
    pub(crate) fn placed_in(self, area: Self) -> Self {
        Self { across: self.across.moved(area.left()), down: self.down.moved(area.top()) }
    }
}

impl fmt::Debug for Rect {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Rect")
            .field("left", &self.left())
            .field("top", &self.top())
            .field("right", &self.right())
            .field("bottom", &self.bottom())
            .finish()
    }
}

impl From<Rectangle> for Rect {
    fn from(Rectangle { top_left, size }: Rectangle) -> Self {
        let dots = |size: u32| i32::try_from(size).unwrap_or(i32::MAX);
        Self::new(top_left.x, top_left.y, dots(size.width), dots(size.height))
    }
}

impl From<Rect> for Rectangle {
    fn from(rect: Rect) -> Self {
        Self::new(rect.top_left(), Size::new(rect.width() as u32, rect.height() as u32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn far_edges_are_held_in_reach() {
        let huge = Rect::new(i32::MIN, 5, i32::MAX, i32::MAX);
        assert_eq!((huge.left(), huge.right(), huge.bottom()), (-REACH, -1, REACH));
        assert!(huge.inset(i32::MAX, i32::MAX).is_empty());
    }
}
