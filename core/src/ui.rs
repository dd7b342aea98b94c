//! The entry point: keys go in, and bus operations come out.

mod keys;

use core::convert::Infallible;

use crate::compose::{Blinking, Chunk, Composition, Compositor, Paint, Slot};
use crate::drawing::DRAWING;
use crate::geometry::Grid;
use crate::memory::Buffers;
use crate::panel::Fit;
use crate::plan::{Plan, Planner};
use crate::ram_map::RamMap;
use crate::tree::{self, Shown};
use crate::{
    AsyncBackend, Backend, Canvas, Damage, Full, Lean, Memory, Millis, Mode, ModePolicy, Op, Page,
    Panel, PanelError,
};

/// Why an update did not bring the panel up to date. Nothing is lost: the next one tries again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
// Aligned, so that returning it needs no `memcpy`.
#[repr(align(4))]
pub enum UpdateError<E = Infallible> {
    /// The backend failed. The next update resends every register and byte.
    #[error(transparent)]
    Backend(E),
    /// The panel cannot work.
    #[error(transparent)]
    Panel(PanelError),
    /// The budget is too small for an address and two bytes.
    #[error("a budget must allow at least 7 bus writes")]
    Budget,
    /// Some cells are blank, since [`ModePolicy::AlwaysAttribute`] rules out mixed mode.
    #[error("the page needs more tiles than there are slots; simplify it, or allow mixed mode")]
    TooManyTiles,
}

/// How far an update under a budget has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Flush {
    /// The panel shows the page.
    Done,
    /// The budget ran out. The next update goes on from here.
    Pending,
}

/// Shows pages on one panel, and takes keys to them. A second panel needs its own UI and pages.
///
/// A new one is all zero bytes, so in a `static` it costs no flash and never crosses the stack.
// With the state first, its fields are in reach of a Cortex-M0's short instructions.
#[repr(C)]
pub struct Ui<M = Full> {
    state: State,
    memory: M,
}

struct State {
    grid: Grid,
    now: Millis,
    shown: Shown,
    plan: Plan,
    composition: Composition,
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

impl<M: Memory> Ui<M> {
    /// What a key needs: the tree's state, the damage, and the time of the latest update.
    fn page_side(&mut self) -> (&mut Shown, Damage<'_>, Millis) {
        let damage = Damage::new(self.memory.lend().damage, &self.state.grid);
        (&mut self.state.shown, damage, self.state.now)
    }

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
    /// Values may change between two calls.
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
        self.prepare(page, now, display.panel()).map_err(UpdateError::Panel)?;
        let flush = self.flush(page, display, budget);
        if matches!(flush, Ok(Flush::Done)) {
            self.state.shown.frame_begun();
            self.state.shown.frame_shown();
        }
        flush
    }

    /// Like [`update`](Self::update), but lets other tasks run while the controller is busy.
    /// If the future is dropped half way, the next update resends everything.
    pub async fn update_async<P: Page, B: AsyncBackend>(
        &mut self,
        page: &mut P,
        now: Millis,
        display: &mut B,
    ) -> Result<(), UpdateError<B::Error>> {
        self.prepare(page, now, display.panel()).map_err(UpdateError::Panel)?;
        let (mut planner, mut buffer) = (self.state.planner(self.memory.lend()), Chunk::default());
        let mut page: &mut dyn Page<Action = P::Action> = page;
        while let Some(op) = planner.next(&mut page, &mut buffer, usize::MAX) {
            display.send(op).await.map_err(UpdateError::Backend)?;
            planner.plan.in_step = true;
        }
        outcome(&planner)?;
        self.state.shown.frame_begun();
        self.state.shown.frame_shown();
        Ok(())
    }

    /// Makes the next update restore every register and the whole picture, whatever state the
    /// controller is in. Call it after a reset, or after using the driver directly.
    pub const fn resync(&mut self) {
        self.state.plan.in_step = false;
    }

    /// Makes each update resend this many bytes of display RAM in turn, and the registers once in a
    /// round. That repairs what noise has corrupted, on write-only wiring too. Zero switches it off.
    pub const fn set_refresh(&mut self, bytes_per_update: u16) {
        self.state.plan.refresh.set(bytes_per_update);
    }

    /// The updates in one round of the refresh, in the present mode. `None` while it is off.
    pub fn refresh_period(&mut self) -> Option<usize> {
        self.state.planner(self.memory.lend()).refresh_period()
    }

    /// The mode that the latest update chose.
    pub const fn mode(&self) -> Mode {
        self.state.composition.mode
    }

    /// Which modes may be used.
    pub const fn mode_policy(&self) -> ModePolicy {
        self.state.composition.policy
    }

