//! The entry point: keys go in, and bus operations come out.

mod keys;
mod settings;

use core::fmt;

use crate::backend::{AsyncBackend, Backend, Op};
use crate::bits::{Bits, WORD};
use crate::canvas::{Canvas, Damage, Turn};
use crate::compose::{Blinking, Compositor, ModeChoice, Progress};
use crate::geometry::Grid;
use crate::memory::{Buffers, Fast, Full, Lean, Memory};
use crate::outcome::{Flush, UpdateError};
use crate::panel::{Build, Fit, Panel, PanelError};
use crate::plan::{Planner, Refresh};
use crate::ram_map::{Layer, RamMap};
use crate::shadow::{Characters, Chunk, Shadow, ShadowState};
use crate::time::Millis;
use crate::tree::{self, Page, Shown};
use crate::update::{Parts, Update};

/// Shows pages on one panel, and takes keys to them. A second panel needs its own UI and pages.
///
/// A new one is all zero bytes, so in a `static` it costs no flash and never crosses the stack.
// With the state first, its fields are in reach of a Cortex-M0's short instructions.
#[repr(C)]
pub struct Ui<M = Full> {
    state: State,
    memory: M,
}

/// What each part keeps between updates, besides its share of the memory.
struct State {
    now: Millis,
    grid: Grid,
    uploaded_font: bool,
    turn: Option<&'static Turn>,
    started_for: Setup,
    shown: Shown,
    choice: ModeChoice,
    blinking: Blinking,
    progress: Progress,
    shadow: ShadowState,
    planner: Planner,
    refresh: Refresh,
}

/// What a panel must be started anew for, if it changes.
#[derive(PartialEq, Eq)]
struct Setup {
    panel: Build,
    uploaded_font: bool,
    upside_down: bool,
}

impl State {
    const NEW: Self = Self {
        now: Millis(0),
        grid: Grid::NONE,
        uploaded_font: false,
        turn: None,
        started_for: Setup { panel: Build::NONE, uploaded_font: false, upside_down: false },
        shown: Shown::NOTHING,
        choice: ModeChoice::NEW,
        blinking: Blinking::NONE,
        progress: Progress::NONE,
        shadow: ShadowState::NEW,
        planner: Planner::NEW,
        refresh: Refresh::OFF,
    };

    /// Which characters get codes of their own on a panel, with these settings.
    fn characters(&self, map: &RamMap) -> Result<Characters, PanelError> {
        if !self.uploaded_font && self.turn.is_none() {
            return Ok(Characters::Rom);
        }
        // The ROM's characters cannot be turned, but a copy of them can.
        match map.shortage(Layer::Font) {
            None => Ok(Characters::Uploaded),
            Some(needed) if self.uploaded_font => Err(PanelError::TooLittleRam { needed }),
            Some(_) => Ok(Characters::Blank),
        }
    }
}

impl Ui {
    /// A UI with the [`Full`] memory profile, for panels of up to 640 cells, such as 240×128.
    pub const fn new() -> Self {
        Self::full()
    }
}

impl Default for Ui {
    fn default() -> Self {
        Self::new()
    }
}

impl<const BLOCKS: usize> Ui<Full<BLOCKS>> {
    /// A UI with the [`Full`] profile in the size that its type names: `Ui<Full<{ PANEL.blocks() }>>`.
    pub const fn full() -> Self {
        Self { state: State::NEW, memory: Full::NEW }
    }
}

impl<const BLOCKS: usize> Ui<Lean<BLOCKS>> {
    /// A UI with the [`Lean`] profile in the size that its type names: `Ui<Lean>`.
    pub const fn lean() -> Self {
        Self { state: State::NEW, memory: Lean::NEW }
    }
}

impl<const BLOCKS: usize> Ui<Fast<BLOCKS>> {
    /// A UI with the [`Fast`] profile in the size that its type names: `Ui<Fast>`.
    pub const fn fast() -> Self {
        Self { state: State::NEW, memory: Fast::NEW }
    }
}

// Updates, and their steps in order.
impl<M: Memory> Ui<M> {
    /// Brings the panel up to date with the page. The first update also starts the controller.
    pub fn update<P: Page, B: Backend>(
        &mut self,
        page: &mut P,
        now: Millis,
        display: &mut B,
    ) -> Result<(), UpdateError<B::Error>> {
        self.update_within(page, now, display, usize::MAX).map(drop)
    }

    /// Like [`update`](Self::update), but sends at most `budget` bus writes, which must be 7 or more.
    /// It also paints only one window of cells for each 64 of them, and at least one.
    ///
    /// Values may change between two calls. A cell then shows its old look, its new one or
    /// nothing, and never that of another cell.
    pub fn update_within<P: Page, B: Backend>(
        &mut self,
        page: &mut P,
        now: Millis,
        display: &mut B,
        budget: usize,
    ) -> Result<Flush, UpdateError<B::Error>> {
        if budget < Op::LEAST_BUDGET {
            return Err(UpdateError::Budget);
        }
        self.adopt(display.panel()).map_err(UpdateError::Panel)?;
        self.find_damage(page, now);
        self.flush(page, display, budget)
    }

