//! The canvas: its clipping, and what it does to dots.

use core::fmt;

use embedded_graphics::prelude::Point;

use super::surface::{Effect, Note, Surface};
use crate::font::CellFont;
use crate::geometry::{Grid, Rect};

/// Firmware has only one kind of surface, and so spares an indirect call for each dot.
#[cfg(not(feature = "plain"))]
type AnySurface<'a> = super::window::Window<'a>;
#[cfg(feature = "plain")]
type AnySurface<'a> = dyn Surface + 'a;

/// What a widget paints on, in its own coordinates: its top left dot is (0, 0).
///
/// It begins blank, and what is painted later covers what was painted earlier. It is an
/// embedded-graphics `DrawTarget`, with `BinaryColor::On` as ink. Nothing lands outside the widget.
pub struct Canvas<'a> {
    surface: &'a mut AnySurface<'a>,
    pub(super) grid: &'a Grid,
    pub(super) font: &'static CellFont,
    /// The dots that are being repainted. Like the other rectangles, it is on the screen.
    repainted: Rect,
    /// The widget's area.
    pub(super) area: Rect,
    /// The dots that painting may change.
    pub(super) clip: Rect,
}

impl<'a> Canvas<'a> {
    pub(crate) fn new(surface: &'a mut AnySurface<'a>, grid: &'a Grid, repainted: Rect) -> Self {
        let font = &CellFont::BUILT_IN;
        Self { surface, grid, font, repainted, area: Rect::EMPTY, clip: Rect::EMPTY }
    }

    pub(crate) fn grid(&self) -> &'a Grid {
        self.grid
    }

    /// The dots that are being repainted, on the screen.
    pub(crate) fn repainted(&self) -> Rect {
        self.repainted
    }

    pub(crate) fn set_font(&mut self, font: &'static CellFont) {
        self.font = font;
    }

    /// Turns to the widget that has `area`, of which a part is `in_view`. Returns whether any of
    /// that is being repainted.
    pub(crate) fn enter(
        &mut self,
        area: Rect,
        in_view: Rect,
        focused: bool,
        type_name: &'static str,
    ) -> bool {
        self.area = area;
        self.clip = in_view.intersection(self.repainted);
        self.surface.note(Note::Widget { area, focused, type_name });
        !self.clip.is_empty()
    }

    /// Tells the simulator of a widget that no layout has placed.
    pub(crate) fn note_unplaced(&mut self, type_name: &'static str) {
        self.surface.note(Note::Unplaced { type_name });
    }

    /// The part of the widget that is being repainted. A widget may skip what lies outside it.
    #[inline(never)] // Its copies would take 120 bytes of flash.
    pub fn visible(&self) -> Rect {
        let (clip, Point { x, y }) = (self.clip, self.area.top_left());
        Rect::from_near_edges(clip.left() - x, clip.top() - y, clip.right() - x, clip.bottom() - y)
    }

    /// Lets `paint` change only the dots in `rect`. It is not called if none of them is visible.
    pub fn clipped(&mut self, rect: Rect, paint: impl FnOnce(&mut Self)) {
        let outer = self.clip;
        self.clip = self.clip_on_screen(rect);
        if !self.clip.is_empty() {
            paint(self);
        }
        self.clip = outer;
    }

    /// Switches the dots in `rect` on.
    pub fn fill(&mut self, rect: Rect) {
        self.apply(rect, Effect::Set);
    }

    /// Switches the dots in `rect` off.
    pub fn erase(&mut self, rect: Rect) {
        self.apply(rect, Effect::Clear);
    }

    /// Reverses what is in `rect` so far. Over whole cells, text stays hardware text.
    pub fn invert(&mut self, rect: Rect) {
        self.apply(rect, Effect::Invert);
    }

    /// Makes what is in `rect` so far blink. The controller does it for whole cells; to keep it so
    /// for reversed text, blink first and invert afterwards.
    pub fn blink(&mut self, rect: Rect) {
        self.apply(rect, Effect::Blink);
    }

    /// Switches one dot on.
    pub fn dot(&mut self, at: Point) {
        self.put_dot(at, true);
    }

    pub(super) fn surface(&mut self) -> &mut (impl Surface + ?Sized + use<'a>) {
        self.surface
    }

    pub(super) fn put_dot(&mut self, at: Point, on: bool) {
        let at = self.on_screen(at);
        if self.clip.contains(at) {
            self.surface.dot(at, on);
        }
    }

    pub(super) fn apply(&mut self, rect: Rect, effect: Effect) {
        let rect = self.clip_on_screen(rect);
        if !rect.is_empty() {
            self.surface.apply(rect, effect);
        }
    }

    /// Where a dot of the widget is. A sum that wraps lands far outside any screen.
    pub(super) fn on_screen(&self, at: Point) -> Point {
        Point::new(at.x.wrapping_add(self.area.left()), at.y.wrapping_add(self.area.top()))
    }

    /// The dots of a rectangle of the widget that may be painted.
    pub(super) fn clip_on_screen(&self, rect: Rect) -> Rect {
        rect.placed_in(self.area).intersection(self.clip)
    }
}

impl fmt::Debug for Canvas<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Canvas").field("visible", &self.visible()).finish_non_exhaustive()
    }
}
