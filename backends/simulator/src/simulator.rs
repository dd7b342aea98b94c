//! A page, a UI and the driver on an emulator.

use std::fmt;

use t6963c_ui_core::{Full, Key, Language, Memory, Millis, Page, Theme, Ui};
use t6963c_ui_driver::Driver;
use t6963c_ui_emulator::{Emulator, Picture, Trace};

use crate::animation::Camera;
use crate::error::Error;
use crate::inspector::Inspector;
use crate::module::Module;
use crate::mounting::Mounting;
use crate::overridden::Overridden;
use crate::photo::{MOST_ZOOM, Photo};
use crate::recording::Recording;
use crate::sheet::Sheet;
use crate::stale;
use crate::text_fault::TextFault;
use crate::view::View;

/// A log of cut lines would make new ones for ever.
const MOST_TEXT_FAULTS: usize = 1000;

type OnUpdate<P> = Box<dyn FnMut(&mut P, Millis)>;
type OnAction<P> = Box<dyn FnMut(&mut P, &<P as Page>::Action)>;

/// Runs a page as firmware would, on an emulated module. Its clock moves only when it is told to.
///
/// Every update is checked: the driver must keep the protocol, and the panel must show exactly what
/// the page paints. Methods that return no `Result` are for tests, and panic if either fails.
pub struct Simulator<P: Page, M = Full<80>> {
    shown: Overridden<P>,
    ui: Box<Ui<M>>,
    driver: Driver<Emulator>,
    module: Module,
    zoom: u32,
    now: Millis,
    /// Something may have changed since the last update.
    pending: bool,
    /// The emulator as it was after the last update that wrote anything.
    last_written: Option<Emulator>,
    on_update: OnUpdate<P>,
    on_action: OnAction<P>,
    recording: Option<Recording>,
    text_faults: Vec<TextFault>,
}

impl<P: Page> Simulator<P> {
    /// Runs `page` on a 240×128 module.
    pub fn new(page: P) -> Self {
        Self::with_ui(page, Ui::full())
    }
}

impl<P: Page, M: Memory> Simulator<P, M> {
    /// Runs `page` with a new UI of your own, such as a lean one.
    pub fn with_ui(page: P, ui: Ui<M>) -> Self {
        let module = Module::PACIFIC_240128;
        Self {
            shown: Overridden::new(page),
            ui: Box::new(ui),
            driver: Driver::new(Emulator::new(module.panel()), module.panel()),
            module,
            zoom: 4,
            now: Millis(0),
            pending: true,
            last_written: None,
            on_update: Box::new(|_, _| {}),
            on_action: Box::new(|_, _| {}),
            recording: None,
            text_faults: Vec::new(),
        }
    }

    /// Uses this [`Module`] or `Panel`, fresh from power-up.
    #[must_use]
    pub fn on(mut self, module: impl Into<Module>) -> Self {
        self.module = module.into();
        self.driver = Driver::new(Emulator::new(self.module.panel()), self.module.panel());
        self.ui_mut().resync();
        self
    }

    /// Uses this theme in place of the page's own.
    #[must_use]
    pub fn theme(mut self, theme: &'static Theme) -> Self {
        self.shown.theme = Some(theme);
        self.pending = true;
        self
    }

    /// Uses this language in place of the page's own.
    #[must_use]
    pub fn language(mut self, language: &'static Language) -> Self {
        self.shown.language = Some(language);
        self.pending = true;
        self
    }

    /// Mounts the module turned by 180°, and tells the UI so.
    ///
    /// The window, photos and films show it as the operator sees it. [`picture`](Self::picture),
    /// `.pbm` files and taps keep to the dots as the controller scans them.
    #[must_use]
    pub fn upside_down(mut self) -> Self {
        self.ui_mut().set_upside_down(true);
        self
    }

    /// Sets the pixels across a dot in photos and the window, from 1 to 12. It is 4 by default.
    #[must_use]
    pub fn zoom(mut self, zoom: u32) -> Self {
        self.set_zoom(zoom);
        self
    }

    /// Sets the clock, for instance to just before it wraps.
    #[must_use]
    pub fn starting_at(mut self, now: Millis) -> Self {
        self.now = now;
        self.pending = true;
        self
    }

    /// Calls `code` before each update, to set the page's values.
    #[must_use]
    pub fn on_update(mut self, code: impl FnMut(&mut P, Millis) + 'static) -> Self {
        self.on_update = Box::new(code);
        self
    }

