mod pbm;
#[cfg(test)]
mod tests;
mod text;
mod xbm;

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

/// Turns a BMP, PNG, XBM or PBM of up to 4096×4096 pixels into dots, at its own size. Dark becomes ink
#[derive(clap::Args)]
#[command(after_help = "Example:\n  t6963c image logo.png --out logo.bmp")]
pub(crate) struct Convert {
    /// The picture. Transparent pixels count as white
    file: PathBuf,
    /// A .bmp is the one-bit file for an Image, and a .rs an Icon to `include!`; a .pbm or .png
    /// shows the same dots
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
        let ending = files::ending(&self.out, &["bmp", "pbm", "png", "rs"])?;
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
            "rs" => file = icon_source(&picture).into_bytes(),
            _ => GrayImage::from_fn(gray.width(), gray.height(), |x, y| {
                Luma([if is_ink(x, y) { 0 } else { 255 }])
            })
            .write_to(&mut Cursor::new(&mut file), ImageFormat::Png)?,
        }
        files::write(&self.out, file)
    }
}

/// The Rust expression of an icon with these dots.
fn icon_source(picture: &Picture) -> String {
    let line = |row: Vec<u8>| {
        let bytes: Vec<_> = row.iter().map(|byte| format!("{byte:#010b},")).collect();
        format!("    {}\n", bytes.join(" "))
    };
    let rows: String = picture.packed_rows().map(line).collect();
    format!("Icon::from_bytes({}, &[\n{rows}])\n", picture.size().width)
}

fn decode(file: &[u8]) -> Result<GrayImage> {
    if let Ok(format @ (ImageFormat::Bmp | ImageFormat::Png)) = image::guess_format(file) {
        return decode_as(format, file);
    }
    if file.starts_with(b"P4") {
        return decode_as(ImageFormat::Pnm, &pbm::with_plain_header(file));
    }
    let text = text::decode(file);
    if text.starts_with("P1") {
        return decode_as(ImageFormat::Pnm, text.as_bytes());
    }
    ensure!(xbm::is_source(&text), "it is neither a BMP nor a PNG, XBM or PBM file");
    let bitmap = xbm::Bitmap::parse(&text)?;
    check_size(bitmap.dimensions())?;
    Ok(bitmap.to_gray())
}

fn check_size((width, height): (u32, u32)) -> Result<()> {
    ensure!(width.min(height) > 0, "it has {width}x{height} pixels, which is none");
    ensure!(
        width.max(height) <= LONGEST_SIDE,
        "it has {width}x{height} pixels, and the limit is {LONGEST_SIDE}x{LONGEST_SIDE}"
    );
    Ok(())
}

fn decode_as(format: ImageFormat, file: &[u8]) -> Result<GrayImage> {
    const DAMAGED: &str = "the file is cut short, damaged, or of a kind that cannot be read";
    let reader = ImageReader::with_format(Cursor::new(file), format);
    let decoder = reader.into_decoder().context(DAMAGED)?;
    let (width, height) = decoder.dimensions();
    check_size((width, height))?;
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