    /// Sets which modes may be used.
    pub const fn set_mode_policy(&mut self, policy: ModePolicy) {
        self.state.composition.policy = policy;
        self.state.composition.reshaped = true;
        self.state.composition.drawing = Some(&DRAWING);
    }

    /// Sets whether the built-in font is uploaded to CG RAM and the ROM left unused. The picture is
    /// then the same on every chip, whichever ROM it has. A change starts the panel anew.
    pub const fn set_uploaded_font(&mut self, uploaded: bool) {
        if self.state.composition.uploaded_font != uploaded {
            self.state.composition.uploaded_font = uploaded;
            self.state.composition.drawing = Some(&DRAWING);
            self.state.plan.map = RamMap::NONE;
        }
    }

    // Apart from `flush`, so that the layout does not stand on that function's stack.
    #[inline(never)]
    fn prepare<A>(
        &mut self,
        page: &mut dyn Page<Action = A>,
        now: Millis,
        panel: &Panel,
    ) -> Result<(), PanelError> {
        let earlier = core::mem::replace(&mut self.state.now, now);
        let fit = panel.fit.as_ref().map_err(|&error| error)?;
        if !self.state.is_for(fit) {
            self.adopt(fit)?;
        }
        let buffers = self.memory.lend();
        let composition = &mut self.state.composition;
        if let Some(drawing) =
            composition.drawing.filter(|_| now.hides_blink() != earlier.hides_blink())
        {
            (drawing.blink_now)(&mut composition.blinking, buffers.damage, &self.state.grid);
        }
        let damage = Damage::new(buffers.damage, &self.state.grid);
        composition.reshaped |= self.state.shown.settle(page, now, damage);
        Ok(())
    }

    #[inline(never)]
    fn adopt(&mut self, Fit { grid, map }: &Fit) -> Result<(), PanelError> {
        let (state, buffers) = (&mut self.state, self.memory.lend());
        if let (true, Some(drawing)) = (state.composition.uploaded_font, state.composition.drawing)
        {
            (drawing.check_font)(map)?;
        }
        if grid.cells() > buffers.text.len() {
            return Err(PanelError::TooLittleMemory { blocks: grid.cells().div_ceil(32) as u16 });
        }
        // Cells beyond the new panel must hold no tile and no damage.
        buffers.text.fill(0);
        buffers.damage.fill(0);
        state.composition.blinking = Blinking::NONE;
        buffers.slots.iter_mut().for_each(Slot::release_all);
        state.composition.drawing = Some(&DRAWING);
        state.grid = *grid;
        state.shown.forget();
        state.plan.start_up(*map);
        Ok(())
    }

    #[inline(never)]
    fn flush<A, B: Backend>(
        &mut self,
        mut page: &mut dyn Page<Action = A>,
        display: &mut B,
        mut budget: usize,
    ) -> Result<Flush, UpdateError<B::Error>> {
        let (mut planner, mut buffer) = (self.state.planner(self.memory.lend()), Chunk::default());
        while let Some(op) = planner.next(&mut page, &mut buffer, budget) {
            budget -= op.writes();
            display.send(op).map_err(UpdateError::Backend)?;
            planner.plan.in_step = true;
        }
        outcome(&planner)
    }
}

impl State {
    const NEW: Self = Self {
        grid: Grid::NONE,
        now: Millis(0),
        shown: Shown::NOTHING,
        plan: Plan::NEW,
        composition: Composition::NEW,
    };

    /// Whether the shadow is that of a panel with this fit. The rest of a grid follows from these.
    fn is_for(&self, Fit { grid, map }: &Fit) -> bool {
        *map == self.plan.map
            && grid.screen() == self.grid.screen()
            && grid.full_line == self.grid.full_line
    }

    #[inline(always)]
    fn planner<'a>(&'a mut self, buffers: Buffers<'a>) -> Planner<'a> {
        let compositor =
            Compositor { grid: &self.grid, state: &mut self.composition, now: self.now, buffers };
        Planner::new(&mut self.plan, compositor)
    }
}

impl<A> Paint for &mut dyn Page<Action = A> {
    fn paint(&mut self, now: Millis, canvas: &mut Canvas<'_>) {
        tree::paint(*self, now, canvas);
    }
}

fn outcome<E>(planner: &Planner<'_>) -> Result<Flush, UpdateError<E>> {
    match (planner.is_done(), planner.compositor.state.out_of_slots) {
        (true, true) => Err(UpdateError::TooManyTiles),
        (true, false) => Ok(Flush::Done),
        (false, _) => Ok(Flush::Pending),
    }
}
