//! Text in a row that is too short for it, scrolling to its end and then beginning again.

use t6963c_ui_core::{Canvas, Context, Damage, Rect};

/// How long the text rests at each end, and between two moves.
const PAUSE_MS: u16 = 800;
const STEP_MS: u16 = 200;

/// How far a text has scrolled.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ticker {
    shift: u16,
    /// The clock's low bits when the text came to rest, which suffice for such short times.
    /// `None` while it is to begin anew.
    moved_at: Option<u16>,
}

impl Ticker {
    pub(crate) const NEW: Self = Self { shift: 0, moved_at: None };

    /// The characters that have left the row at its left.
    pub(crate) fn shift(&self) -> i32 {
        self.shift.into()
    }

    /// Goes back to the start in the next update.
    pub(crate) const fn rewind(&mut self) {
        self.moved_at = None;
    }

    /// Moves a text that is `excess` characters too long, when it is time. Returns whether it moved.
    pub(crate) fn update(
        &mut self,
        excess: i32,
        context: &Context,
        damage: &mut Damage<'_>,
    ) -> bool {
        let before = self.shift;
        let excess = excess.clamp(0, u16::MAX.into()) as u16;
        if excess == 0 {
            *self = Self::NEW;
            return before > 0;
        }
        let now = context.now().0 as u16;
        let rest = |shift| if shift == 0 || shift >= excess { PAUSE_MS } else { STEP_MS };
        let (shift, moved_at) = match self.moved_at {
            Some(at) if now.wrapping_sub(at) < rest(before) => (before.min(excess), at),
            Some(_) if before < excess => (before + 1, now),
            _ => (0, now),
        };
        *self = Self { shift, moved_at: Some(moved_at) };
        let remaining = rest(shift) - now.wrapping_sub(moved_at);
        damage.wake_at(context.now().plus(remaining.into()));
        shift != before
    }
}

/// Lets `paint` write in a room that begins `shift` cells before `room`. Only `room` changes.
pub(crate) fn shifted(
    context: &Context,
    canvas: &mut Canvas<'_>,
    room: Rect,
    shift: i32,
    paint: impl FnOnce(&mut Canvas<'_>, Rect),
) {
    let dots = shift * context.cell_width();
    let longer = Rect::new(room.left() - dots, room.top(), room.width() + dots, room.height());
    canvas.clipped(room, |canvas| paint(canvas, longer));
}
