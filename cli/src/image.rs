use std::io::Cursor;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use image::imageops::{self, BiLevel};
use image::{GrayImage, ImageDecoder, ImageFormat, ImageReader, Luma, Rgba};
use t6963c_ui::embedded_graphics::prelude::{Point, Size};
use t6963c_ui_simulator::emulator::Picture;

use crate::files;

/// The most pixels across or down.
const LONGEST_SIDE: u32 = 4096;

/// Turns a BMP or PNG of up to 4096×4096 pixels into dots, at its own size. Dark becomes ink
#[derive(clap::Args)]
#[command(after_help = "Example:\n  t6963c image logo.png --out logo.bmp")]
pub(crate) struct Convert {
    /// The BMP or PNG file. Transparent pixels count as white
    file: PathBuf,
    /// A .bmp is the one-bit file to embed; a .pbm or .png shows the same dots
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Pixels darker than this, from 0 to 255, become ink
    #[arg(long, default_value_t = 128, conflicts_with = "dither")]
    threshold: u8,
    /// Show greys as patterns of dots (Floyd-Steinberg)
    #[arg(long)]
    dither: bool,
}

impl Convert {
    pub(crate) fn run(&self) -> Result<()> {
        let ending = files::ending(&self.out, &["bmp", "pbm", "png"])?;
        let mut gray = decode(&files::read(&self.file)?)
            .with_context(|| format!("cannot convert {}", self.file.display()))?;
        if self.dither {
            gray = dithered(&gray);
        }
        let is_ink = |x: u32, y: u32| gray.get_pixel(x, y).0[0] < self.threshold;
        let picture = Picture::from_fn(Size::new(gray.width(), gray.height()), |Point { x, y }| {
            is_ink(x as u32, y as u32)
        });
        let mut file = Vec::new();
        match ending {
            "bmp" => file = files::bmp(&picture),
            "pbm" => file = picture.to_pbm(),
            _ => GrayImage::from_fn(gray.width(), gray.height(), |x, y| {
                Luma([if is_ink(x, y) { 0 } else { 255 }])
            })
            .write_to(&mut Cursor::new(&mut file), ImageFormat::Png)?,
        }
        files::write(&self.out, file)
    }
}

fn decode(file: &[u8]) -> Result<GrayImage> {
    const DAMAGED: &str = "the file is cut short, damaged, or of a kind that cannot be read";
    let reader = ImageReader::new(Cursor::new(file)).with_guessed_format()?;
    ensure!(
        matches!(reader.format(), Some(ImageFormat::Bmp | ImageFormat::Png)),
        "it is neither a BMP nor a PNG file"
    );
    let decoder = reader.into_decoder().context(DAMAGED)?;
    let (width, height) = decoder.dimensions();
    ensure!(
        width.max(height) <= LONGEST_SIDE,
        "it has {width}x{height} pixels, and the limit is {LONGEST_SIDE}x{LONGEST_SIDE}"
    );
    let colors = image::DynamicImage::from_decoder(decoder).context(DAMAGED)?.into_rgba8();
    Ok(GrayImage::from_fn(width, height, |x, y| on_white(*colors.get_pixel(x, y))))
}

/// The brightness of a pixel on white paper, weighted as embedded-graphics does it.
fn on_white(Rgba(channels): Rgba<u8>) -> Luma<u8> {
    let [red, green, blue, alpha] = channels.map(u32::from);
    let luma = (77 * red + 150 * green + 29 * blue + 128) >> 8;
    Luma([((luma * alpha + 255 * (255 - alpha) + 127) / 255) as u8])
}

fn dithered(gray: &GrayImage) -> GrayImage {
    // The library needs two pixels each way.
    let (width, height) = gray.dimensions();
    let mut padded = GrayImage::from_fn(width.max(2), height.max(2), |x, y| {
        *gray.get_pixel(x.min(width - 1), y.min(height - 1))
    });
    imageops::dither(&mut padded, &BiLevel);
    imageops::crop_imm(&padded, 0, 0, width, height).to_image()
}
