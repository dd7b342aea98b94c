use core::fmt;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::{Gray8, GrayColor};
use embedded_graphics::prelude::OriginDimensions;
use embedded_graphics::primitives::{PointsIter, Rectangle};
use t6963c_ui_core::{Axis, Canvas, Context, Extent, Node, Widget};
use tinybmp::{Bmp, CompressionMethod, ParseError};

/// Why a BMP file cannot be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ImageError {
    /// It is not a BMP file, or not a whole one.
    #[error("this is not a whole BMP file; check that it is not cut short")]
    Damaged,
    /// It is a kind of BMP that would not be drawn right.
    #[error("this kind of BMP cannot be drawn; convert it with `t6963c image FILE --out FILE.bmp`")]
    Unsupported,
}

/// A BMP image, with its dark pixels as ink. `t6963c image` makes a one-bit BMP of any picture.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// # const FILE: &[u8] = b"BMB\0\0\0\0\0\0\0>\0\0\0(\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\x01\0\0\0\0\0\x04\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\0\0\0\0\xFF\xFF\xFF\0\0\0\0\0\x80\0\0\0";
/// // FILE is `include_bytes!("logo.bmp")`. A bad one stops the build.
/// const LOGO: Image = match Image::new(FILE) {
///     Ok(image) => image,
///     Err(_) => panic!("convert the logo with `t6963c image`"),
/// };
/// assert!(Simulator::widget(LOGO).picture().get(Point::zero()));
/// ```
#[derive(Clone)]
pub struct Image {
    node: Node,
    bmp: Bmp<'static, Gray8>,
}

impl Image {
    /// The image in a BMP file. It must not be compressed, nor have bit fields or OS/2 headers.
    pub const fn new(file: &'static [u8]) -> Result<Self, ImageError> {
        let bmp = match Bmp::from_slice(file) {
            Ok(bmp) => bmp,
            Err(
                ParseError::UnexpectedEndOfFile
                | ParseError::InvalidFileSignature(_)
                | ParseError::InvalidImageDimensions,
            ) => {
                return Err(ImageError::Damaged);
            }
            Err(_) => return Err(ImageError::Unsupported),
        };
        // tinybmp draws some run-length and bit-field images wrongly, and says nothing.
        if !matches!(bmp.as_raw().header().compression_method, CompressionMethod::Rgb) {
            return Err(ImageError::Unsupported);
        }
        Ok(Self { node: Node::new(), bmp })
    }

    /// Shows the image in another file, which may have another size. After an error, the old one stays.
    pub fn set(&mut self, file: &'static [u8]) -> Result<(), ImageError> {
        self.node.set(&mut self.bmp, Self::new(file)?.bmp);
        Ok(())
    }
}

impl fmt::Debug for Image {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Image").field("size", &self.bmp.size()).finish_non_exhaustive()
    }
}

impl<A> Widget<A> for Image {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, _: &Context) -> Extent {
        let size = self.bmp.size();
        let dots = if axis == Axis::Horizontal { size.width } else { size.height };
        Extent::exactly(dots.try_into().unwrap_or(i32::MAX))
    }

    fn paint(&self, _: &Context, canvas: &mut Canvas<'_>) {
        for at in Rectangle::from(canvas.visible()).points() {
            if self.bmp.pixel(at).is_some_and(|gray| gray.luma() < 128) {
                canvas.dot(at);
            }
        }
    }
}
