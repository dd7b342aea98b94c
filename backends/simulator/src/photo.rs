//! From dots to pixels.

use std::fmt;
use std::path::Path;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay};
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use t6963c_ui_emulator::Picture;

use crate::error::Error;
use crate::module::Module;
use crate::outputs::Outputs;

pub(crate) const BEZEL: Rgb888 = Rgb888::new(0x22, 0x24, 0x27);
pub(crate) const MOST_ZOOM: u32 = 12;
/// In dots: the metal frame, and that with the glass round the dots.
const FRAME: u32 = 3;
const MARGIN: u32 = 7;

/// A colour image of a module.
#[derive(Clone)]
pub struct Photo {
    pixels: SimulatorDisplay<Rgb888>,
    /// The pixels from one dot to the next.
    pitch: Size,
}

impl Photo {
    /// `picture` as `module` shows it, with `zoom` pixels across a dot, from 1 to 12.
    pub fn new(picture: &Picture, module: &Module, zoom: u32) -> Self {
        Self::tinted(picture, module, zoom, |_| None)
    }

    /// `tint` may give each dot a colour that is mixed into it.
    pub(crate) fn tinted(
        picture: &Picture,
        module: &Module,
        zoom: u32,
        tint: impl Fn(Point) -> Option<Rgb888>,
    ) -> Self {
        let zoom = zoom.clamp(1, MOST_ZOOM);
        let pitch =
            Size::new(zoom, (zoom * module.pitch[1] + module.pitch[0] / 2) / module.pitch[0]);
        let size = picture.size().component_mul(pitch) + Size::new_equal(2 * MARGIN * zoom);
        let mut photo = Self { pixels: SimulatorDisplay::with_default_color(size, BEZEL), pitch };
        let glass = module.glass;
        photo.fill(photo.pixels.bounding_box().offset(-((FRAME * zoom) as i32)), glass.ground);

        // The gap is narrower than a pixel, so it shades the dot's last pixels.
        let gap_percent = |axis: usize, pixels: u32| {
            100 * pixels * (module.pitch[axis] - module.dot[axis]) / module.pitch[axis]
        };
        let shade = gap_percent(0, pitch.width).max(gap_percent(1, pitch.height)).min(100);
        for at in Rectangle::new(Point::zero(), picture.size()).points() {
            let color = if picture.get(at) { glass.on } else { glass.off };
            let color = tint(at).map_or(color, |tint| mix(color, tint, 40));
            let dot = photo.place(Rectangle::new(at, Size::new_equal(1)));
            photo.fill(dot, mix(color, glass.ground, shade));
            if zoom > 1 {
                photo.fill(Rectangle::new(dot.top_left, pitch - Size::new_equal(1)), color);
            }
        }
        photo
    }

    /// Its size in pixels.
    pub fn size(&self) -> Size {
        self.pixels.size()
    }

    /// Photos side by side, in rows of `columns`.
    pub fn sheet(photos: &[Self], columns: usize) -> Self {
        let place =
            photos.iter().fold(Size::zero(), |size, photo| size.component_max(photo.size()));
        let columns = columns.clamp(1, photos.len().max(1));
        let size =
            place.component_mul(Size::new(columns as u32, photos.len().div_ceil(columns) as u32));
        let mut sheet = Self {
            pixels: SimulatorDisplay::with_default_color(size, BEZEL),
            pitch: Size::new_equal(1),
        };
        for (index, photo) in photos.iter().enumerate() {
            let corner =
                place.component_mul(Size::new((index % columns) as u32, (index / columns) as u32));
            sheet.paste(photo, Point::zero() + corner + (place - photo.size()) / 2);
        }
        sheet
    }

    /// Writes it as a PNG file. If that fails, an existing file stays as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        Outputs::write(|outputs| self.add_to(outputs, path.as_ref()))
    }

    /// Adds it to `outputs` as a PNG file.
    #[doc(hidden)]
    pub fn add_to(&self, outputs: &mut Outputs, path: &Path) -> Result<(), Error> {
        let image = self.pixels.to_rgb_output_image(&OutputSettings::default());
        let mut file = Vec::new();
        let encoder =
            PngEncoder::new_with_quality(&mut file, CompressionType::Best, FilterType::default());
        let encoded = image.as_image_buffer().write_with_encoder(encoder);
        encoded.map_err(|reason| Error::file(path, reason))?;
        outputs.add(path, file.as_slice())
    }

    pub(crate) fn colors(&self) -> impl Iterator<Item = Rgb888> {
        self.pixels.bounding_box().points().map(|at| self.pixels.get_pixel(at))
    }

    fn paste(&mut self, photo: &Self, at: Point) {
        let Ok(()) = self.pixels.fill_contiguous(&Rectangle::new(at, photo.size()), photo.colors());
    }

    /// Draws a line round these dots.
    pub(crate) fn outline(&mut self, dots: Rectangle, color: Rgb888) {
        let Ok(()) = self
            .place(dots)
            .into_styled(PrimitiveStyle::with_stroke(color, 1))
            .draw(&mut self.pixels);
    }

    /// The dot under a pixel.
    #[cfg(feature = "window")]
    pub(crate) fn dot_at(&self, pixel: Point) -> Point {
        let Point { x, y } = pixel - self.place(Rectangle::zero()).top_left;
        Point::new(x.div_euclid(self.pitch.width as i32), y.div_euclid(self.pitch.height as i32))
    }

    /// The pixels of these dots.
    fn place(&self, dots: Rectangle) -> Rectangle {
        let corner = dots.top_left.component_mul(Point::zero() + self.pitch)
            + Size::new_equal(MARGIN * self.pitch.width);
        Rectangle::new(corner, dots.size.component_mul(self.pitch))
    }

    fn fill(&mut self, pixels: Rectangle, color: Rgb888) {
        let Ok(()) = self.pixels.fill_solid(&pixels, color);
    }
}

impl fmt::Debug for Photo {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Photo").field("size", &self.size()).finish_non_exhaustive()
    }
}

fn mix(base: Rgb888, other: Rgb888, percent: u32) -> Rgb888 {
    let channel = |of: fn(&Rgb888) -> u8| {
        ((u32::from(of(&base)) * (100 - percent) + u32::from(of(&other)) * percent) / 100) as u8
    };
    Rgb888::new(channel(Rgb888::r), channel(Rgb888::g), channel(Rgb888::b))
}
