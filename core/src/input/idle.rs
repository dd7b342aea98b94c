/// How long no key has come. Each update shows it to [`Page::watch_idle`](crate::Page::watch_idle).
///
/// ```
/// use t6963c_ui_core::{Idle, Page, Tree};
///
/// struct Oven { shows_settings: bool }
///
/// impl Page for Oven {
///     type Action = ();
///
///     fn visit(&mut self, tree: &mut Tree) { /* ... */ }
///
///     fn watch_idle(&mut self, idle: &mut Idle) {
///         if idle.has_lasted(30_000) {
///             self.shows_settings = false;
///         }
///     }
/// }
/// ```
#[derive(Clone, Debug)]
pub struct Idle {
    milliseconds: u32,
    /// The shortest time that was asked about and has not yet passed.
    awaited: Option<u32>,
}

impl Idle {
    pub(super) const fn new(milliseconds: u32) -> Self {
        Self { milliseconds, awaited: None }
    }

    /// Milliseconds since the last key, or else since the first update. It stops at `u32::MAX`.
    pub const fn time(&self) -> u32 {
        self.milliseconds
    }

    /// Whether no key has come for this long. If not, [`Ui::next_update`](crate::Ui::next_update)
    /// asks for an update at the time when that will be so.
    pub fn has_lasted(&mut self, milliseconds: u32) -> bool {
        let has_lasted = self.milliseconds >= milliseconds;
        if !has_lasted {
            self.awaited = Some(self.awaited.unwrap_or(u32::MAX).min(milliseconds));
        }
        has_lasted
    }

    /// Counts from zero as after a key, for instance to keep the backlight on during an alarm.
    /// Call it before [`has_lasted`](Self::has_lasted).
    pub const fn restart(&mut self) {
        self.milliseconds = 0;
    }

    /// Milliseconds until the next time that was asked about.
    pub(super) fn remaining(&self) -> Option<u32> {
        self.awaited.map(|awaited| awaited - self.milliseconds)
    }
}
