//! What the window shows: the module above, and the inspector's lines and the help below.

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::FONT_7X13;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, Text};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay, SimulatorEvent, Window};

use super::keyboard::HELP;
use crate::photo::{BEZEL, Photo};

const LINE_HEIGHT: u32 = 15;
const TEXT_HEIGHT: u32 = 7 * LINE_HEIGHT + 6;
const LEAST_WIDTH: u32 = 660;
const STATUS_COLOR: Rgb888 = Rgb888::new(225, 228, 232);
const HELP_COLOR: Rgb888 = Rgb888::new(140, 146, 155);

pub(super) struct Screen<'a> {
    title: &'a str,
    window: Option<(Window, Size)>,
}

impl<'a> Screen<'a> {
    /// The window opens with the first drawing.
    pub(super) fn new(title: &'a str) -> Self {
        Self { title, window: None }
    }

    pub(super) fn events(&self) -> impl Iterator<Item = SimulatorEvent> {
        self.window.iter().flat_map(|(window, _)| window.events())
    }

    pub(super) fn draw(&mut self, photo: &Photo, status: &str) {
        let module = Rectangle::new(Point::zero(), photo.size());
        let size = Size::new(module.size.width.max(LEAST_WIDTH), module.size.height + TEXT_HEIGHT);
        let mut pixels = SimulatorDisplay::with_default_color(size, BEZEL);
        let Ok(()) = pixels.fill_contiguous(&module, photo.colors());

        let status = status.lines().map(|line| (line, STATUS_COLOR));
        for (row, (line, color)) in (0..).zip(status.chain(HELP.map(|line| (line, HELP_COLOR)))) {
            let at = Point::new(12, (module.size.height + row * LINE_HEIGHT) as i32);
            let style = MonoTextStyle::new(&FONT_7X13, color);
            let Ok(_) = Text::with_baseline(line, at, style, Baseline::Top).draw(&mut pixels);
        }

        // A window cannot change its size, and the old one must go before a new one opens.
        self.window.take_if(|(_, old)| *old != size);
        let open = || (Window::new(self.title, &OutputSettings::default()), size);
        let (window, _) = self.window.get_or_insert_with(open);
        window.update(&pixels);
    }
}
