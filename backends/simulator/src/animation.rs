use std::path::Path;

use embedded_graphics::prelude::RgbColor;
use t6963c_ui_emulator::Picture;

use crate::{Error, Module, Photo};

/// Pictures in a row, to be saved as an animated GIF.
#[derive(Clone)]
pub struct Animation {
    module: Module,
    zoom: u32,
    /// Each with its milliseconds.
    frames: Vec<(Picture, u32)>,
}

impl Animation {
    pub(crate) fn new(module: Module, zoom: u32) -> Self {
        Self { module, zoom, frames: Vec::new() }
    }

    pub(crate) fn push(&mut self, picture: Picture, milliseconds: u32) {
        match self.frames.last_mut() {
            Some((last, time)) if *last == picture => *time = time.saturating_add(milliseconds),
            _ => self.frames.push((picture, milliseconds)),
        }
    }

    /// Writes it as a GIF file that repeats.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let file = self.encode().map_err(|reason| Error::file(path, reason))?;
        std::fs::write(path, file).map_err(|reason| Error::file(path, reason))
    }

    fn encode(&self) -> Result<Vec<u8>, gif::EncodingError> {
        // A module shows few colours, so they all fit the palette. The first means "as before".
        let (mut palette, mut before, mut frames) = (vec![None], Vec::new(), Vec::new());
        for (picture, milliseconds) in &self.frames {
            let photo = Photo::new(picture, &self.module, self.zoom);
            let colors: Vec<_> = photo.colors().collect();
            let index = |(pixel, &color)| {
                let color = (before.get(pixel) != Some(&color)).then_some(color);
                palette.iter().position(|&known| known == color).unwrap_or_else(|| {
                    palette.push(color);
                    palette.len() - 1
                }) as u8
            };
            let pixels: Vec<_> = colors.iter().enumerate().map(index).collect();
            let frame = gif::Frame::from_indexed_pixels(
                photo.size().width as u16,
                photo.size().height as u16,
                pixels,
                Some(0),
            );
            frames.push(gif::Frame {
                delay: (milliseconds / 10).clamp(2, u16::MAX.into()) as u16,
                ..frame
            });
            before = colors;
        }
        let palette: Vec<_> = palette
            .iter()
            .map(|color| color.unwrap_or_default())
            .flat_map(|color| [color.r(), color.g(), color.b()])
            .collect();
        let (width, height) = frames.first().map_or((1, 1), |frame| (frame.width, frame.height));
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, &palette)?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        frames.iter().try_for_each(|frame| encoder.write_frame(frame))?;
        encoder.into_inner()
    }
}
