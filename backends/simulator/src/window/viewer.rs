//! Does what the user of the window asks: keys, views, screenshots and films.

use std::path::{Path, PathBuf};

use t6963c_ui_core::{Key, Memory, Millis, Page};
use t6963c_ui_emulator::Picture;

use super::keyboard::Request;
use crate::animation::Camera;
use crate::error::Error;
use crate::photo::Photo;
use crate::simulator::Simulator;
use crate::view::View;

pub(super) struct Viewer<'a, P: Page, M> {
    simulator: &'a mut Simulator<P, M>,
    /// What saved files are named after.
    name: &'a str,
    /// An index into `View::ALL`.
    view: usize,
    picture: Picture,
    photo: Photo,
    camera: Option<Camera>,
    notice: String,
}

impl<'a, P: Page, M: Memory> Viewer<'a, P, M> {
    pub(super) fn new(simulator: &'a mut Simulator<P, M>, name: &'a str) -> Result<Self, Error> {
        let photo = simulator.photo(View::Glass)?;
        let picture = simulator.seen();
        Ok(Self { simulator, name, view: 0, picture, photo, camera: None, notice: String::new() })
    }

    pub(super) fn photo(&self) -> &Photo {
        &self.photo
    }

    /// Takes a new photo, and returns the lines that go below it.
    pub(super) fn refresh(&mut self) -> Result<String, Error> {
        let (view, name, legend) = View::ALL[self.view];
        self.photo = self.simulator.photo(view)?;
        Ok(format!("View: {name} ({legend})\n{}\n{}\n", self.simulator.report()?, self.notice))
    }

    /// Moves the clock, obeys the requests, and updates. Returns whether there is anything new to see.
    pub(super) fn advance(&mut self, now: Millis, requests: Vec<Request>) -> Result<bool, Error> {
        let before = self.simulator.now();
        self.simulator.set_clock(now);
        if let Some(camera) = &mut self.camera {
            camera.show(self.picture.clone(), now.since(before))?;
        }
        let was_asked = !requests.is_empty();
        requests.into_iter().for_each(|request| self.obey(request));

        let writes = self.simulator.send()?;
        let blinked = now.hides_blink() != before.hides_blink();
        if writes == 0 && !was_asked && !blinked {
            return Ok(false);
        }
        if let Err(error) = self.simulator.check() {
            self.notice = error.to_string().lines().take(1).collect();
        }
        let earlier = std::mem::replace(&mut self.picture, self.simulator.seen());
        Ok(was_asked || self.picture != earlier)
    }

    pub(super) fn stop_film(&mut self) {
        if let Some(camera) = self.camera.take() {
            let path = self.free_path("gif");
            self.tell(camera.finish().and_then(|film| film.save(&path)), &path);
        }
    }

    fn obey(&mut self, request: Request) {
        match request {
            Request::Press(key, times) => {
                for _ in 0..times {
                    self.simulator.handle(key);
                }
            }
            Request::Click(pixel) => {
                let dot = self.simulator.mounting().scanned_dot(self.photo.dot_at(pixel));
                self.simulator.handle(Key::Tap(dot));
            }
            Request::View(step) => {
                self.view =
                    (self.view + View::ALL.len()).saturating_add_signed(step) % View::ALL.len();
            }
            Request::Zoom(steps) => self.simulator.zoom_by(steps),
            Request::Screenshot => {
                let path = self.free_path("png");
                self.tell(self.photo.save(&path), &path);
            }
            Request::Film if self.camera.is_some() => self.stop_film(),
            Request::Film => match self.simulator.camera() {
                Ok(camera) => {
                    self.camera = Some(camera);
                    self.notice = "Recording a GIF".into();
                }
                Err(error) => self.notice = error.to_string(),
            },
        }
    }

    /// A name in the current folder that no file has yet.
    fn free_path(&self, ending: &str) -> PathBuf {
        let numbered = |number| PathBuf::from(format!("{}-{number}.{ending}", self.name));
        (1..u32::MAX).map(numbered).find(|path| !path.exists()).unwrap_or_default()
    }

    fn tell(&mut self, saved: Result<(), Error>, path: &Path) {
        self.notice = match saved {
            Ok(()) => format!("Saved {}", path.display()),
            Err(error) => error.to_string(),
        };
        eprintln!("{}", self.notice);
    }
}
