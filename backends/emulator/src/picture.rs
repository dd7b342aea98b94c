use std::fmt;

use embedded_graphics::prelude::{Point, Size};
use embedded_graphics::primitives::{PointsIter, Rectangle};

/// Dots that are on or off.
#[derive(Clone, Eq)]
pub struct Picture {
    size: Size,
    dots: Vec<bool>,
    caption: String,
}

impl Picture {
    /// A picture in which `dot` tells whether each dot is on. It is asked row by row.
    pub fn from_fn(size: Size, dot: impl FnMut(Point) -> bool) -> Self {
        let dots = Rectangle::new(Point::zero(), size).points().map(dot).collect();
        Self { size, dots, caption: String::new() }
    }

    /// Adds words that explain it. `Debug` prints them first, and `==` ignores them.
    #[must_use]
    pub fn with_caption(self, caption: String) -> Self {
        Self { caption, ..self }
    }

    /// Its caption, which is empty unless it was given one.
    pub fn caption(&self) -> &str {
        &self.caption
    }

    /// The same dots, turned by 180°.
    #[must_use]
    pub fn turned(mut self) -> Self {
        self.dots.reverse();
        self
    }

    /// Its width and height.
    pub fn size(&self) -> Size {
        self.size
    }

    /// Whether a dot is on. Those outside are off.
    pub fn get(&self, at: Point) -> bool {
        self.index(at).is_some_and(|index| self.dots[index])
    }

    /// Switches a dot, if it is inside.
    pub fn set(&mut self, at: Point, on: bool) {
        if let Some(index) = self.index(at) {
            self.dots[index] = on;
        }
    }

    /// Its rows from the top, eight dots to a byte, the leftmost in the highest bit.
    pub fn packed_rows(&self) -> impl DoubleEndedIterator<Item = Vec<u8>> {
        let pack = |dots: &[bool]| {
            (0..).zip(dots).fold(0, |byte, (x, &on)| byte | u8::from(on) << (7 - x))
        };
        self.dots
            .chunks(self.size.width.max(1) as usize)
            .map(move |row| row.chunks(8).map(pack).collect())
    }

    /// The picture as a binary PBM file, in which 1 is a dot that is on.
    pub fn to_pbm(&self) -> Vec<u8> {
        format!("P4\n{} {}\n", self.size.width, self.size.height)
            .bytes()
            .chain(self.packed_rows().flatten())
            .collect()
    }

    fn index(&self, at: Point) -> Option<usize> {
        let (x, y) = (u32::try_from(at.x).ok()?, u32::try_from(at.y).ok()?);
        (x < self.size.width && y < self.size.height)
            .then(|| y as usize * self.size.width as usize + x as usize)
    }
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.size == other.size && self.dots == other.dots
    }
}

/// Draws it in block characters, two rows of dots to a line, between bars.
impl fmt::Display for Picture {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in (0..self.size.height as i32).step_by(2) {
            let half = |x, y| usize::from(self.get(Point::new(x, y)));
            let line: String = (0..self.size.width as i32)
                .map(|x| [' ', '▀', '▄', '█'][half(x, y) + 2 * half(x, y + 1)])
                .collect();
            writeln!(out, "|{line}|")?;
        }
        Ok(())
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}\n{self}", self.caption)
    }
}
