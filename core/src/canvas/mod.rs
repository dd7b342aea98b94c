//! Painting: text and dots, clipped to a widget and to the cells that are damaged.

mod damage;
mod font;
mod libraries;
#[cfg(feature = "plain")]
pub mod plain;
mod target;
mod text;
mod window;

use embedded_graphics::prelude::Point;

pub use damage::Damage;
pub use font::{Font, Metrics};
pub(crate) use window::{Cells, Look, Window};

use crate::drawing::Drawing;
use crate::font::CellFont;
use crate::geometry::{Grid, Rect};
use window::Effect;

/// What a widget paints on, in its own coordinates: its top left dot is (0, 0).
///
/// It begins blank, and what is painted later covers what was painted earlier. It is an
/// embedded-graphics `DrawTarget`, with `BinaryColor::On` as ink. Nothing lands outside the widget.
pub struct Canvas<'a> {
    window: Window<'a>,
    /// The dots that are being repainted, on the panel.
    repainted: Rect,
    /// The widget's area, on the panel.
    area: Rect,
    /// The dots that painting may change, on the panel.
    clip: Rect,
    font: &'static CellFont,
    /// The first ROM code that the panel cannot show.
    code_limit: u8,
    #[cfg(feature = "plain")]
    plain: Option<&'a mut dyn plain::Sheet>,
}

impl<'a> Canvas<'a> {
    #[inline(always)]
    pub(crate) fn new(window: Window<'a>, repainted: Rect, code_limit: u8) -> Self {
        Self {
            window,
            repainted,
            area: Rect::EMPTY,
            clip: Rect::EMPTY,
            font: &CellFont::BUILT_IN,
            code_limit,
            #[cfg(feature = "plain")]
            plain: None,
        }
    }

    pub(crate) fn grid(&self) -> &'a Grid {
        self.window.grid
    }

    /// The dots that are being repainted, on the panel.
    pub(crate) fn repainted(&self) -> Rect {
        self.repainted
    }

    pub(crate) fn set_font(&mut self, font: &'static CellFont) {
        self.font = font;
    }

    /// Turns to the widget that has `area`. Returns whether any of it is being repainted.
    pub(crate) fn enter(&mut self, area: Rect, _focused: bool, _name: &'static str) -> bool {
        self.area = area;
        self.clip = area.intersection(self.repainted);
        #[cfg(feature = "plain")]
        if let Some(sheet) = &mut self.plain {
            sheet.widget(area, _focused, _name);
        }
        !self.clip.is_empty()
    }

    /// The part of the widget that is being repainted. A widget may skip what lies outside it.
    pub fn visible(&self) -> Rect {
        let (clip, Point { x, y }) = (self.clip, self.area.top_left());
        Rect::from_near_edges(clip.left() - x, clip.top() - y, clip.right() - x, clip.bottom() - y)
    }

    /// Lets `paint` change only the dots in `rect`. It is not called if none of them is visible.
    pub fn clipped(&mut self, rect: Rect, paint: impl FnOnce(&mut Self)) {
        let outer = self.clip;
        self.clip = self.on_panel(rect);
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

    pub(crate) fn drawing(&self) -> Option<&'static Drawing> {
        self.window.drawing
    }

    fn on_panel(&mut self, rect: Rect) -> Rect {
        self.window.draws();
        rect.placed(self.area.left(), self.area.top(), &self.clip)
    }

    #[inline(never)]
    fn apply(&mut self, rect: Rect, effect: Effect) {
        let rect = self.on_panel(rect);
        if rect.is_empty() {
            return;
        }
        #[cfg(feature = "plain")]
        if let Some(sheet) = &mut self.plain {
            return plain::apply(*sheet, rect, effect);
        }
        self.window.apply(rect, effect);
    }

    #[inline(never)]
    fn put_dot(&mut self, at: Point, on: bool) {
        // A sum that wraps lands far outside any panel.
        let at =
            Point::new(at.x.wrapping_add(self.area.left()), at.y.wrapping_add(self.area.top()));
        if !self.clip.contains(at) {
            return;
        }
        #[cfg(feature = "plain")]
        if let Some(sheet) = &mut self.plain {
            return sheet.set(at, on);
        }
        self.window.put_dot(at.x, at.y, on);
    }
}
