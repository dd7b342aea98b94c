//! The scenes that a user draws with embedded-graphics, on the whole panel.

use t6963c_ui::embedded_graphics::pixelcolor::BinaryColor;
use t6963c_ui::embedded_graphics::prelude::{DrawTarget, Drawable, Pixel, Primitive, Size};
use t6963c_ui::embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle};
use t6963c_ui::prelude::*;

use super::scene::Scene;
use crate::signal::{scatter, triangle};

const WIDTH: usize = 240;
const HEIGHT: usize = 128;

/// Values, and their picture on any target, so that a frame buffer can be given the same work.
pub trait Drawing: 'static {
    /// As [`Scene::NAME`].
    const NAME: &str;
    /// As [`Scene::UPDATES`].
    const UPDATES: u32;
    /// Before the first step.
    const NEW: Self;

    /// Works out the values of update `n`.
    fn step(&mut self, n: u32);

    /// Draws them.
    fn draw<T: DrawTarget<Color = BinaryColor>>(&self, target: &mut T) -> Result<(), T::Error>;
}

/// A drawing in a `Sketch` that fills the panel.
#[derive(Debug)]
pub struct Sketched<D> {
    sketch: Sketch,
    drawing: D,
}

impl<D: Drawing> Page for Sketched<D> {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.sketch.with(|_, canvas| {
            let Ok(()) = self.drawing.draw(canvas);
        }));
    }
}

impl<D: Drawing> Scene for Sketched<D> {
    const NAME: &str = D::NAME;
    const UPDATES: u32 = D::UPDATES;

    fn new() -> Self {
        Self { sketch: Sketch::new(), drawing: D::NEW }
    }

    fn step(&mut self, n: u32) {
        self.drawing.step(n);
        self.sketch.redraw();
    }
}

/// Joins a dot in each column, from the left edge on, with `Line`s.
pub fn draw_curve<T: DrawTarget<Color = BinaryColor>>(
    rows: &[u8],
    target: &mut T,
) -> Result<(), T::Error> {
    (0..).zip(rows.windows(2)).try_for_each(|(x, ends)| {
        let line = Line::new(Point::new(x, ends[0].into()), Point::new(x + 1, ends[1].into()));
        line.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1)).draw(target)
    })
}

fn draw_grid<T: DrawTarget<Color = BinaryColor>>(
    across: usize,
    down: usize,
    target: &mut T,
) -> Result<(), T::Error> {
    (0..HEIGHT as i32).step_by(down).try_for_each(|y| {
        target.draw_iter(
            (0..WIDTH as i32).step_by(across).map(|x| Pixel(Point::new(x, y), BinaryColor::On)),
        )
    })
}

/// A trace in which every sample changes.
#[derive(Debug)]
pub struct Scope([u8; WIDTH]);

impl Drawing for Scope {
    const NAME: &str = "scope";
    const UPDATES: u32 = 30;
    const NEW: Self = Self([0; WIDTH]);

    fn step(&mut self, n: u32) {
        for (x, row) in (0..).zip(&mut self.0) {
            *row = (15 + triangle(2 * x + 7 * n, 90) as u32 + scatter(240 * n + x) % 3) as u8;
        }
    }

    fn draw<T: DrawTarget<Color = BinaryColor>>(&self, target: &mut T) -> Result<(), T::Error> {
        draw_grid(30, 5, target)?;
        draw_curve(&self.0, target)
    }
}

/// Bars whose tops all move.
#[derive(Debug)]
pub struct Spectrum([u8; 48]);

impl Drawing for Spectrum {
    const NAME: &str = "spectrum";
    const UPDATES: u32 = 30;
    const NEW: Self = Self([0; 48]);

    fn step(&mut self, n: u32) {
        for (bar, height) in (0..).zip(&mut self.0) {
            *height = (10 + scatter(bar) % 80 + scatter(48 * n + bar + 99) % 24) as u8;
        }
    }

    fn draw<T: DrawTarget<Color = BinaryColor>>(&self, target: &mut T) -> Result<(), T::Error> {
        (0..).zip(self.0).try_for_each(|(bar, height)| {
            let top_left = Point::new(5 * bar, HEIGHT as i32 - i32::from(height));
            target
                .fill_solid(&Rectangle::new(top_left, Size::new(4, height.into())), BinaryColor::On)
        })
    }
}

/// A curve that grows beside a fixed one.
#[derive(Debug)]
pub struct Profile {
    planned: [u8; WIDTH],
    measured: [u8; WIDTH],
    samples: usize,
}

impl Drawing for Profile {
    const NAME: &str = "profile";
    const UPDATES: u32 = 120;
    const NEW: Self = Self { planned: [0; WIDTH], measured: [0; WIDTH], samples: 0 };

    fn step(&mut self, n: u32) {
        if n == 0 {
            for (x, (planned, measured)) in
                (0..).zip(self.planned.iter_mut().zip(&mut self.measured))
            {
                *planned = (120 - triangle(x, 170) * 2 / 3) as u8;
                *measured = (124 - triangle(x, 185) as u32 / 2 - scatter(x) % 3) as u8;
            }
        }
        self.samples = (2 * n as usize).min(238) + 1;
    }

    fn draw<T: DrawTarget<Color = BinaryColor>>(&self, target: &mut T) -> Result<(), T::Error> {
        draw_grid(23, 7, target)?;
        draw_curve(&self.planned, target)?;
        draw_curve(&self.measured[..self.samples], target)
    }
}
