//! What a user would write without the toolkit: clear a frame buffer, draw all of the scene with
//! embedded-graphics and u8g2-fonts, and send it in one run.

use core::convert::Infallible;

use t6963c_ui::Address;
use t6963c_ui::driver::Driver;
use t6963c_ui::embedded_graphics::pixelcolor::BinaryColor;
use t6963c_ui::embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use t6963c_ui::u8g2_fonts::types::{FontColor, VerticalPosition};
use t6963c_ui::u8g2_fonts::{Content, FontRenderer, fonts};
use t6963c_ui_apps::scenes::{self, Drawing};

use crate::sink::Sink;

/// The dots of a 240×128 panel, eight to a byte.
pub struct Frame([[u8; 30]; 128]);

impl Frame {
    /// With no dot on.
    pub const BLANK: Self = Self([[0; 30]; 128]);
}

impl OriginDimensions for Frame {
    fn size(&self) -> Size {
        Size::new(240, 128)
    }
}

impl DrawTarget for Frame {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        dots: I,
    ) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in dots {
            if let Some(byte) =
                self.0.get_mut(y as usize).and_then(|row| row.get_mut(x as usize / 8))
            {
                let bit = 0x80 >> (x & 7);
                *byte = if color.is_on() { *byte | bit } else { *byte & !bit };
            }
        }
        Ok(())
    }
}

static SMALL: FontRenderer = FontRenderer::new::<fonts::u8g2_font_5x8_tr>();
static LARGE: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso34_tn>();

/// Shows what `draw` draws.
pub fn show(frame: &mut Frame, display: &mut Driver<Sink>, draw: &mut dyn FnMut(&mut Frame)) {
    frame.0.as_flattened_mut().fill(0);
    draw(frame);
    let _ = display.write(Address(0), frame.0.as_flattened().iter().copied());
}

/// The scenes that are sketches.
pub fn sketch<D: Drawing>() -> impl FnMut(&mut Frame, u32) {
    let mut drawing = D::NEW;
    move |frame, n| {
        drawing.step(n);
        let Ok(()) = drawing.draw(frame);
    }
}

/// The `axes` scene.
pub fn axes(frame: &mut Frame, n: u32) {
    for (axis, baseline) in [37, 77, 121].into_iter().enumerate() {
        let position = scenes::axis_position(axis, n);
        let number = format_args!("{}.{:03}", position / 1000, position % 1000);
        write(frame, &LARGE, Point::new(60, baseline), number);
        write(frame, &SMALL, Point::new(222, baseline), "mm");
    }
}

/// The `trends` scene. It keeps each sample as its row of dots.
pub fn trends() -> impl FnMut(&mut Frame, u32) {
    let mut curves = [[0_u8; 240]; 3];
    move |frame, n| {
        for (trend, rows) in (0..).zip(&mut curves) {
            for k in (if n == 0 { 0 } else { 239 + n })..240 + n {
                rows.copy_within(1.., 0);
                rows[239] =
                    (40 * trend as i32 + 39 - scenes::trend_sample(trend, k) * 39 / 99) as u8;
            }
            let Ok(()) = scenes::draw_curve(rows, frame);
        }
    }
}

/// The `log` scene.
pub fn log(frame: &mut Frame, n: u32) {
    for row in 0..16 {
        let at = Point::new(0, 8 * row as i32 + 7);
        write(frame, &SMALL, at, format_args!("{}", scenes::log_line(n + row)));
    }
}

fn write(frame: &mut Frame, font: &FontRenderer, at: Point, text: impl Content) {
    let _ = font.render(
        text,
        at,
        VerticalPosition::Baseline,
        FontColor::Transparent(BinaryColor::On),
        frame,
    );
}
