//! The connection to the display, and the loop that runs a window on it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use sdl2::event::{Event, WindowEvent};
use t6963c_ui_core::{Memory, Page};

use super::keyboard;
use super::screen::Screen;
use super::viewer::Viewer;
use crate::error::Error;
use crate::simulator::Simulator;

const TICK: Duration = Duration::from_millis(20);

/// A display on which a window will be seen.
pub(crate) struct Desktop {
    events: sdl2::EventSubsystem,
    _video: sdl2::VideoSubsystem,
}

/// The window's own events tell neither of these, and make Escape look like closing.
#[derive(Default)]
struct Watched {
    closed: AtomicBool,
    exposed: AtomicBool,
}

impl Watched {
    fn note(&self, event: Event) {
        let flag = match event {
            Event::Quit { .. } => &self.closed,
            Event::Window { win_event: WindowEvent::Exposed, .. } => &self.exposed,
            _ => return,
        };
        flag.store(true, Ordering::Relaxed);
    }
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

    /// Runs the simulator in real time, until its window is closed.
    pub(crate) fn run<P: Page, M: Memory>(
        self,
        simulator: &mut Simulator<P, M>,
        name: &str,
    ) -> Result<(), Error> {
        let watched = Arc::new(Watched::default());
        let watcher = Arc::clone(&watched);
        let _watch = self.events.add_event_watch(move |event| watcher.note(event));

        let (began, first_reading) = (Instant::now(), simulator.now());
        let mut viewer = Viewer::new(simulator, name)?;
        let mut screen = Screen::new(name);
        let mut changed = true;
        loop {
            if watched.exposed.swap(false, Ordering::Relaxed) || changed {
                let status = viewer.refresh()?;
                screen.draw(viewer.photo(), &status);
            }
            std::thread::sleep(TICK);
            let requests: Vec<_> = screen.events().filter_map(keyboard::request).collect();
            if watched.closed.load(Ordering::Relaxed) {
                viewer.stop_film();
                return Ok(());
            }
            let now = first_reading.plus(began.elapsed().as_millis() as u32);
            changed = viewer.advance(now, requests)?;
        }
    }
}