    /// Calls `code` with each action.
    #[must_use]
    pub fn on_action(mut self, mut code: impl FnMut(&mut P, P::Action) + 'static) -> Self
    where
        P::Action: Clone,
    {
        self.on_action = Box::new(move |page, action| code(page, action.clone()));
        self
    }

    /// Records the bus writes from now on, for [`trace`](Self::trace).
    #[must_use]
    pub fn tracing(mut self) -> Self {
        self.recording = Some(Recording::default());
        self
    }

    /// What was recorded: the first update, and then each later one after `# update N`.
    pub fn trace(&self) -> Option<&Trace> {
        self.recording.as_ref().map(Recording::trace)
    }

    /// The page.
    pub fn page(&self) -> &P {
        &self.shown.page
    }

    /// The page, to change. What is asked next sees the change.
    pub fn page_mut(&mut self) -> &mut P {
        self.pending = true;
        &mut self.shown.page
    }

    /// The UI.
    pub fn ui(&self) -> &Ui<M> {
        &self.ui
    }

    /// The UI, to change its settings.
    pub fn ui_mut(&mut self) -> &mut Ui<M> {
        self.pending = true;
        &mut self.ui
    }

    /// The emulator. Its log holds the writes of the latest update.
    pub fn emulator(&self) -> &Emulator {
        self.driver.bus()
    }

    /// The time on its clock.
    pub fn now(&self) -> Millis {
        self.now
    }

    /// A photo of the module.
    pub fn photo(&mut self, view: View) -> Result<Photo, Error> {
        let (module, zoom) = (self.module, self.zoom);
        Ok(self.inspector()?.photo(view, &module, zoom))
    }

    /// Three lines: what the last change cost on the bus, the mode and its reason, and which widget
    /// takes the most tiles.
    pub fn report(&mut self) -> Result<String, Error> {
        Ok(self.inspector()?.report())
    }

    /// Each text that was cut or lacked a glyph in any update so far, up to a thousand.
    pub fn text_faults(&mut self) -> Result<&[TextFault], Error> {
        self.settle()?;
        Ok(&self.text_faults)
    }

    pub(crate) fn set_clock(&mut self, now: Millis) {
        self.now = now;
    }

    pub(crate) fn set_zoom(&mut self, zoom: u32) {
        self.zoom = zoom.clamp(1, MOST_ZOOM);
    }

    #[cfg(feature = "window")]
    pub(crate) fn zoom_by(&mut self, steps: i32) {
        self.set_zoom(self.zoom.saturating_add_signed(steps));
    }

    pub(crate) fn mounting(&self) -> Mounting {
        Mounting { panel: self.module.panel(), upside_down: self.ui.is_upside_down() }
    }

    /// The dots as the operator sees them.
    pub(crate) fn seen(&self) -> Picture {
        self.mounting().seen(self.emulator().picture())
    }

    pub(crate) fn camera(&self) -> Result<Camera, Error> {
        Camera::start(self.seen(), self.module, self.zoom)
    }

    pub(crate) fn handle(&mut self, key: Key) -> Option<P::Action> {
        self.pending = true;
        let action = self.ui.handle_at(&mut self.shown, key, self.now)?;
        (self.on_action)(&mut self.shown.page, &action);
        Some(action)
    }

    /// Updates if anything may have changed.
    pub(crate) fn settle(&mut self) -> Result<(), Error> {
        if self.pending {
            self.try_update()?;
        }
        Ok(())
    }

    /// Makes an update, checks the picture, and returns the bus writes.
    pub(crate) fn try_update(&mut self) -> Result<usize, Error> {
        let writes = self.send()?;
        self.check()?;
        Ok(writes)
    }

    /// Makes an update, and returns its bus writes.
    pub(crate) fn send(&mut self) -> Result<usize, Error> {
        self.driver.bus_mut().clear_log();
        (self.on_update)(&mut self.shown.page, self.now);
        self.ui.update(&mut self.shown, self.now, &mut self.driver)?;
        self.pending = false;
        // The controller's blink would drift against the clock, and no picture would repeat.
        self.driver.bus_mut().set_blink_shown(!self.now.hides_blink());

        let emulator = self.driver.bus();
        if let Some(recording) = &mut self.recording {
            recording.add_update(self.module.panel(), emulator.log());
        }
        if !emulator.log().is_empty() {
            self.last_written = Some(emulator.clone());
        }
        Ok(emulator.log().len())
    }

    pub(crate) fn check(&mut self) -> Result<(), Error> {
        if let Some(&violation) = self.emulator().violations().first() {
            return Err(Error::Protocol(violation));
        }
        let Sheet { picture, mut widgets, unplaced, text_faults, .. } = self.sheet();
        if let Some(kind) = unplaced {
            return Err(Error::MadeInVisit { widget: kind.name() });
        }
        for fault in text_faults {
            if self.text_faults.len() < MOST_TEXT_FAULTS && !self.text_faults.contains(&fault) {
                self.text_faults.push(fault);
            }
        }
        let mounting = self.mounting();
        let (painted, shown) = (mounting.seen_page(picture), self.seen());
        if painted != shown {
            widgets.iter_mut().for_each(|widget| widget.area = mounting.seen_area(widget.area));
            let diagnosis = stale::diagnosis(&painted, &shown, &widgets);
            return Err(Error::Stale { painted: painted.with_caption(diagnosis), shown });
        }
        Ok(())
    }

    pub(crate) fn sheet(&mut self) -> Sheet {
        let mounting = self.mounting();
        if self.ui.is_display_on() {
            Sheet::render(&mut self.shown, mounting, self.now)
        } else {
            Sheet::blank(mounting, self.now)
        }
    }

    fn inspector(&mut self) -> Result<Inspector<'_>, Error> {
        self.settle()?;
        Ok(Inspector {
            sheet: self.sheet(),
            emulator: self.emulator(),
            last_written: self.last_written.as_ref(),
            mounting: self.mounting(),
            mode: self.ui.mode(),
            policy: self.ui.mode_policy(),
            slots: self.ui.tile_slots(),
            most_slots: M::TILES,
        })
    }
}

impl<P: Page, M> fmt::Debug for Simulator<P, M> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Simulator")
            .field("panel", &self.module.panel())
            .field("now", &self.now)
            .field("picture", &self.driver.bus().picture())
            .finish_non_exhaustive()
    }
}
