use embedded_graphics::prelude::{Point, Size};
use embedded_graphics::primitives::Rectangle;

// Every widget makes and cuts rectangles. Inlined, the functions that are marked here would take
// 4 KB more of a firmware's flash.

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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
// Aligned, since a Cortex-M0 would otherwise call `memcpy` to move one.
#[repr(align(4))]
pub struct Rect {
    left: i16,
    top: i16,
    right: i16,
    bottom: i16,
}

pub(super) const REACH: i32 = 16_383;

/// Brings a coordinate into the range in which sums and products cannot overflow.
#[inline(never)]
pub(crate) const fn near(coordinate: i32) -> i32 {
    if coordinate < -REACH {
        -REACH
    } else if coordinate > REACH {
        REACH
    } else {
        coordinate
    }
}

#[inline(never)]
const fn edges(start: i32, size: i32) -> (i32, i32) {
    (near(start), near(start.saturating_add(if size < 0 { 0 } else { size })))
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
        let ((left, right), (top, bottom)) = (edges(x, width), edges(y, height));
        Self::from_near_edges(left, top, right, bottom)
    }

    /// For edges that are known to be in order and in reach.
    pub(crate) const fn from_near_edges(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { left: left as i16, top: top as i16, right: right as i16, bottom: bottom as i16 }
    }

    /// The first column of dots.
    pub const fn left(self) -> i32 {
        self.left as i32
    }

    /// The first row of dots.
    pub const fn top(self) -> i32 {
        self.top as i32
    }

    /// The column after the last.
    pub const fn right(self) -> i32 {
        self.right as i32
    }

    /// The row after the last.
    pub const fn bottom(self) -> i32 {
        self.bottom as i32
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
    pub const fn is_empty(self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    /// Whether `dot` lies inside.
    pub const fn contains(self, dot: Point) -> bool {
        dot.x >= self.left() && dot.x < self.right() && dot.y >= self.top() && dot.y < self.bottom()
    }

    /// The dots that lie in both rectangles.
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        self.placed(0, 0, &other)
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
    pub(crate) fn slice(mut self, axis: Axis, offset: i32, size: i32) -> Self {
        let (start, end) = match axis {
            Axis::Horizontal => (&mut self.left, &mut self.right),
            Axis::Vertical => (&mut self.top, &mut self.bottom),
        };
        let first = (i32::from(*start) + offset.max(0)).min(i32::from(*end));
        *end = (first + size.max(0)).min(i32::from(*end)) as i16;
        *start = first as i16;
        self
    }

    /// Moves it by `x` and `y`, and cuts it to `clip`.
    #[inline(never)]
    pub(crate) fn placed(&self, x: i32, y: i32, clip: &Self) -> Self {
        let (left, top) = ((self.left() + x).max(clip.left()), (self.top() + y).max(clip.top()));
        let (right, bottom) =
            ((self.right() + x).min(clip.right()), (self.bottom() + y).min(clip.bottom()));
        Self::from_near_edges(left, top, right.max(left), bottom.max(top))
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
