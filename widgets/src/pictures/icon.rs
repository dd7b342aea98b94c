//! A small picture that other widgets show.

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Canvas, Context, Damage, Millis, Rect};

/// A small picture in flash, still or animated. Labels, status bars, menus and
/// [`IconView`](crate::IconView) show it, and [`icons`](crate::icons) has a stock.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// const DROP: Icon = Icon::from_rows(&[
///     "..#..",
///     ".###.",
///     "#####",
///     ".###.",
/// ]);
/// const RING: Icon = Icon::from_bytes(5, &[0x70, 0x88, 0x88, 0x70]);
/// const DRIPPING: Icon = Icon::animated(&[DROP, RING], 300);
///
/// let mut simulator = Simulator::widget(IconView::new(&DRIPPING));
/// assert!(simulator.picture().get(Point::new(2, 2)));
/// simulator.advance(300);
/// assert!(!simulator.picture().get(Point::new(2, 2)));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Icon {
    dots: Dots,
    width: u16,
    height: u16,
    /// Always [`draw`]. Through this pointer, a label links that code only if an icon is made.
    draw: fn(&Self, Point, Millis, &mut Canvas<'_>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Dots {
    Rows(&'static [&'static str]),
    Bytes(&'static [u8], Leftmost),
    Frames { frames: &'static [Icon], milliseconds: u16 },
}

/// Which bit of a byte is its leftmost dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Leftmost {
    HighBit,
    LowBit,
}

impl Icon {
    /// An icon from rows of text, top first. A `.` or a space is blank, and any other character is ink.
    ///
    /// The text itself goes into flash, so bytes suit a large picture better.
    pub const fn from_rows(rows: &'static [&'static str]) -> Self {
        let (mut width, mut rest) = (0, rows);
        while let [row, below @ ..] = rest {
            width = larger(width, characters(row));
            rest = below;
        }
        Self::new(Dots::Rows(rows), width, rows.len())
    }

    /// An icon from bytes, row by row, with the highest bit at the left, as in a PBM file.
    /// Each row begins with a new byte, and a 1 is ink.
    pub const fn from_bytes(width: u16, bytes: &'static [u8]) -> Self {
        Self::packed(width, bytes, Leftmost::HighBit)
    }

    /// Like [`from_bytes`](Self::from_bytes), with the lowest bit at the left: the array of an XBM
    /// file, which u8g2's `drawXBM` takes.
    pub const fn from_xbm(width: u16, bytes: &'static [u8]) -> Self {
        Self::packed(width, bytes, Leftmost::LowBit)
    }

    /// An icon that shows still `frames` in turn, each for this many milliseconds. It is as large as
    /// the largest.
    pub const fn animated(frames: &'static [Self], milliseconds: u16) -> Self {
        let (mut width, mut height, mut rest) = (0, 0, frames);
        while let [frame, later @ ..] = rest {
            width = larger(width, frame.width as usize);
            height = larger(height, frame.height as usize);
            rest = later;
        }
        let milliseconds = if milliseconds == 0 { 1 } else { milliseconds };
        Self::new(Dots::Frames { frames, milliseconds }, width, height)
    }

    const fn packed(width: u16, bytes: &'static [u8], leftmost: Leftmost) -> Self {
        let height = if width == 0 { 0 } else { bytes.len().div_ceil(width.div_ceil(8) as usize) };
        Self::new(Dots::Bytes(bytes, leftmost), width as usize, height)
    }

    const fn new(dots: Dots, width: usize, height: usize) -> Self {
        Self { dots, width: at_most_u16(width), height: at_most_u16(height), draw }
    }

    /// The dots across.
    pub const fn width(&self) -> i32 {
        self.width as i32
    }

    /// The dots down.
    pub const fn height(&self) -> i32 {
        self.height as i32
    }

    /// The cells that it needs across.
    pub fn columns(&self, context: &Context) -> i32 {
        context.columns_in(self.width() + context.cell_width() - 1)
    }

    /// For a widget's `paint`: draws the ink, with the top left dot at `at`.
    pub fn paint(&self, at: Point, context: &Context, canvas: &mut Canvas<'_>) {
        (self.draw)(self, at, context.now(), canvas);
    }

    /// For a widget's `update`: keeps an animated icon at `at` moving. A still one needs nothing.
    pub fn animate(&self, at: Point, context: &Context, damage: &mut Damage<'_>) {
        if let Some(due) = self.next_frame(context.now()) {
            damage.add(self.place(at));
            damage.wake_at(due);
        }
    }

    fn next_frame(&self, now: Millis) -> Option<Millis> {
        let Dots::Frames { frames: [_, _, ..], milliseconds } = self.dots else { return None };
        let period = u32::from(milliseconds);
        let left = period - now.0.checked_rem(period)?;
        // Frames are counted from the clock's zero, so they begin again where it wraps.
        Some(Millis(now.0.checked_add(left).unwrap_or(0)))
    }

    fn frame(&self, now: Millis) -> &Self {
        let Dots::Frames { frames, milliseconds } = self.dots else { return self };
        let count = now.0.checked_div(milliseconds.into()).unwrap_or(0) as usize;
        count.checked_rem(frames.len()).and_then(|index| frames.get(index)).unwrap_or(self)
    }

    fn place(&self, at: Point) -> Rect {
        Rect::new(at.x, at.y, self.width(), self.height())
    }

    fn is_ink(&self, x: usize, y: usize) -> bool {
        match self.dots {
            Dots::Rows(rows) => {
                let character = rows.get(y).and_then(|row| row.chars().nth(x));
                !matches!(character, None | Some('.' | ' '))
            }
            Dots::Bytes(bytes, leftmost) => {
                let bit = if leftmost == Leftmost::HighBit { 7 - x % 8 } else { x % 8 };
                let index = y * usize::from(self.width.div_ceil(8)) + x / 8;
                bytes.get(index).is_some_and(|byte| byte >> bit & 1 != 0)
            }
            Dots::Frames { .. } => false,
        }
    }
}

impl PartialEq for Icon {
    fn eq(&self, other: &Self) -> bool {
        self.width == other.width && self.dots == other.dots
    }
}

impl Eq for Icon {}

fn draw(icon: &Icon, at: Point, now: Millis, canvas: &mut Canvas<'_>) {
    let frame = icon.frame(now);
    let visible = frame.place(at).intersection(canvas.visible());
    for y in visible.top()..visible.bottom() {
        for x in visible.left()..visible.right() {
            if frame.is_ink((x - at.x) as usize, (y - at.y) as usize) {
                canvas.dot(Point::new(x, y));
            }
        }
    }
}

/// `text.chars().count()`, which is not `const`.
const fn characters(text: &str) -> usize {
    let (mut count, mut index) = (0, 0);
    while index < text.len() {
        count += text.is_char_boundary(index) as usize;
        index += 1;
    }
    count
}

const fn larger(a: usize, b: usize) -> usize {
    if a > b { a } else { b }
}

const fn at_most_u16(size: usize) -> u16 {
    if size > u16::MAX as usize { u16::MAX } else { size as u16 }
}
