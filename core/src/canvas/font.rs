use embedded_graphics::prelude::Point;

use super::Canvas;

/// The room that a character takes, in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Metrics {
    /// From its left edge to that of the next character.
    pub advance: i32,
    /// How far it stands above the baseline.
    pub ascent: i32,
}

/// A font other than the built-in one: any u8g2 `FontRenderer` or embedded-graphics `MonoFont`.
pub trait Font: Sync {
    /// How far the tallest character stands above the baseline.
    fn ascent(&self) -> i32;

    /// How far the deepest character hangs below the baseline.
    fn descent(&self) -> i32;

    /// The room that `character` takes, or `None` if the font lacks it.
    fn metrics(&self, character: char) -> Option<Metrics>;

    /// Draws the dots of `character` that are on. `at` is its left edge, in the first row of dots
    /// below the baseline.
    fn draw(&self, character: char, at: Point, canvas: &mut Canvas<'_>);
}
