//! The SDL window: the module above, and the inspector's lines and the help below.

mod keyboard;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::FONT_7X13;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay, Window};
use sdl2::event::{Event, WindowEvent};
use t6963c_ui_core::{Key, Memory, Page};

use crate::photo::{BEZEL, MOST_ZOOM};
use crate::{Animation, Error, Photo, Simulator, View};
use keyboard::{HELP, Request};

const TICK: Duration = Duration::from_millis(20);
const LINE_HEIGHT: u32 = 15;
const LINES: u32 = 7;
const LEAST_WIDTH: u32 = 660;

/// A display on which a window will be seen.
pub(crate) struct Desktop {
    events: sdl2::EventSubsystem,
    _video: sdl2::VideoSubsystem,
}

impl Desktop {
    pub(crate) fn connect() -> Result<Self, String> {
        let sdl = sdl2::init()?;
        let video = sdl.video().map_err(|reason| format!("there is no display ({reason})"))?;
        if matches!(video.current_video_driver(), "offscreen" | "dummy") {
            return Err("there is no display".into());
        }
        Ok(Self { events: sdl.event()?, _video: video })
    }

    pub(crate) fn run<P: Page, M: Memory>(
        self,
        simulator: &mut Simulator<P, M>,
        name: &str,
    ) -> Result<(), Error> {
        // The window's own events tell neither of these, and make Escape look like closing.
        let (closed, exposed) =
            (Arc::new(AtomicBool::new(false)), Arc::new(AtomicBool::new(false)));
        let flags = (closed.clone(), exposed.clone());
        let _watch = self.events.add_event_watch(move |event| match event {
            Event::Quit { .. } => flags.0.store(true, Ordering::Relaxed),
            Event::Window { win_event: WindowEvent::Exposed, .. } => {
                flags.1.store(true, Ordering::Relaxed)
            }
            _ => {}
        });

        let photo = simulator.photo(View::Glass)?;
        let mut preview = Preview {
            simulator,
            name,
            view: 0,
            photo,
            film: None,
            notice: String::new(),
            window: None,
        };
        let (began, clock) = (Instant::now(), preview.simulator.now);
        let (mut shown, mut redraw) = (preview.simulator.emulator().picture(), true);
        loop {
            if redraw || exposed.swap(false, Ordering::Relaxed) {
                preview.draw()?;
            }
            std::thread::sleep(TICK);
            let requests: Vec<_> = preview
                .window
                .iter()
                .flat_map(|(window, _)| window.events())
                .filter_map(keyboard::request)
                .collect();
            if closed.load(Ordering::Relaxed) {
                preview.stop_film();
                return Ok(());
            }
            redraw = !requests.is_empty();
            requests.into_iter().for_each(|request| preview.obey(request));

            let now = clock.plus(began.elapsed().as_millis() as u32);
            let before = std::mem::replace(&mut preview.simulator.now, now);
            if let Some(film) = &mut preview.film {
                film.push(shown.clone(), now.since(before));
            }
            if preview.simulator.send()? > 0 || redraw || now.hides_blink() != before.hides_blink()
            {
                if let Err(error) = preview.simulator.check() {
                    preview.notice = error.to_string().lines().take(1).collect();
                }
                let picture = preview.simulator.emulator().picture();
                redraw |= picture != shown;
                shown = picture;
            }
        }
    }
}

struct Preview<'a, P: Page, M> {
    simulator: &'a mut Simulator<P, M>,
    name: &'a str,
    /// An index into `View::ALL`.
    view: usize,
    photo: Photo,
    film: Option<Animation>,
    notice: String,
    window: Option<(Window, Size)>,
}

impl<P: Page, M: Memory> Preview<'_, P, M> {
    fn obey(&mut self, request: Request) {
        match request {
            Request::Press(key, times) => (0..times).for_each(|_| drop(self.simulator.handle(key))),
            Request::Click(pixel) => {
                drop(self.simulator.handle(Key::Tap(self.photo.dot_at(pixel))))
            }
            Request::View(step) => {
                self.view =
                    (self.view + View::ALL.len()).saturating_add_signed(step) % View::ALL.len()
            }
            Request::Zoom(step) => {
                self.simulator.zoom =
                    self.simulator.zoom.saturating_add_signed(step).clamp(1, MOST_ZOOM)
            }
            Request::Screenshot => {
                let path = self.free_path("png");
                self.tell(self.photo.save(&path), path);
            }
            Request::Film if self.film.is_some() => self.stop_film(),
            Request::Film => {
                self.film = Some(Animation::new(self.simulator.module, self.simulator.zoom));
                self.notice = "Recording a GIF".into();
            }
        }
    }

    fn stop_film(&mut self) {
        if let Some(film) = self.film.take() {
            let path = self.free_path("gif");
            self.tell(film.save(&path), path);
        }
    }

    /// A name in the current folder that no file has yet.
    fn free_path(&self, extension: &str) -> PathBuf {
        let numbered = (1..u32::MAX)
            .map(|number| PathBuf::from(format!("{}-{number}.{extension}", self.name)));
        numbered.into_iter().find(|path| !path.exists()).unwrap_or_default()
    }

    fn tell(&mut self, saved: Result<(), Error>, path: PathBuf) {
        self.notice =
            saved.map_or_else(|error| error.to_string(), |()| format!("Saved {}", path.display()));
        eprintln!("{}", self.notice);
    }

    fn draw(&mut self) -> Result<(), Error> {
        let (view, name, legend) = View::ALL[self.view];
        self.photo = self.simulator.photo(view)?;
        let module = self.photo.size();
        let size =
            Size::new(module.width.max(LEAST_WIDTH), module.height + LINES * LINE_HEIGHT + 6);
        let mut pixels = SimulatorDisplay::with_default_color(size, BEZEL);
        let Ok(()) = pixels.fill_contiguous(&self.photo.pixels.bounding_box(), self.photo.colors());

        let status =
            format!("View: {name} ({legend})\n{}\n{}\n", self.simulator.report()?, self.notice);
        let lines = status
            .lines()
            .map(|line| (line, Rgb888::new(225, 228, 232)))
            .chain(HELP.map(|line| (line, Rgb888::new(140, 146, 155))));
        for (row, (line, color)) in (0..).zip(lines) {
            let at = Point::new(12, (module.height + row * LINE_HEIGHT) as i32);
            let Ok(_) =
                Text::with_baseline(line, at, MonoTextStyle::new(&FONT_7X13, color), Baseline::Top)
                    .draw(&mut pixels);
        }

        // A window cannot change its size, and the old one must go before a new one opens.
        self.window.take_if(|(_, old)| *old != size);
        let (window, _) = self
            .window
            .get_or_insert_with(|| (Window::new(self.name, &OutputSettings::default()), size));
        window.update(&pixels);
        Ok(())
    }
}
