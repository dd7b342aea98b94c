//! How a UI uses its panel.

use super::Ui;
use crate::backend::Mode;
use crate::canvas::HALF_TURN;
use crate::compose::ModePolicy;
use crate::memory::Memory;
use crate::shadow::Slot;
use crate::update::Parts;

impl<M: Memory> Ui<M> {
    /// Makes the next update restore every register and the whole picture, whatever state the
    /// controller is in. Call it after a reset, or after using the driver directly.
    pub const fn resync(&mut self) {
        self.state.planner.lose_step();
    }

    /// Makes each update resend this many bytes of display RAM in turn, and the registers once in a
    /// round. That repairs what noise has corrupted, on write-only wiring too. Zero switches it off.
    pub const fn set_refresh(&mut self, bytes_per_update: u16) {
        self.state.refresh.set(bytes_per_update);
    }

    /// The updates in one round of the refresh, in the present mode. `None` while it is off.
    pub fn refresh_period(&mut self) -> Option<usize> {
        let Parts { refresh, shadow, .. } = self.parts();
        refresh.period(&shadow)
    }

    /// The mode that the latest update chose.
    pub const fn mode(&self) -> Mode {
        self.state.shadow.scheme().mode()
    }

    /// Which modes may be used.
    pub const fn mode_policy(&self) -> ModePolicy {
        self.state.choice.policy()
    }

    /// Sets which modes may be used.
    pub const fn set_mode_policy(&mut self, policy: ModePolicy) {
        self.state.choice.set_policy(policy);
    }

    /// Sets whether the built-in font is uploaded to CG RAM and the ROM left unused. The picture is
    /// then the same on every chip, whichever ROM it has. A change starts the panel anew.
    pub const fn set_uploaded_font(&mut self, uploaded: bool) {
        self.state.uploaded_font = uploaded;
    }

    /// Sets whether the panel is mounted upside down. The picture and each `Key::Tap` are then
    /// turned by 180°. A page gets only the panel's whole cells. A change starts the panel anew.
    pub const fn set_upside_down(&mut self, upside_down: bool) {
        self.state.turn = if upside_down { Some(&HALF_TURN) } else { None };
    }

    /// Whether the panel is mounted upside down.
    pub const fn is_upside_down(&self) -> bool {
        self.state.turn.is_some()
    }

    /// Switches the display off or on, in the next update. The picture stays in the display RAM.
    /// While it is off, keys end the [idle time](Self::idle_time) and do nothing else.
    pub fn set_display_on(&mut self, on: bool) {
        if on != self.is_display_on() {
            self.state.planner.set_dark(!on);
            self.state.shown.hide();
            self.state.shown.ask_for_update();
        }
    }

    /// Whether the display is on, or will be after the next update.
    pub const fn is_display_on(&self) -> bool {
        !self.state.planner.is_to_be_dark()
    }

    /// The slots that tiles have now. They grow beyond 128 when a page needs that.
    pub fn tile_slots(&self) -> usize {
        M::TILES.min(Slot::UPPER_HALF) + self.state.shadow.scheme().lent().len()
    }
}
