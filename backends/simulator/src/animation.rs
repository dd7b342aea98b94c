//! Animated GIFs. Each frame is encoded into a temporary file when it ends, so that memory does not
//! grow with the length of the film.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufWriter, Seek};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::{RgbColor, Size};
use t6963c_ui_emulator::Picture;

use crate::error::Error;
use crate::module::Module;
use crate::outputs::Outputs;
use crate::photo::Photo;

/// A GIF counts time in hundredths of a second.
const GIF_TICK_MS: u32 = 10;
/// Browsers slow down a frame that is shorter than this.
const LEAST_GIF_TICKS: u16 = 2;
/// The transparent entry of the palette, for a pixel that stays as in the frame before.
const UNCHANGED: u8 = 0;

/// Pictures in a row, to be saved as an animated GIF.
#[derive(Clone, Debug)]
pub struct Animation {
    gif: Arc<Mutex<File>>,
}

impl Animation {
    /// Writes it as a GIF file that repeats. If that fails, an existing file stays as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        Outputs::write(|outputs| self.add_to(outputs, path.as_ref()))
    }

    /// Adds it to `outputs` as a GIF file.
    #[doc(hidden)]
    pub fn add_to(&self, outputs: &mut Outputs, path: &Path) -> Result<(), Error> {
        let mut gif = self.gif.lock().unwrap_or_else(PoisonError::into_inner);
        gif.rewind().map_err(|reason| Error::file(path, reason))?;
        outputs.add(path, &*gif)
    }
}

/// Records an [`Animation`].
pub(crate) struct Camera {
    module: Module,
    zoom: u32,
    encoder: gif::Encoder<BufWriter<File>>,
    /// The colours of the palette, which come after its transparent entry.
    colors: Vec<Rgb888>,
    /// The picture that is showing, and for how long it has.
    picture: Picture,
    milliseconds: u32,
    /// The pixels of the frame before it.
    encoded: Vec<Rgb888>,
}

impl Camera {
    /// Begins a film with `picture`.
    pub(crate) fn start(picture: Picture, module: Module, zoom: u32) -> Result<Self, Error> {
        // A dot that is off and one that is on have all the colours of any picture.
        let sample = Picture::from_fn(Size::new(2, 1), |at| at.x == 1);
        let colors: BTreeSet<_> = Photo::new(&sample, &module, zoom).colors().collect();
        let palette: Vec<_> = [&Rgb888::BLACK]
            .into_iter()
            .chain(&colors)
            .flat_map(|color| [color.r(), color.g(), color.b()])
            .collect();

        let Size { width, height } = Photo::new(&picture, &module, zoom).size();
        let file = BufWriter::new(tempfile::tempfile().map_err(failed)?);
        let mut encoder =
            gif::Encoder::new(file, width as u16, height as u16, &palette).map_err(failed)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(failed)?;
        let colors = colors.into_iter().collect();
        Ok(Self { module, zoom, encoder, colors, picture, milliseconds: 0, encoded: Vec::new() })
    }

    /// Shows `picture` for this long.
    pub(crate) fn show(&mut self, picture: Picture, milliseconds: u32) -> Result<(), Error> {
        if picture != self.picture && self.milliseconds > 0 {
            self.end_frame()?;
        }
        self.picture = picture;
        self.milliseconds = self.milliseconds.saturating_add(milliseconds);
        Ok(())
    }

    pub(crate) fn finish(mut self) -> Result<Animation, Error> {
        self.end_frame()?;
        let buffered = self.encoder.into_inner().map_err(failed)?;
        let file = buffered.into_inner().map_err(io::Error::from).map_err(failed)?;
        Ok(Animation { gif: Arc::new(Mutex::new(file)) })
    }

    fn end_frame(&mut self) -> Result<(), Error> {
        let photo = Photo::new(&self.picture, &self.module, self.zoom);
        let pixels: Vec<_> = photo.colors().collect();
        let entry = |(place, color): (usize, &Rgb888)| {
            if self.encoded.get(place) == Some(color) {
                return UNCHANGED;
            }
            1 + self.colors.partition_point(|known| known < color) as u8
        };
        let entries: Vec<_> = pixels.iter().enumerate().map(entry).collect();

        let Size { width, height } = photo.size();
        let mut frame =
            gif::Frame::from_indexed_pixels(width as u16, height as u16, entries, Some(UNCHANGED));
        let ticks = std::mem::take(&mut self.milliseconds) / GIF_TICK_MS;
        frame.delay = u16::try_from(ticks).unwrap_or(u16::MAX).max(LEAST_GIF_TICKS);
        self.encoded = pixels;
        self.encoder.write_frame(&frame).map_err(failed)
    }
}

fn failed(reason: impl ToString) -> Error {
    Error::file(&std::env::temp_dir(), reason)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_saved_film_decodes_to_its_photos_with_their_times() {
        let (module, zoom) = (Module::BOLYMIN_12864, 3);
        let stripes = |period| Picture::from_fn(Size::new(9, 4), |at| at.x % period == 0);
        let mut camera = Camera::start(stripes(9), module, zoom).unwrap();
        for (period, milliseconds) in [(2, 50), (2, 50), (3, 450), (2, 1)] {
            camera.show(stripes(period), milliseconds).unwrap();
        }
        let (film, file) = (camera.finish().unwrap(), tempfile::NamedTempFile::new().unwrap());
        film.save(&file).unwrap();
        film.clone().save(&file).unwrap();

        let mut decoder = gif::Decoder::new(File::open(&file).unwrap()).unwrap();
        let palette = decoder.global_palette().unwrap().chunks(3);
        let palette: Vec<_> = palette.map(|rgb| Rgb888::new(rgb[0], rgb[1], rgb[2])).collect();
        let mut screen = vec![Rgb888::RED; usize::from(decoder.width() * decoder.height())];
        for (period, hundredths) in [(2, 10), (3, 45), (2, 2)] {
            let frame = decoder.read_next_frame().unwrap().unwrap();
            for (pixel, &entry) in screen.iter_mut().zip(&*frame.buffer) {
                if Some(entry) != frame.transparent {
                    *pixel = palette[usize::from(entry)];
                }
            }
            assert!(Photo::new(&stripes(period), &module, zoom).colors().eq(screen.clone()));
            assert_eq!(frame.delay, hundredths);
        }
        assert!(decoder.read_next_frame().unwrap().is_none());
    }
}
