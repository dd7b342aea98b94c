//! The canvas as an embedded-graphics `DrawTarget`.

use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
use embedded_graphics::primitives::Rectangle;

use super::base::Canvas;
use super::surface::Effect;

impl OriginDimensions for Canvas<'_> {
    fn size(&self) -> Size {
        Rectangle::from(self.area).size
    }
}

impl DrawTarget for Canvas<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        dots: I,
    ) -> Result<(), Infallible> {
        for Pixel(at, color) in dots {
            self.put_dot(at, color.is_on());
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.apply((*area).into(), if color.is_on() { Effect::Set } else { Effect::Clear });
        Ok(())
    }
}