    /// Like [`update`](Self::update), but lets other tasks run while the controller is busy.
    /// If the future is dropped half way, the next update resends everything.
    pub async fn update_async<P: Page, B: AsyncBackend>(
        &mut self,
        page: &mut P,
        now: Millis,
        display: &mut B,
    ) -> Result<(), UpdateError<B::Error>> {
        self.adopt(display.panel()).map_err(UpdateError::Panel)?;
        self.find_damage(page, now);
        let mut parts = self.parts();
        let costs = display.costs();
        let mut update = Update::new(&mut parts, usize::MAX, &costs);
        let mut paint = |canvas: &mut Canvas<'_>| tree::paint(page, now, canvas);
        while let Some(op) = update.next_op(&mut paint) {
            let sent = display.send(op).await;
            update.report(sent)?;
        }
        update.outcome().map(drop)
    }

    /// Step 1: starts anew if the panel is another, or is to be used in another way.
    fn adopt(&mut self, panel: &Panel) -> Result<(), PanelError> {
        let fit = panel.fit.as_ref().map_err(|&error| error)?;
        let setup = Setup {
            panel: panel.build,
            uploaded_font: self.state.uploaded_font,
            upside_down: self.is_upside_down(),
        };
        if setup != self.state.started_for {
            self.start_up(fit)?;
            self.state.started_for = setup;
        }
        Ok(())
    }

    /// Step 2: lays the page out if need be, and marks the cells that it or the time has changed.
    // Inlined, its 300 bytes of stack would lie under the painting's as well.
    #[inline(never)]
    fn find_damage<A>(&mut self, page: &mut dyn Page<Action = A>, now: Millis) {
        let earlier = core::mem::replace(&mut self.state.now, now);
        let State { grid, shown, choice, blinking, .. } = &mut self.state;
        if now.hides_blink() != earlier.hides_blink() {
            blinking.flip(&mut Bits::new(self.memory.damage()), grid);
        }
        if shown.settle(page, now, Damage::new(self.memory.damage(), grid)) {
            choice.page_is_reshaped();
        }
    }

    /// Steps 3 to 5: paints the damaged cells, composes them into the shadow, and sends the plan.
    // Inlined, its 300 bytes of stack would lie under the layout's as well.
    #[inline(never)]
    fn flush<A, B: Backend>(
        &mut self,
        page: &mut dyn Page<Action = A>,
        display: &mut B,
        budget: usize,
    ) -> Result<Flush, UpdateError<B::Error>> {
        let now = self.state.now;
        let mut parts = self.parts();
        let costs = display.costs();
        let mut update = Update::new(&mut parts, budget, &costs);
        let mut paint = |canvas: &mut Canvas<'_>| tree::paint(page, now, canvas);
        while let Some(op) = update.next_op(&mut paint) {
            let sent = display.send(op);
            update.report(sent)?;
        }
        update.outcome()
    }

    // Inlined, its parts would lie under the stack of every update.
    #[inline(never)]
    fn start_up(&mut self, fit: &Fit) -> Result<(), PanelError> {
        let characters = self.state.characters(&fit.map)?;
        let blocks = fit.grid.cells().div_ceil(WORD);
        if blocks > self.memory.damage().len() {
            return Err(PanelError::TooLittleMemory { blocks: blocks as u16 });
        }
        self.state.grid = fit.grid;
        if let Some(turn) = self.state.turn {
            (turn.grid)(&mut self.state.grid);
        }
        let Parts { shown, compositor, shadow, planner, .. } = &mut self.parts();
        shown.forget();
        compositor.reset();
        shadow.reset(fit.map, characters);
        planner.start_up();
        Ok(())
    }

    /// When the next update is needed, if nothing is set and no key comes. `None` means never, and
    /// a time that has been [reached](Millis::has_reached) means at once.
    ///
    /// It covers widgets that move, blinking that the controller cannot do, the refresh, and an
    /// update that failed or ran out of budget.
    pub fn next_update(&self) -> Option<Millis> {
        let State { now, shown, blinking, planner, refresh, .. } = &self.state;
        if planner.is_due() || !planner.is_resting() {
            return Some(*now);
        }
        let is_on = self.is_display_on();
        let blink = (is_on && !blinking.is_empty()).then(|| now.next_half_blink());
        let repair = (is_on && refresh.is_on()).then(|| now.plus(Refresh::INTERVAL_MS));
        [shown.next_update(), blink, repair].into_iter().flatten().reduce(Millis::earlier)
    }

    #[inline(never)] // Inlined, it takes 190 more bytes of flash.
    fn parts(&mut self) -> Parts<'_> {
        let Buffers { damage, painted, cache, lender, text, tiles, graphics } = self.memory.lend();
        let State {
            now,
            grid,
            turn,
            shown,
            choice,
            blinking,
            progress,
            shadow,
            planner,
            refresh,
            ..
        } = &mut self.state;
        let compositor = Compositor::new(
            (progress, choice, blinking),
            Bits::new(damage),
            painted,
            cache,
            lender,
            *now,
        );
        let shadow = Shadow::new((grid, *turn), shadow, text, tiles, graphics);
        Parts { shown, compositor, shadow, planner, refresh, buffer: Chunk::default() }
    }

    /// What a key needs: the tree's state, the damage, and the time of the latest update.
    fn page_side(&mut self) -> (&mut Shown, Damage<'_>, Millis) {
        let damage = Damage::new(self.memory.damage(), &self.state.grid);
        (&mut self.state.shown, damage, self.state.now)
    }
}

impl<M> fmt::Debug for Ui<M> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let State { now, shadow, .. } = &self.state;
        formatter
            .debug_struct("Ui")
            .field("now", now)
            .field("mode", &shadow.scheme().mode())
            .finish_non_exhaustive()
    }
}
