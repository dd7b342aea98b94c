//! A page, a UI and the driver on an emulator.

use t6963c_ui_core::{Full, Key, Memory, Millis, Page, Theme, Tree, Ui};
use t6963c_ui_driver::Driver;
use t6963c_ui_emulator::{Emulator, Trace};

use crate::script::Step;
use crate::sheet::Sheet;
use crate::{Animation, Error, Module, Script};

/// How often a page is updated while simulated time passes.
const TICK_MS: u32 = 50;
/// How long an animation shows each key's result.
const KEY_MS: u32 = 450;

type OnUpdate<P> = Box<dyn FnMut(&mut P, Millis)>;
type OnAction<P> = Box<dyn FnMut(&mut P, &<P as Page>::Action)>;

/// Runs a page as firmware would, on an emulated module. Its clock moves only when it is told to.
///
/// Every update is checked: the driver must keep the protocol, and the panel must show exactly what
/// the page paints. Methods that return no `Result` are for tests, and panic if either fails.
pub struct Simulator<P: Page, M = Full<80>> {
    themed: Themed<P>,
    ui: Box<Ui<M>>,
    driver: Driver<Emulator>,
    pub(crate) module: Module,
    pub(crate) zoom: u32,
    pub(crate) now: Millis,
    /// Something may have changed since the last update.
    pending: bool,
    /// The emulator as it was after the last update that wrote anything.
    pub(crate) last_written: Option<Emulator>,
    on_update: OnUpdate<P>,
    on_action: OnAction<P>,
    trace: Option<(Trace, usize)>,
}

struct Themed<P> {
    page: P,
    theme: Option<&'static Theme>,
}

impl<P: Page> Page for Themed<P> {
    type Action = P::Action;

    fn visit(&mut self, tree: &mut Tree<'_, P::Action>) {
        self.page.visit(tree);
    }

    fn theme(&self) -> &'static Theme {
        self.theme.unwrap_or_else(|| self.page.theme())
    }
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
            themed: Themed { page, theme: None },
            ui: Box::new(ui),
            driver: Driver::new(Emulator::new(module.panel()), module.panel()),
            module,
            zoom: 4,
            now: Millis(0),
            pending: true,
            last_written: None,
            on_update: Box::new(|_, _| {}),
            on_action: Box::new(|_, _| {}),
            trace: None,
        }
    }

    /// Uses this [`Module`] or `Panel`, fresh from power-up.
    pub fn on(mut self, module: impl Into<Module>) -> Self {
        self.module = module.into();
        self.driver = Driver::new(Emulator::new(self.module.panel()), self.module.panel());
        self.ui_mut().resync();
        self
    }

    /// Uses this theme in place of the page's own.
    pub fn theme(mut self, theme: &'static Theme) -> Self {
        (self.themed.theme, self.pending) = (Some(theme), true);
        self
    }

    /// Sets the pixels across a dot in photos and the window, from 1 to 12. It is 4 by default.
    pub fn zoom(mut self, zoom: u32) -> Self {
        self.zoom = zoom;
        self
    }

    /// Sets the clock, for instance to just before it wraps.
    pub fn starting_at(mut self, now: Millis) -> Self {
        (self.now, self.pending) = (now, true);
        self
    }

    /// Calls `code` before each update, to set the page's values.
    pub fn on_update(mut self, code: impl FnMut(&mut P, Millis) + 'static) -> Self {
        self.on_update = Box::new(code);
        self
    }

    /// Calls `code` with each action.
    pub fn on_action(mut self, mut code: impl FnMut(&mut P, P::Action) + 'static) -> Self
    where
        P::Action: Clone,
    {
        self.on_action = Box::new(move |page, action| code(page, action.clone()));
        self
    }

    /// Records the bus writes from now on, for [`trace`](Self::trace).
    pub fn tracing(mut self) -> Self {
        self.trace = Some((Trace::new(), 0));
        self
    }

    /// What was recorded: the first update, and then each later one after `# update N`.
    pub fn trace(&self) -> Option<&Trace> {
        self.trace.as_ref().map(|(trace, _)| trace)
    }

    /// The page.
    pub fn page(&self) -> &P {
        &self.themed.page
    }

    /// The page, to change. What is asked next sees the change.
    pub fn page_mut(&mut self) -> &mut P {
        self.pending = true;
        &mut self.themed.page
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

    /// Plays a script, and returns the actions that it caused. Keys take no time.
    pub fn play(&mut self, script: &Script) -> Result<Vec<P::Action>, Error> {
        self.settle()?;
        let mut actions = Vec::new();
        for &step in &script.0 {
            match step {
                Step::Press(key) => {
                    actions.extend(self.handle(key));
                    self.settle()?;
                }
                Step::Wait(milliseconds) => self.wait(milliseconds, |_, _| {})?,
            }
        }
        Ok(actions)
    }

    /// Plays a script at the pace of a person, and films it.
    pub fn film(&mut self, script: &Script) -> Result<Animation, Error> {
        let mut animation = Animation::new(self.module, self.zoom);
        for &step in [Step::Wait(KEY_MS)].iter().chain(&script.0) {
            self.settle()?;
            let milliseconds = match step {
                Step::Press(key) => {
                    self.handle(key);
                    KEY_MS
                }
                Step::Wait(milliseconds) => milliseconds,
            };
            self.wait(milliseconds, |emulator, tick| animation.push(emulator.picture(), tick))?;
        }
        Ok(animation)
    }

    fn wait(
        &mut self,
        mut milliseconds: u32,
        mut watch: impl FnMut(&Emulator, u32),
    ) -> Result<(), Error> {
        while let tick @ 1.. = milliseconds.min(TICK_MS) {
            (self.now, milliseconds) = (self.now.plus(tick), milliseconds - tick);
            self.try_update()?;
            watch(self.emulator(), tick);
        }
        Ok(())
    }

    pub(crate) fn handle(&mut self, key: Key) -> Option<P::Action> {
        self.pending = true;
        let action = self.ui.handle(&mut self.themed, key)?;
        (self.on_action)(&mut self.themed.page, &action);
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
        (self.on_update)(&mut self.themed.page, self.now);
        self.ui.update(&mut self.themed, self.now, &mut self.driver)?;
        self.pending = false;
        // The controller's blink would drift against the clock, and no picture would repeat.
        self.driver.bus_mut().set_blink_shown(!self.now.hides_blink());

        let (emulator, panel) = (self.driver.bus(), self.module.panel());
        if let Some((trace, updates)) = &mut self.trace {
            trace.comment(&match *updates {
                0 => format!(
                    "{}x{} panel, {}-dot cells.",
                    panel.width(),
                    panel.height(),
                    panel.cell().dots()
                ),
                number => format!("update {number}"),
            });
            trace.record(emulator.log());
            *updates += 1;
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
        let (painted, shown) = (self.sheet().picture, self.emulator().picture());
        if painted == shown { Ok(()) } else { Err(Error::Stale { painted, shown }) }
    }

    pub(crate) fn sheet(&mut self) -> Sheet {
        Sheet::render(&mut self.themed, self.module.panel(), self.now)
    }
}
